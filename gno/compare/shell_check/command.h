// `gno-compare shell -- COMMAND...`: checks of any interactive shell's job control.
#pragma once

#include <span>

#include "absl/status/statusor.h"
#include "gno/compare/commands.h"
#include "gno/compare/shell_check/options.h"
#include "gno/compare/shell_check/probe.h"

namespace gno::compare::shell_check {

// Takes all of gno-compare's arguments, once IsShellCommand has said that they are for it.
absl::StatusOr<Report> Execute(std::span<char* const> arguments, const TextStyle& style);

}  // namespace gno::compare::shell_check

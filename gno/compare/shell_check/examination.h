// Runs checks on one shell, each once all that it needs is known.
#pragma once

#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "gno/compare/shell_check/check.h"
#include "gno/compare/shell_check/subject.h"

namespace gno::compare::shell_check {

struct Examination {
  std::string shell;  // Its command, as a title.
  Outcomes outcomes;
};

// `no_tracing` says why, where the subject is not traced. A check that is not among `checks` is
// taken to pass. An error means that the shell could not be run, or that the host has run short.
absl::StatusOr<Examination> Examine(const Subject& subject, const std::vector<const Check*>& checks,
                                    const std::string& no_tracing);

}  // namespace gno::compare::shell_check

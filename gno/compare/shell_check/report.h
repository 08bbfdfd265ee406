// The verdicts, as text and as JSON.
#pragma once

#include <span>
#include <string>

#include "gno/compare/report/text_table.h"
#include "gno/compare/shell_check/examination.h"

namespace gno::compare::shell_check {

enum class Detail { kFailures, kEveryCheck };

std::string TextReport(std::span<const Examination> shells, std::span<const Check* const> checks,
                       Detail detail, const TextStyle& style);
std::string TextList(std::span<const Check* const> checks, Detail detail, const TextStyle& style);

std::string JsonReport(std::span<const Examination> shells, std::span<const Check* const> checks);
std::string JsonList(std::span<const Check* const> checks);

}  // namespace gno::compare::shell_check

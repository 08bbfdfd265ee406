// Shared by gno-compare's tests.
#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "gno/compare/scenario/scenario.h"
#include "tests/harness/program.h"

namespace gno::compare {

using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

inline constexpr char kTool[] = GNO_BIN_DIR "/gno-compare";
inline constexpr char kHeader[] = "gno-scenario 1\n";

// Parses what follows the format line. Throws where that is no scenario.
Scenario Parse(const std::string& body);

// The expectations that fail on any of the runners, as the tool words them.
std::vector<std::string> FailuresOf(const std::string& body, RunnerSet runners = RunnerSet::All());

test::Outcome RunTool(std::vector<std::string> arguments, const std::string& input = "");

}  // namespace gno::compare

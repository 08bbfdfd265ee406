// Running `gno-compare shell`, and reading its JSON.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "tests/harness/program.h"

namespace gno::test {

inline constexpr char kCompare[] = GNO_BIN_DIR "/gno-compare";
inline constexpr char kToyShell[] = GNO_BIN_DIR "/toy_shell";

using Names = std::set<std::string>;
using Fields = std::map<std::string, std::string>;  // Those of a JSON object that are text.

struct ShellVerdicts {
  std::string shell;
  std::map<std::string, Fields> checks;  // A timeline is one text, with a line for each moment.

  Names With(const std::string& result) const;
  // What the failures and skips say, for a test's message.
  std::string Complaints() const;
};

std::vector<std::string> SplitAtSpaces(const std::string& text);
Names NamesIn(const std::string& text);

// `arguments` follow `gno-compare shell`. The word `toy` stands for the toy shell.
Outcome RunShellCheck(const std::string& arguments,
                      const std::vector<std::string>& environment = {});
std::vector<ShellVerdicts> ParseVerdicts(const std::string& json);
// Of one shell. Also checks the exit status against the verdicts.
ShellVerdicts CheckShell(const std::string& arguments);

std::map<std::string, Fields> ListedChecks();
// Those of `checks` that this host and build cannot run.
Names Untraceable(const Names& checks);

}  // namespace gno::test

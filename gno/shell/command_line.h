// gnosh's own arguments.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "gno/shell/jobs/model.h"
#include "gno/shell/options.h"

namespace gno::shell {

struct CommandLine {
  enum class Action { kRunStandardInput, kRunString, kRunFile, kShowHelp, kShowVersion };

  Action action = Action::kRunStandardInput;
  std::string commands;  // The string, or the file's path.
  std::string shell_name;
  std::vector<std::string> arguments;

  ModelKind model = ModelKind::kBernstein;
  bool interactive = false;
  bool login = false;
  bool read_rc_file = true;
  Options options;
};

extern const char kUsage[];

// `words` starts with the program's name.
absl::StatusOr<CommandLine> ParseCommandLine(std::span<const std::string> words);

}  // namespace gno::shell

// gno-cc's command line, sorted by the stage that each argument is for.
#pragma once

#include <absl/status/statusor.h>

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "compat/translate/translate.h"

namespace gno::compat {

using Words = std::vector<std::string>;

Words Join(std::initializer_list<Words> parts);
bool Has(const Words& words, std::string_view word);

// In the order in which one overrides another.
enum class Goal : std::uint8_t { kLink, kObject, kAssembly, kCheck, kPreprocess, kVersion, kHelp };

// The compiler's option for it. For kLink, that is -c.
std::string GoalFlag(Goal goal);

// Files and libraries, whose order matters to the linker.
struct Input {
  enum class Kind : std::uint8_t { kGnoC, kOtherFile, kLinkerOption };

  Kind kind;
  std::string text;
};

struct Options {
  Goal goal = Goal::kLink;
  Settings settings;
  bool debugs = false;
  std::optional<std::string> output;
  std::vector<Input> inputs;
  Words common;               // For every stage.
  Words preprocessor;         // For the preprocessor alone.
  Words include_directories;  // The program's own, from -I and -iquote.
  Words host_search;          // Options that name directories of the host's headers.
  Words defined_macros;
  std::string standard_input;  // If "-" is among the inputs.
};

// Whether the headers there are the host's rather than the program's.
bool IsHostDirectory(const std::string& directory);

// The refusal of a file of 65816 code.
absl::Status AssemblyError(const std::string& path);

absl::StatusOr<Options> ParseOptions(std::span<const std::string> arguments);

}  // namespace gno::compat

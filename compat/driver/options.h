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

// In the order in which one overrides another.
enum class Goal : std::uint8_t { kLink, kObject, kAssembly, kCheck, kPreprocess, kVersion, kHelp };

// Files and libraries, whose order matters to the linker.
struct Input {
  enum class Kind : std::uint8_t { kGnoC, kOtherFile, kLinkerOption };

  Kind kind;
  std::string text;
};

struct Options {
  Goal goal = Goal::kLink;
  DescriptorNumbers descriptors = DescriptorNumbers::kInfer;
  std::optional<std::string> output;
  std::vector<Input> inputs;
  Words common;        // For every stage.
  Words preprocessor;  // For the preprocessor alone.
  Words include_directories;
};

absl::StatusOr<Options> ParseOptions(std::span<const std::string> arguments);

}  // namespace gno::compat

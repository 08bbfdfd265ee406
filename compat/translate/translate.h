// Turns preprocessed C of GNO's time into C that the host's compiler reads in the same sense.
// Lines keep their numbers, so the compiler's messages and the debugger point at the real source.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace gno::compat {

// What a number means where it is written as a descriptor. GNO's standard three are 1, 2 and 3.
enum class DescriptorNumbers : std::uint8_t { kInfer, kGno, kHost };

enum class Severity : std::uint8_t { kWarning, kError };

struct Diagnostic {
  Severity severity;
  std::string file;
  int line;
  std::string message;
};

struct Translation {
  std::string text;
  std::vector<Diagnostic> diagnostics;
  // The first GS/OS or Toolbox header included: the likely cause, should the compiler fail.
  std::optional<std::string> toolbox_header;
};

Translation Translate(std::string_view preprocessed, DescriptorNumbers descriptors);

}  // namespace gno::compat

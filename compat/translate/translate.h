// Turns preprocessed C of GNO's time into C that the host's compiler reads in the same sense.
// Lines keep their numbers, so the compiler's messages and the debugger point at the real source.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "compat/translate/catalog.h"

namespace gno::compat {

// What a number means where it is written as a descriptor. GNO's standard three are 1, 2 and 3.
enum class DescriptorNumbers : std::uint8_t { kInfer, kGno, kHost };

// Whether a test for CR may be taken to ask for the end of a line.
enum class LineEnds : std::uint8_t { kInfer, kExact };

struct Settings {
  DescriptorNumbers descriptors = DescriptorNumbers::kInfer;
  LineEnds line_ends = LineEnds::kInfer;
  bool char_is_signed = false;
};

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
  // The included Toolbox headers that are empty here: the likely cause, should the compiler fail.
  std::vector<std::string> empty_headers;
};

// `toolbox` lists the calls and types that only an Apple IIgs has.
Translation Translate(std::string_view preprocessed, const Settings& settings,
                      const Catalog& toolbox);

}  // namespace gno::compat

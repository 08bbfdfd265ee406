// The scenarios in gno/compare/builtin, which the build compiles in.
#pragma once

#include <span>
#include <string_view>

namespace gno::compare {

struct Builtin {
  std::string_view name;
  std::string_view text;
};

std::span<const Builtin> Builtins();

}  // namespace gno::compare

// The files that the build compiles in.
#pragma once

#include <span>
#include <string_view>

namespace gno::compare {

struct Builtin {
  std::string_view name;
  std::string_view text;
};

// The scenarios in gno/compare/builtin.
std::span<const Builtin> Builtins();
// The protocols in gno/compare/protocols.
std::span<const Builtin> BuiltinProtocols();

}  // namespace gno::compare

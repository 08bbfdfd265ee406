// What a file declares and calls. This is no full parser: it never rejects anything, and passes
// over what it cannot read, which the compiler then reports.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "compat/translate/source.h"

namespace gno::compat {

enum class Entity : std::uint8_t { kFunction, kVariable, kType, kConstant, kTag };
enum class Storage : std::uint8_t { kNone, kExtern, kStatic, kTypedef };
enum class Scope : std::uint8_t { kFile, kBlock };

struct Prototype {
  size_t fewest_arguments = 0;
  size_t most_arguments = 0;
};

struct Declaration {
  size_t name = 0;
  size_t start = 0;  // The first of its specifiers.
  Entity entity = Entity::kVariable;
  Storage storage = Storage::kNone;
  Scope scope = Scope::kFile;
  std::optional<Prototype> prototype = std::nullopt;  // None for a K&R function.
  std::optional<Span> body = std::nullopt;            // With its braces.
};

// False where a declaration only refers to something that is made elsewhere.
bool IsDefinition(const Declaration& declaration);

struct Call {
  size_t name = 0;
  std::vector<Span> arguments;
};

struct Outline {
  // In order. Automatic variables and parameters are left out, for they clash with nothing.
  std::vector<Declaration> declarations;
  std::vector<Call> calls;    // Those that the program makes by name.
  std::vector<Span> records;  // The bodies of structures and unions.
  std::vector<Span> static_initializers;
};

Outline OutlineOf(const Source& source);

}  // namespace gno::compat

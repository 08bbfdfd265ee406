// What a file declares and calls. This is no full parser: it never rejects anything, and passes
// over what it cannot read, which the compiler then reports.
#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <string_view>
#include <vector>

#include "compat/translate/source.h"

namespace gno::compat {

enum class Entity : std::uint8_t { kFunction, kVariable, kType, kConstant, kTag };
enum class Storage : std::uint8_t { kNone, kExtern, kStatic, kTypedef };
enum class Scope : std::uint8_t { kFile, kBlock, kParameter, kMember };

struct Prototype {
  size_t fewest_arguments = 0;
  size_t most_arguments = 0;
};

inline constexpr size_t kNowhere = std::numeric_limits<size_t>::max();

struct Declaration {
  size_t name = kNowhere;  // A parameter may have none.
  size_t start = 0;        // The first of its specifiers.
  size_t specifiers_end = 0;
  Span declarator = {};
  size_t visible_to = kNowhere;  // The brace that closes its block or structure.
  Entity entity = Entity::kVariable;
  Storage storage = Storage::kNone;
  Scope scope = Scope::kFile;
  std::optional<Prototype> prototype = std::nullopt;  // None for a K&R function.
  std::optional<Span> body = std::nullopt;            // With its braces.
  std::vector<Declaration> parameters = {};           // In a K&R definition, those declared.
  size_t parameter_list = kNowhere;                   // The opening parenthesis.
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
  std::vector<Declaration> locals;  // What is left out above.
  std::vector<Declaration> members;
  std::vector<Call> calls;    // Those that the program makes by name.
  std::vector<Span> records;  // The bodies of structures and unions.
  std::vector<Span> static_initializers;
};

// Such as `unsigned` or `double`.
bool IsTypeWord(const Source& source, size_t index);

Outline OutlineOf(const Source& source);

}  // namespace gno::compat

// As much of C's types as it takes to tell how wide an integer is.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <string_view>
#include <utility>
#include <vector>

#include "compat/translate/outline.h"
#include "compat/translate/source.h"

namespace gno::compat {

// With every member at its default, a type that is not known.
struct Type {
  size_t width = 0;  // In bytes, of the integer at the end of any pointers.
  bool is_signed = false;
  bool is_gnos = false;  // Named by one of GNO's headers, as Word and u_long are.
  int indirections = 0;  // Pointers and arrays.
  std::string_view tag;
  size_t record_end = kNowhere;  // The closing brace of its structure, if that is known.

  [[nodiscard]] bool IsInteger() const { return width != 0 && indirections == 0; }
  [[nodiscard]] bool PointsToInteger() const { return width != 0 && indirections == 1; }
};

class Types {
 public:
  // Both must outlive this object.
  Types(const Source& source, const Outline& outline);

  // For a function, the type of its result.
  [[nodiscard]] Type Of(const Declaration& declaration) const;
  // Known for names, members, elements, calls, casts, assignments, and `*` or `&` of those.
  [[nodiscard]] Type Of(Span expression) const;

  // The declaration that the name at `index` refers to, or null.
  [[nodiscard]] const Declaration* Find(size_t index) const;
  // The best description of the function named at `index`, even if it comes later; or null.
  [[nodiscard]] const Declaration* FindFunction(size_t index) const;
  [[nodiscard]] const Declaration* FindTag(std::string_view tag) const;
  // The closing brace of the structure at the end of any pointers, or kNowhere.
  [[nodiscard]] size_t RecordOf(const Type& type) const;
  // Null if `function` does not declare a parameter at that position.
  [[nodiscard]] const Declaration* Parameter(const Declaration& function, size_t position) const;
  // Whether the parenthesis at `open` holds a type.
  [[nodiscard]] bool IsCast(size_t open) const;

 private:
  [[nodiscard]] Type OfSpecifiers(Span specifiers) const;
  [[nodiscard]] Type OfMember(const Type& record, std::string_view name) const;
  // The type of the unary expression that starts `span`, and the index after it.
  [[nodiscard]] std::pair<Type, size_t> OfUnary(Span span) const;

  const Source& source_;
  absl::flat_hash_map<std::string_view, std::vector<const Declaration*>> names_;  // In order.
  absl::flat_hash_map<std::string_view, const Declaration*> functions_;
  absl::flat_hash_map<std::string_view, const Declaration*> tags_;
  absl::flat_hash_map<std::pair<size_t, std::string_view>, const Declaration*> members_;
  absl::flat_hash_map<const Declaration*, Type> typedefs_;
};

}  // namespace gno::compat

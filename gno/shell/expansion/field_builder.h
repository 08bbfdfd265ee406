// Field splitting.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "gno/shell/syntax/ast.h"

namespace gno::shell {

struct Field {
  std::string text;
  std::string pattern;  // The text for Glob, with what was quoted escaped.
};

// Gathers the expanded parts of one word into fields, splitting at IFS.
class FieldBuilder {
 public:
  explicit FieldBuilder(std::string_view ifs) : ifs_(ifs) {}

  // Adds text that is not split. It makes a field even if it is empty.
  void Append(std::string_view text, Quoting quoting);
  // Adds the result of an unquoted expansion.
  void AppendAndSplit(std::string_view text);
  // Adds $@: each value ends the field before it.
  void AppendList(std::span<const std::string> values, Quoting quoting);

  std::vector<Field> Finish() &&;

 private:
  void Split(std::string_view text);
  void EndFieldAtBlank();
  void EndField();

  std::string ifs_;
  std::vector<Field> fields_;
  std::optional<Field> current_;
  // Blanks and the one other separator after them, as in "a : b", count once.
  bool blank_ended_field_ = false;
};

}  // namespace gno::shell

#include "gno/shell/expansion/field_builder.h"

#include <algorithm>
#include <cstddef>
#include <utility>

#include "gno/shell/expansion/glob.h"
#include "gno/shell/expansion/variables.h"

namespace gno::shell {

void FieldBuilder::Append(std::string_view text, Quoting quoting) {
  if (!current_.has_value()) current_ = Field();
  blank_ended_field_ = false;
  current_->text += text;
  if (quoting == Quoting::kQuoted) {
    current_->pattern += EscapeForGlob(text);
  } else {
    current_->pattern += text;
  }
}

void FieldBuilder::AppendAndSplit(std::string_view text) {
  // As in dash, separators from two expansions do not merge.
  blank_ended_field_ = false;
  Split(text);
}

void FieldBuilder::AppendList(std::span<const std::string> values, Quoting quoting) {
  blank_ended_field_ = false;
  for (const std::string& value : values) {
    if (&value != values.data()) EndFieldAtBlank();
    if (quoting == Quoting::kQuoted) {
      Append(value, quoting);
    } else {
      Split(value);
    }
  }
}

std::vector<Field> FieldBuilder::Finish() && {
  if (current_.has_value()) EndField();
  return std::move(fields_);
}

void FieldBuilder::Split(std::string_view text) {
  while (!text.empty()) {
    const std::size_t length = std::min(text.find_first_of(ifs_), text.size());
    if (length > 0) {
      Append(text.substr(0, length), Quoting::kUnquoted);
    } else if (kDefaultIfs.find(text[0]) != std::string_view::npos) {
      EndFieldAtBlank();
    } else if (!std::exchange(blank_ended_field_, false)) {
      EndField();
    }
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
}

// Unlike another separator, a blank never makes an empty field.
void FieldBuilder::EndFieldAtBlank() {
  if (!current_.has_value()) return;
  EndField();
  blank_ended_field_ = true;
}

void FieldBuilder::EndField() {
  fields_.push_back(std::exchange(current_, std::nullopt).value_or(Field()));
}

}  // namespace gno::shell

#include "gno/shell/expansion/field_builder.h"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <utility>

#include "gno/shell/expansion/glob.h"
#include "gno/shell/syntax/words.h"

namespace gno::shell {

void FieldBuilder::Append(std::string_view text, Quoting quoting) {
  started_ = true;
  blank_ended_field_ = false;
  if (quoting == Quoting::kUnquoted) {
    for (const char c : text) may_be_glob_ = may_be_glob_ || c == '*' || c == '?' || c == '[';
    if (pattern_) *pattern_ += text;
  } else if (pattern_ || std::ranges::any_of(text, IsPatternCharacter)) {
    if (!pattern_) pattern_ = text_;
    AppendEscaped(text, *pattern_);
  }
  text_ += text;
}

void FieldBuilder::AppendResult(std::string_view text, Quoting quoting) {
  if (quoting == Quoting::kQuoted) return Append(text, quoting);
  // As in dash, separators from two expansions do not merge.
  blank_ended_field_ = false;
  Split(text);
}

void FieldBuilder::AppendList(std::span<const std::string> values, Quoting quoting) {
  blank_ended_field_ = false;
  for (const std::string& value : values) {
    if (&value != values.data()) EndFieldAtBlank();
    quoting == Quoting::kQuoted ? Append(value, quoting) : Split(value);
  }
}

void FieldBuilder::Split(std::string_view text) {
  const Separators separators(variables_);
  MakeRoomForFieldsOf(text, separators);
  while (!text.empty()) {
    std::size_t length = 0;
    while (length < text.size() && separators.LengthAt(text.substr(length)) == 0) ++length;
    if (length > 0) {
      Append(text.substr(0, length), Quoting::kUnquoted);
    } else if (Separators::IsWhite(text[0])) {
      EndFieldAtBlank();
    } else if (!std::exchange(blank_ended_field_, false)) {
      EndField();
    }
    text.remove_prefix(length > 0 ? length : separators.LengthAt(text));
  }
}

// Grown by doubling, a list of millions of fields would for a moment take three times its size.
void FieldBuilder::MakeRoomForFieldsOf(std::string_view text, const Separators& separators) {
  constexpr std::size_t kLargeText = std::size_t{1} << 20;
  constexpr std::size_t kRoomForLaterWords = 4096;
  if (text.size() < kLargeText) return;
  std::size_t count = 0;
  for (bool in_field = false; !text.empty(); text.remove_prefix(1)) {
    const bool separates = separators.LengthAt(text) > 0;
    if (separates && (in_field || !Separators::IsWhite(text[0]))) ++count;
    in_field = !separates;
  }
  fields_.reserve(fields_.size() + count + kRoomForLaterWords);
}

// Unlike another separator, a blank never makes an empty field.
void FieldBuilder::EndFieldAtBlank() {
  if (!started_) return;
  EndField();
  blank_ended_field_ = true;
}

void FieldBuilder::EndField() {
  const std::size_t before = fields_.size();
  const std::string& pattern = pattern_ ? *pattern_ : text_;
  if (may_be_glob_ && globs_ == Globs::kOn && IsGlobPattern(pattern)) {
    std::ranges::move(Glob(pattern, CharsetOf(variables_)), std::back_inserter(fields_));
  }
  if (fields_.size() == before) fields_.push_back(std::move(text_));
  text_.clear();
  pattern_.reset();
  started_ = may_be_glob_ = false;
}

}  // namespace gno::shell

// absl::StrFormat writes from a destructor, and so ends the process if memory runs out. These throw
// std::bad_alloc instead, as the rest of the shell expects.
#pragma once

#include <new>
#include <string>
#include <utility>

#include "absl/strings/str_format.h"

namespace gno::shell {

// A sink for absl::Format.
class FormattedText {
 public:
  std::string Take() && {
    if (out_of_memory_) throw std::bad_alloc();
    return std::move(text_);
  }

 private:
  friend void AbslFormatFlush(FormattedText* sink, absl::string_view piece) try {
    if (!sink->out_of_memory_) sink->text_.append(piece.data(), piece.size());
  } catch (const std::bad_alloc&) {
    sink->out_of_memory_ = true;
  }

  std::string text_;
  bool out_of_memory_ = false;
};

template <typename... Values>
std::string Formatted(const absl::FormatSpec<Values...>& format, const Values&... values) {
  FormattedText text;
  absl::Format(&text, format, values...);
  return std::move(text).Take();
}

}  // namespace gno::shell

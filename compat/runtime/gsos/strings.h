// The counted strings of the IIgs. A null pointer reads as empty, and is never written to.
#pragma once

#include <climits>
#include <string_view>

#include "compat/include/gno-cc/iigs_types.h"
#include "compat/runtime/gsos/errors.h"

namespace gno::compat {

std::string_view GsText(const void* string);
std::string_view PascalText(const void* string);

// If the text does not fit, the buffer tells how long it is, so that the program can try again.
ToolError PutResult(void* buffer, std::string_view text);
// ProDOS 16 has no size to go by: the string gets up to 255 bytes.
ToolError PutPascal(void* string, std::string_view text);

// A GS/OS string of the runtime's own, with a terminator after it.
class GsString {
 public:
  GsString() = default;
  explicit GsString(std::string_view text);

  template <typename String>
  operator String*() {
    return reinterpret_cast<String*>(this);
  }
  char* c_str() { return text_; }

 private:
  Word length_ = 0;
  char text_[PATH_MAX + 2] = {};
};

// A result buffer of the runtime's own.
class ResultBuffer {
 public:
  template <typename Buffer>
  operator Buffer*() {
    return reinterpret_cast<Buffer*>(this);
  }
  std::string_view text() const { return GsText(&string_); }

 private:
  [[maybe_unused]] Word size_ = 2 * sizeof(Word) + PATH_MAX;
  GsString string_;
};

}  // namespace gno::compat

// Strings, and the null-ended array of them that execve takes.
#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

namespace gno::shell {

class StringArray {
 public:
  StringArray() = default;
  template <typename Strings>
  explicit StringArray(const Strings& strings) {
    std::size_t size = 0;
    for (const std::string_view string : strings) size += string.size() + 1;
    bytes_.resize(size);
    pointers_.reserve(strings.size() + 2);
    pointers_.push_back(nullptr);
    char* next = bytes_.data();
    for (const std::string_view string : strings) {
      pointers_.push_back(next);
      next += string.copy(next, string.size()) + 1;
    }
    pointers_.push_back(nullptr);
  }
  StringArray(StringArray&&) = default;
  StringArray& operator=(StringArray&&) = default;

  const char* const* data() const { return pointers_.data() + 1; }

  // Puts two strings, which it borrows, in place of the first. Allocates nothing.
  const char* const* WithInterpreter(const char* interpreter, const char* script) {
    pointers_[0] = interpreter;
    pointers_[1] = script;
    return pointers_.data();
  }

 private:
  std::vector<char> bytes_;
  std::vector<const char*> pointers_;  // The first is spare.
};

}  // namespace gno::shell

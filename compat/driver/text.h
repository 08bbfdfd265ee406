// A source file as text, before the preprocessor has seen it.
#pragma once

#include <absl/status/statusor.h>

#include <string>
#include <string_view>
#include <vector>

namespace gno::compat {

struct Directive {
  std::string_view name;  // Such as "include".
  size_t start;           // Offsets of its '#', of what follows its name, and of its line's end.
  size_t arguments;
  size_t end;
};

// Lines end in LF, whatever they ended in.
class Text {
 public:
  // Reads CR, LF and CRLF lines, text with the high bit set, and the Mac Roman characters that
  // ORCA/C takes for operators. Fails for UTF-16 and for what is not text.
  static absl::StatusOr<Text> Decode(std::string bytes);

  [[nodiscard]] const std::string& contents() const { return contents_; }
  // Whether the host's compiler and debugger can show lines of the file as it is stored.
  [[nodiscard]] bool host_can_list() const { return host_can_list_; }

  // These leave out comments and literals. The results point into this object.
  [[nodiscard]] std::vector<Directive> Directives() const;
  [[nodiscard]] std::vector<std::string_view> Names(size_t begin, size_t end) const;

  [[nodiscard]] size_t OffsetOf(std::string_view name) const {
    return static_cast<size_t>(name.data() - code_.data());
  }

 private:
  Text(std::string contents, bool host_can_list);

  std::string contents_;
  std::string code_;  // The same length, with blanks for comments, literals and escaped line ends.
  bool host_can_list_;
};

}  // namespace gno::compat

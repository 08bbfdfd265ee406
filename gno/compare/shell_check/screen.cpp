#include "gno/compare/shell_check/screen.h"

#include <algorithm>
#include <iterator>

#include "absl/strings/ascii.h"

namespace gno::compare::shell_check {
namespace {

// Bytes beyond ASCII count, so that a shell may speak any language.
bool IsLetter(char letter) {
  const auto byte = static_cast<unsigned char>(letter);
  return absl::ascii_isalpha(byte) || byte >= 0x80;
}

size_t LengthOfEscape(std::string_view text) {
  size_t last = 1;
  if (text.starts_with("\033[")) {
    for (last = 2; last < text.size() && text[last] < '@';) ++last;
  } else if (text.starts_with("\033]")) {
    last = text.find_first_of("\a\\\n");
  } else if (text.starts_with("\033(")) {
    last = 2;
  }
  return std::min(last, text.size() - 1) + 1;
}

}  // namespace

std::vector<std::string> PlainLines(std::string_view output) {
  std::vector<std::string> lines(1);
  while (!output.empty()) {
    const char letter = output.front();
    output.remove_prefix(letter == '\033' ? LengthOfEscape(output) : 1);
    std::string& line = lines.back();
    if (letter == '\n' || letter == '\r') {
      lines.emplace_back();
    } else if (letter == '\b' && !line.empty()) {
      line.pop_back();
    } else if (letter == ' ' || letter == '\t') {
      if (!line.empty() && line.back() != ' ') line += ' ';
    } else if (!absl::ascii_iscntrl(static_cast<unsigned char>(letter))) {
      line += letter;
    }
  }
  std::erase(lines, "");
  return lines;
}

Words WordsOf(std::string_view output) {
  Words words;
  for (const std::string& line : PlainLines(output)) {
    std::string word;
    for (size_t at = 0; at <= line.size(); ++at) {
      const bool is_key = at > 0 && line[at - 1] == '^';
      const bool joins = line[at] == '-' && !word.empty() && IsLetter(line[at + 1]);
      if ((IsLetter(line[at]) && !is_key) || joins) {
        word += absl::ascii_tolower(static_cast<unsigned char>(line[at]));
      } else if (!word.empty()) {
        words.insert(std::exchange(word, {}));
      }
    }
  }
  return words;
}

Words NewWords(const Words& words, const Words& usual) {
  Words fresh;
  std::set_difference(words.begin(), words.end(), usual.begin(), usual.end(),
                      std::inserter(fresh, fresh.end()));
  return fresh;
}

}  // namespace gno::compare::shell_check

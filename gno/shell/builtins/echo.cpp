#include <charconv>

#include "gno/shell/builtins/invocation.h"

namespace gno::shell {
namespace {

enum class Output { kGoesOn, kEnded };

// Takes up to three octal digits, which may follow a zero.
char TakeOctal(std::string_view& text) {
  if (text.starts_with('0')) text.remove_prefix(1);
  const std::string_view digits = text.substr(0, 3);
  int value = 0;
  const char* const end = std::from_chars(digits.begin(), digits.end(), value, 8).ptr;
  if (!digits.starts_with('-')) text.remove_prefix(static_cast<size_t>(end - digits.begin()));
  return digits.starts_with('-') ? '\0' : static_cast<char>(value);
}

Output AppendUnescaped(std::string_view text, std::string& output) {
  constexpr std::string_view kLetters = "abefnrtv\\";
  constexpr std::string_view kMeanings = "\a\b\033\f\n\r\t\v\\";
  while (!text.empty()) {
    const char byte = text.front();
    text.remove_prefix(1);
    const char next = byte == '\\' && !text.empty() ? text.front() : ' ';
    if (next == 'c') return Output::kEnded;
    if (next >= '0' && next <= '7') {
      output += TakeOctal(text);
    } else if (const size_t known = kLetters.find(next); known != std::string_view::npos) {
      output += kMeanings[known];
      text.remove_prefix(1);
    } else {
      output += byte;
    }
  }
  return Output::kGoesOn;
}

}  // namespace

int RunEcho(Shell& shell, Words words) {
  const bool newline = words.size() < 2 || words[1] != "-n";
  std::string output;
  const char* separator = "";
  for (const std::string& word : words.subspan(newline ? 1 : 2)) {
    output += std::exchange(separator, " ");
    if (AppendUnescaped(word, output) == Output::kEnded) return Print(shell, words, output);
  }
  return Print(shell, words, newline ? output + "\n" : output);
}

}  // namespace gno::shell

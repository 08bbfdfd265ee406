// `test` and `[`.
#include <unistd.h>

#include <algorithm>
#include <charconv>
#include <cstdint>

#include "gno/shell/builtins/invocation.h"
#include "gno/shell/builtins/test_files.h"
#include "gno/shell/format.h"
#include "gno/shell/syntax/stack_guard.h"
#include "gno/shell/syntax/words.h"

namespace gno::shell {
namespace {

using namespace std::string_view_literals;

bool IsUnary(std::string_view word) {
  return word.size() == 2 && word[0] == '-' &&
         (word[1] == 'n' || word[1] == 'z' || word[1] == 't' ||
          kFileTests.find(word[1]) != std::string_view::npos);
}

// Evaluates as it parses. After an error the words appear to end.
class Test {
 public:
  // Up to four words have the meanings that POSIX lists, whatever they look like.
  bool Evaluate(Words words) {
    const std::size_t count = words.size();
    if (count < 2) return count == 1 && !words[0].empty();
    if (count == 3) {
      if (const std::optional<bool> compared = Compare(words)) return *compared;
      if (words[1] == "-a"sv) return !words[0].empty() && !words[2].empty();
      if (words[1] == "-o"sv) return !words[0].empty() || !words[2].empty();
    }
    if (count <= 4 && words[0] == "!"sv) return !Evaluate(words.subspan(1));
    if (count <= 4 && words[0] == "("sv && words.back() == ")"sv) {
      return Evaluate(words.subspan(1, count - 2));
    }
    rest_ = words;
    const bool value = Either();
    return rest_.empty() ? value : Fail(rest_[0], "unexpected here");
  }

  const std::string& error() const { return error_; }

 private:
  bool Either() {
    bool value = Both();
    while (Accept("-o")) value = Both() || value;
    return value;
  }

  bool Both() {
    bool value = Primary();
    while (Accept("-a")) value = Primary() && value;
    return value;
  }

  bool Primary() {
    if (rest_.empty()) return false;
    if (StackGuard::IsLow()) return Fail(rest_[0], StackGuard::Complaint());
    if (rest_.size() >= 3) {
      if (const std::optional<bool> compared = Compare(rest_)) {
        if (error_.empty()) rest_ = rest_.subspan(3);
        return *compared;
      }
    }
    const std::string& word = TakeWord(rest_);
    if (rest_.empty()) return !word.empty();
    if (word == "!"sv) return !Primary();
    if (IsUnary(word)) return Unary(word[1], TakeWord(rest_));
    if (word != "("sv) return !word.empty();
    const bool value = Either();
    return Accept(")") ? value : Fail(word, "no matching )");
  }

  bool Unary(char letter, const std::string& operand) {
    if (letter == 'n' || letter == 'z') return operand.empty() == (letter == 'z');
    if (letter != 't') return TestFile(letter, operand);
    return isatty(static_cast<int>(std::clamp<std::int64_t>(Number(operand), -1, INT32_MAX))) != 0;
  }

  // Empty if the second word is no comparison.
  std::optional<bool> Compare(Words words) {
    const std::string& left = words[0];
    const std::string_view sign = words[1];
    const std::string& right = words[2];
    if (sign == "=" || sign == "==") return left == right;
    if (sign == "!=") return left != right;
    if (sign == "-eq") return Number(left) == Number(right);
    if (sign == "-ne") return Number(left) != Number(right);
    if (sign == "-lt") return Number(left) < Number(right);
    if (sign == "-le") return Number(left) <= Number(right);
    if (sign == "-gt") return Number(left) > Number(right);
    if (sign == "-ge") return Number(left) >= Number(right);
    if (sign == "<") return left < right;
    if (sign == ">") return left > right;
    if (sign == "-nt") return IsNewerFile(left, right);
    if (sign == "-ot") return IsNewerFile(right, left);
    if (sign == "-ef") return IsSameFile(left, right);
    return std::nullopt;
  }

  std::int64_t Number(const std::string& word) {
    const auto is_space = [](char c) { return c == ' ' || (c >= '\t' && c <= '\r'); };
    const char* begin = word.c_str();
    while (is_space(*begin)) ++begin;
    if (begin[0] == '+' && IsDigit(begin[1])) ++begin;
    std::int64_t number = 0;
    auto [end, error] = std::from_chars(begin, word.data() + word.size(), number);
    while (is_space(*end)) ++end;
    if (error == std::errc::result_out_of_range) Fail(word, "out of range");
    if (error != std::errc() || *end != '\0') Fail(word, "not an integer");
    return number;
  }

  bool Accept(std::string_view word) {
    if (rest_.empty() || rest_[0] != word) return false;
    TakeWord(rest_);
    return true;
  }

  bool Fail(const std::string& word, std::string_view cause) {
    if (error_.empty()) error_ = Formatted("\"%s\": %s", word, cause);
    rest_ = {};
    return false;
  }

  Words rest_;
  std::string error_;
};

}  // namespace

int RunTest(Shell& shell, Words words) {
  Words operands = words.subspan(1);
  if (words[0] == "["sv) {
    if (words.back() != "]"sv) return UsageError(shell, words, "the ] is missing");
    operands = operands.first(operands.size() - 1);
  }
  Test test;
  const bool value = test.Evaluate(operands);
  if (test.error().empty()) return value ? 0 : 1;
  shell.Complain("%s: %s", words[0], test.error());
  return kStatusError;
}

}  // namespace gno::shell

#include "gno/shell/editing/partial_word.h"

#include <pwd.h>

#include <algorithm>
#include <cctype>
#include <utility>
#include <vector>

#include "gno/shell/editing/terminal_keys.h"

namespace gno::shell {
namespace {

constexpr std::string_view kEndsWord = " \t\n;&|()<>";
constexpr std::string_view kSpecialInDoubleQuotes = "\"$`\\";
constexpr std::string_view kSpecialUnquoted = " ;&|()<>'\"$`\\*?[]{}#~!";
constexpr std::string_view kPrecedeCommand[] = {"!",    "{",     "if",    "then", "elif",
                                                "else", "while", "until", "do",   "exec"};

bool IsOneOf(char byte, std::string_view set) { return set.find(byte) != std::string_view::npos; }

// The longest start of `text` that could name a variable.
std::string_view LeadingName(std::string_view text) {
  const auto ends_name = [](unsigned char byte) {
    return (byte > '~' || std::isalnum(byte) == 0) && byte != '_';
  };
  return {text.begin(), std::find_if(text.begin(), text.end(), ends_name)};
}

class Scanner {
 public:
  Scanner(std::string_view line, const CompletionSource& source) : rest_(line), source_(source) {}

  PartialWord Run() {
    while (!rest_.empty()) {
      const char byte = Take();
      const bool is_literal = word_.open_quote == '\'';
      if (byte == '\\' && !is_literal) {
        ScanBackslash();
      } else if (byte == '$' && !is_literal) {
        ScanDollar();
      } else if (word_.open_quote != 0) {
        ScanQuoted(byte);
      } else {
        ScanUnquoted(byte);
      }
    }
    return word_;
  }

 private:
  char Take() {
    const char byte = rest_.front();
    rest_.remove_prefix(1);
    return byte;
  }

  void ScanQuoted(char byte) {
    if (byte == word_.open_quote) {
      word_.open_quote = 0;
    } else {
      word_.text += byte;
    }
  }

  void ScanBackslash() {
    word_.after_backslash = rest_.empty();
    if (rest_.empty()) return;
    const char byte = Take();
    if (byte == '\n') return;
    if (word_.open_quote == '"' && !IsOneOf(byte, kSpecialInDoubleQuotes)) word_.text += '\\';
    word_.text += byte;
  }

  void ScanDollar() {
    if (rest_.starts_with('(')) {
      Take();
      enclosing_.push_back(std::exchange(word_, {}));
      return;
    }
    const size_t brace = rest_.starts_with('{') ? 1 : 0;
    const std::string_view name = LeadingName(rest_.substr(brace));
    const std::string_view after = rest_.substr(brace + name.size());
    // A name that reaches the cursor may be unfinished.
    if (name.empty() || after.empty() || (brace == 1 && after.front() != '}')) {
      word_.text += '$';
      return;
    }
    word_.text += source_.Variable(name);
    rest_ = after.substr(brace);
  }

  void ScanUnquoted(char byte) {
    if (IsOneOf(byte, kEndsWord)) {
      ScanOperator(byte);
    } else if (byte == '\'' || byte == '"') {
      word_.open_quote = byte;
    } else if (byte == '#' && word_.text.empty()) {
      rest_.remove_prefix(std::min(rest_.find('\n'), rest_.size()));
      word_.role = PartialWord::kComment;
    } else if (byte == '~' && word_.text.empty()) {
      ScanTilde();
    } else if (byte == '=' && word_.role != PartialWord::kFile && NamesSetting()) {
      word_.text.clear();
      word_.role = PartialWord::kFile;
    } else {
      word_.text += byte;
    }
  }

  // As in NAME=file and --option=file.
  bool NamesSetting() const {
    if (word_.text.starts_with('-')) return true;
    const bool may_assign = word_.role == PartialWord::kCommand || word_.command == "export";
    return may_assign && !word_.text.empty() && LeadingName(word_.text) == word_.text;
  }

  void ScanTilde() {
    const std::string user(rest_.substr(0, rest_.find_first_of("/ \t\n")));
    std::string home;
    if (rest_.substr(user.size()).starts_with('/')) {
      const passwd* account = user.empty() ? nullptr : getpwnam(user.c_str());
      if (account != nullptr) home = account->pw_dir;
      if (user.empty()) home = source_.Variable("HOME");
    }
    word_.text = home.empty() ? "~" : home;
    if (!home.empty()) rest_.remove_prefix(user.size());
  }

  void ScanOperator(char byte) {
    if (byte == ' ' || byte == '\t') return EndWord();
    if (byte == '<' || byte == '>') {
      if (word_.text.size() == 1 && IsOneOf(word_.text[0], "0123456789")) word_.text.clear();
      EndWord();
      word_.role = PartialWord::kFile;
      if (rest_.starts_with('&') || rest_.starts_with('|')) Take();
    } else if (byte == ')' && !enclosing_.empty()) {
      word_ = std::move(enclosing_.back());
      enclosing_.pop_back();
      // Completion runs no command, so the word's value is unknown.
      word_.text += "$()";
    } else {
      if (byte == '(') enclosing_.emplace_back();
      word_ = {};
    }
  }

  void EndWord() {
    if (word_.text.empty() && word_.role == PartialWord::kFile) return;
    const bool precedes_command = std::ranges::count(kPrecedeCommand, word_.text) != 0;
    if (word_.role == PartialWord::kCommand && !precedes_command) word_.command = word_.text;
    word_.role = word_.command.empty() ? PartialWord::kCommand : PartialWord::kArgument;
    word_.text.clear();
  }

  std::string_view rest_;
  const CompletionSource& source_;
  PartialWord word_;
  std::vector<PartialWord> enclosing_;
};

std::string Quote(char byte, char open_quote) {
  if (open_quote == '\'') return byte == '\'' ? "'\\''" : std::string{byte};
  if (open_quote == 0 && IsControl(byte)) return {'\'', byte, '\''};
  const bool special = IsOneOf(byte, open_quote == '"' ? kSpecialInDoubleQuotes : kSpecialUnquoted);
  return special ? std::string{'\\', byte} : std::string{byte};
}

}  // namespace

PartialWord FindPartialWord(std::string_view line, const CompletionSource& source) {
  return Scanner(line, source).Run();
}

std::string QuoteContinuation(const PartialWord& word, std::string_view more) {
  std::string typed;
  for (const char byte : more) typed += Quote(byte, word.open_quote);
  if (!word.after_backslash) return typed;
  // The backslash that is there already must be one that was needed.
  return typed.starts_with('\\') ? typed.substr(1) : "";
}

}  // namespace gno::shell

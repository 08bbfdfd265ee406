#include "gno/shell/syntax/skimmer.h"

#include <algorithm>
#include <utility>

#include "gno/shell/syntax/escapes.h"
#include "gno/shell/syntax/input_limits.h"
#include "gno/shell/syntax/refusals.h"
#include "gno/shell/syntax/words.h"

namespace gno::shell {
namespace {

constexpr std::string_view kWordEnders = " \t\r\n;&|<>()";

constexpr std::pair<std::string_view, std::string_view> kBrackets[] = {
    {"if", "fi"},  {"case", "esac"}, {"while", "done"}, {"until", "done"},
    {"for", "do"}, {"select", "do"}, {"{", "}"},        {"[[", "]]"}};
constexpr std::string_view kClosers[] = {"fi", "esac", "done", "}"};
constexpr std::string_view kBeforeCommand[] = {"if", "then", "elif", "else", "while", "until",
                                               "do", "{",    "!",    "time", "coproc"};

bool IsAmong(char c, std::string_view set) { return set.find(c) != std::string_view::npos; }
bool EndsWord(char c) { return IsAmong(c, kWordEnders); }
bool IsEscapable(char c, char quote) {
  return quote == 0 || (quote == '"' && IsAmong(c, "$`\"\\"));
}

// An assignment, or the descriptor of a redirection.
bool IsPrefix(std::string_view word) {
  return word.substr(NameLength(word)).starts_with('=') || (word.size() == 1 && IsDigit(word[0]));
}

}  // namespace

void Skimmer::Feed(std::string_view lines) {
  text_ = std::exchange(unfinished_, {}).append(lines);
  active_ = {};
  for (rest_ = text_; !rest_.empty();) {
    const bool ends_line = in_documents_ || rest_.front() == '\n';
    in_documents_ ? TakeDocumentLine() : TakeCharacter();
    if (ends_line) ++line_;
  }
}

void Skimmer::TakeDocumentLine() {
  std::string_view line = rest_.substr(0, std::min(rest_.find('\n'), rest_.size() - 1) + 1);
  rest_.remove_prefix(line.size());
  const Document& document = documents_.front();
  while (document.strips_tabs && joined_.empty() && line.starts_with('\t')) line.remove_prefix(1);
  while (line.ends_with('\n') || line.ends_with('\r')) line.remove_suffix(1);
  joined_ += line;
  if (!document.quoted && EndsInUnescapedBackslash(joined_)) return joined_.pop_back();
  if (std::exchange(joined_, {}) == document.delimiter) documents_.pop_front();
  in_documents_ = !documents_.empty();
}

void Skimmer::TakeCharacter() {
  const char c = rest_.front();
  const bool quoted = !open_.empty() && open_.back().kind >= Kind::kQuotes;
  if (!quoted && EndsWord(c) && SubstituteAlias()) return;
  if (word_.empty() && active_.LeaveBefore(offset())) follows_alias_ = true;
  rest_.remove_prefix(1);
  if (quoted) {
    TakeQuoted(c);
  } else if (c == '\\' && Accept("\n")) {
    if (rest_.empty()) unfinished_ = "\\\n";
  } else if (c == '#' && word_.empty() && !Within(Kind::kArithmetic)) {
    rest_.remove_prefix(std::min(rest_.find('\n'), rest_.size()));
  } else if (EndsWord(c)) {
    if (!word_.empty() || !IsAmong(c, " \t")) follows_alias_ = false;
    TakeOperator(c);
  } else {
    word_ += c;
    TakeQuoteOrExpansion(c);
  }
}

// Puts the value of the word that has just ended next in the text.
bool Skimmer::SubstituteAlias() {
  const bool is_command =
      at_command_ ? !at_pattern_ && AsReservedWord(word_).empty() : in_prefix_ && !at_target_;
  if (!is_command && !follows_alias_) return false;
  const auto alias = aliases_->find(word_);
  if (alias == aliases_->end() || active_.Contains(word_)) return false;
  moved_bytes_ += alias->second.size() + rest_.size();
  if (moved_bytes_ > kMaxLineBytes) return false;
  const std::size_t here = offset();
  active_.Enter(*alias, here, here);
  rest_ = std::string_view(text_.insert(here, alias->second)).substr(here);
  word_.clear();
  return true;
}

void Skimmer::TakeQuoted(char c) {
  if (c == open_.back().closer.front()) return open_.pop_back();
  if (Within(Kind::kPlainQuotes) || (Within(Kind::kEscaping) && c != '\\')) return;
  // A single quote is ordinary in "...", and in "${name-...}" too.
  const bool in_quotes = open_.size() > 1 && open_[open_.size() - 2].kind == Kind::kQuotes;
  const bool ordinary = Within(Kind::kQuotes) || in_quotes;
  if (ordinary && (c == '\'' || (c == '$' && rest_.starts_with('\'')))) return;
  TakeQuoteOrExpansion(c);
}

void Skimmer::TakeQuoteOrExpansion(char c) {
  if (c == '\\' && !rest_.empty()) rest_.remove_prefix(1);
  if (c == '\'') Push(Kind::kPlainQuotes, "'");
  if (c == '"') Push(Kind::kQuotes, "\"");
  if (c == '`') Push(Kind::kEscaping, "`");
  if (c != '$') return;
  if (Accept("'")) {
    Push(Kind::kEscaping, "'");
  } else if (Accept("{")) {
    Push(Kind::kBraces, "}");
  } else if (Accept("[")) {
    Push(Kind::kBraces, "]");
  } else if (Accept("(")) {
    Push(Kind::kInWord, ")");
    if (Accept("(")) Push(Kind::kArithmetic, ")");
    word_.clear();
    at_command_ = true;
  }
}

void Skimmer::TakeOperator(char c) {
  if (c == '(') return OpenParenthesis();
  // In `case`, these end a pattern and not a reserved word.
  if ((c == ')' || c == '|') && Awaits("esac") && word_ != "esac") word_.clear();
  EndWord();
  if (c == '<' || c == '>') {
    in_prefix_ = in_prefix_ || at_command_;
    at_target_ = true;
    at_command_ = continues_ = false;
    while (Accept("\\\n")) continue;
    if (rest_.empty()) {
      unfinished_ = c;
    } else if (Accept("(")) {
      Push(Kind::kInWord, ")");
      at_command_ = true;
    } else if (c == '<' && !Within(Kind::kArithmetic) && !Accept("<<") && Accept("<")) {
      TakeDelimiter();
    } else if (!Accept("&")) {
      Accept("|");
    }
  } else if (c == ')') {
    at_command_ = !Within(Kind::kInWord);
    at_pattern_ = at_pattern_ && !at_command_;
    continues_ = false;
    if (!at_command_) word_ = "$";
    if (Awaits(")")) open_.pop_back();
    if (Awaits("]]") && rest_.starts_with('#')) word_ = "$";  // A pattern goes on.
  } else if (c == '\n') {
    while (Within(Kind::kStray)) open_.pop_back();
    at_command_ = true;
    in_documents_ = !documents_.empty();
  } else if (c == ';' || c == '&' || c == '|') {
    at_command_ = true;
    if (c == ';' && (Accept(";") || Accept("&"))) at_pattern_ = Awaits("esac");
    continues_ = c == '|' || (c == '&' && Accept("&"));
    if (c == '|') Accept("&");
  }
}

void Skimmer::TakeDelimiter() {
  const std::string_view after_operator = rest_;
  at_target_ = false;
  Document document{"", Accept("-")};
  while (Accept(" ") || Accept("\t")) continue;
  bool has_escapes = false;
  for (char quote = 0; !rest_.empty() && rest_[0] != '\n';) {
    if (quote == 0 && EndsWord(rest_.front())) break;
    if (quote == 0) has_escapes = rest_.starts_with("$'") && Accept("$");
    const char c = rest_.front();
    rest_.remove_prefix(1);
    if (quote == 0 ? c == '\'' || c == '"' : c == quote) {
      quote = quote == 0 ? c : '\0';
      document.quoted = true;
    } else if (c == '\\' && has_escapes) {
      TakeEscape(rest_, EscapeStyle::kDollarQuotes, document.delimiter);
    } else if (c == '\\' && quote != '\'' && Accept("\n")) {
      if (rest_.empty()) unfinished_ = std::string("<<").append(after_operator);
    } else if (c == '\\' && !rest_.empty() && IsEscapable(rest_.front(), quote)) {
      document.quoted = true;
      document.delimiter += std::exchange(rest_, rest_.substr(1)).front();
    } else {
      document.delimiter += c;
    }
  }
  const bool has_word = document.quoted || !document.delimiter.empty();
  if (has_word && unfinished_.empty()) documents_.push_back(std::move(document));
}

void Skimmer::OpenParenthesis() {
  const bool assigns = word_.ends_with('=');
  const bool in_pattern =
      !word_.empty() && OpensExtendedPattern(word_.back()) && rest_.starts_with('#');
  EndWord();
  if (in_pattern) word_ = "$";  // As in @(#|a), which has no comment.
  rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t"), rest_.size()));
  if (!assigns && Accept(")")) {
    // A function's body follows, if a name came before.
    continues_ = continues_ || !at_command_;
    at_command_ = true;
  } else if (Within(Kind::kArithmetic) || rest_.starts_with('(')) {
    Push(Kind::kArithmetic, ")");
  } else {
    Push(assigns ? Kind::kInWord : at_command_ ? Kind::kCommands : Kind::kStray, ")");
  }
}

void Skimmer::EndWord() {
  const std::string word = std::exchange(word_, {});
  if (word.empty()) return;
  continues_ = false;
  if (!std::exchange(at_target_, false)) in_prefix_ = (in_prefix_ || at_command_) && IsPrefix(word);
  if (std::exchange(at_function_name_, false)) {
    at_command_ = continues_ = true;
    return;
  }
  if (word == "]]" && Awaits("]]")) return open_.pop_back();
  if (word == "do" && Awaits("do")) {
    open_.back().closer = "done";
    at_command_ = true;
  }
  const bool may_be_a_name = std::exchange(after_coproc_, at_command_ && word == "coproc");
  if (!at_command_) {
    at_command_ = word == "in" && Awaits("esac");
    at_pattern_ = at_pattern_ || at_command_;
    return;
  }
  if (word == "esac") at_pattern_ = false;
  if (std::ranges::count(kClosers, word) > 0) return Close(word);
  if (word == "{" && Awaits("do")) open_.pop_back();  // In bash, braces can be a loop's body.
  for (const auto& [opener, closer] : kBrackets) {
    if (word == opener) Push(Kind::kCommands, closer);
  }
  at_function_name_ = word == "function";
  at_command_ = may_be_a_name || std::ranges::count(kBeforeCommand, word) > 0;
}

// A wrong closer on the opener's own line is a slip for the right one. On a later line it may as
// well be one too many, and then the command goes on.
void Skimmer::Close(std::string_view closer) {
  // In ((...)), name=(...) and the like it is an ordinary word.
  if ((Awaits(")") && !Within(Kind::kStray)) || Awaits("]]")) return;
  const auto match = std::find_if(open_.rbegin(), open_.rend(), [closer](const Open& open) {
    return open.closer == closer || (open.closer == "do" && closer == "done");
  });
  const bool may_be_a_slip = Within(Kind::kCommands) && open_.back().line == line_;
  if (match != open_.rend() && (match->line == line_ || !may_be_a_slip)) {
    open_.erase(match.base() - 1, open_.end());
  } else if (may_be_a_slip) {
    open_.pop_back();
  }
}

bool Skimmer::Accept(std::string_view text) {
  if (!rest_.starts_with(text)) return false;
  rest_.remove_prefix(text.size());
  return true;
}

}  // namespace gno::shell

#include <algorithm>

#include "gno/shell/builtins/invocation.h"
#include "gno/shell/format.h"
#include "gno/shell/syntax/words.h"

namespace gno::shell {
namespace {

// As in dash, OPTIND moves past a word as soon as its first option is taken.
class OptionReader {
 public:
  OptionReader(const Shell& shell, Words arguments) : arguments_(arguments) {
    const int optind = ParseCount(shell.variables.Get("OPTIND").value_or("")).value_or(1);
    taken_ = std::min(static_cast<std::size_t>(std::max(optind, 1) - 1), arguments.size());
    const bool untouched = shell.option_scan.optind_version == shell.variables.Version("OPTIND");
    if (untouched && taken_ > 0 && shell.option_scan.offset > 0) {
      const std::string_view word = arguments[taken_ - 1];
      rest_ = word.substr(std::min(shell.option_scan.offset, word.size()));
    }
  }

  // Empty after the last option.
  std::optional<char> TakeLetter() {
    if (rest_.empty()) {
      if (taken_ == arguments_.size()) return std::nullopt;
      const std::string_view word = arguments_[taken_];
      if (word.size() < 2 || word[0] != '-') return std::nullopt;
      ++taken_;
      if (word == "--") return std::nullopt;
      rest_ = word.substr(1);
    }
    return std::exchange(rest_, rest_.substr(1)).front();
  }

  std::optional<std::string> TakeValue() {
    if (!rest_.empty()) return std::string(std::exchange(rest_, {}));
    if (taken_ == arguments_.size()) return std::nullopt;
    return arguments_[taken_++];
  }

  absl::Status Save(Shell& shell) const {
    absl::Status saved = shell.variables.Assign("OPTIND", std::to_string(taken_ + 1));
    shell.option_scan = {shell.variables.Version("OPTIND"),
                         rest_.empty() ? 0 : arguments_[taken_ - 1].size() - rest_.size()};
    return saved;
  }

 private:
  Words arguments_;
  std::size_t taken_ = 0;
  std::string_view rest_;  // Of the last word taken.
};

struct Option {
  char letter;
  std::optional<std::string> value = std::nullopt;
};

// With a leading colon in `letters`, the script reports mistakes itself.
Option Interpret(const Shell& shell, char letter, std::string_view letters, OptionReader& reader) {
  const std::size_t known = letter == ':' ? std::string_view::npos : letters.find(letter);
  const bool is_known = known != std::string_view::npos;
  if (is_known && !letters.substr(known + 1).starts_with(':')) return {letter};
  if (is_known) {
    if (std::optional<std::string> value = reader.TakeValue()) return {letter, std::move(value)};
  }
  if (letters.starts_with(':')) return {is_known ? ':' : '?', std::string{letter}};
  Tell(Visible(Formatted("%s: -%c%s\n", shell.positional.shell_name, letter,
                         is_known ? " needs a value" : ": no such option")));
  return {'?'};
}

}  // namespace

int RunGetopts(Shell& shell, Words words) {
  const Words operands = Operands(words);
  if (operands.size() < 2) return UsageError(shell, words, "too few arguments");
  const std::string& name = operands[1];
  if (!IsName(name)) return UsageError(shell, words, name + ": not a variable name");
  OptionReader reader(
      shell, operands.size() > 2 ? operands.subspan(2) : shell.positional.arguments.values());
  const std::optional<char> letter = reader.TakeLetter();
  const Option option = letter ? Interpret(shell, *letter, operands[0], reader) : Option{'?'};
  absl::Status set = reader.Save(shell);
  set.Update(option.value ? shell.variables.Assign("OPTARG", *option.value)
                          : shell.variables.Unset("OPTARG"));
  set.Update(shell.variables.Assign(name, {option.letter}));
  if (!set.ok()) return BuiltinError(shell, words, set);
  return letter ? 0 : 1;
}

}  // namespace gno::shell

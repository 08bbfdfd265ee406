// `set` and `shift`.
#include "gno/shell/builtins/invocation.h"

#include "gno/shell/format.h"

namespace gno::shell {
namespace {

// `set -o` is for people, and `set +o` for the shell to read again.
std::string ListOptions(const Options& options, OptionChange::Direction direction) {
  std::string listing;
  for (const OptionName& option : OptionNames()) {
    const bool on = options.*option.flag;
    listing += direction == OptionChange::Direction::kOn
                   ? Formatted("%-16s%s\n", option.name, on ? "on" : "off")
                   : Formatted("set %co %s\n", on ? '-' : '+', option.name);
  }
  return listing;
}

}  // namespace

int RunSet(Shell& shell, Words words) {
  if (words.size() == 1) return Print(shell, words, shell.variables.ListAll());
  Words rest = words.subspan(1);
  Options options = shell.options;
  int status = 0;
  for (const OptionChange& change : TakeOptions(rest)) {
    if (change.letter == 'o' && !change.name) {
      status = Print(shell, words, ListOptions(options, change.direction));
    } else if (const absl::Status applied = change.ApplyTo(options); !applied.ok()) {
      return UsageError(shell, words, std::string(applied.message()));
    }
  }
  const std::string marker = rest.empty() ? "" : rest.front();
  if (marker.size() > 2 && marker.starts_with("--")) {
    return UsageError(shell, words, marker + ": no such option");
  }
  if (marker == "-") options.xtrace = options.verbose = false;
  if (marker == "-" || marker == "--") rest = rest.subspan(1);
  if (!rest.empty() || marker == "--") {
    shell.positional.arguments = Arguments({rest.begin(), rest.end()});
  }
  shell.SetOptions(options);
  return status;
}

int RunShift(Shell& shell, Words words) {
  const Words operands = Operands(words);
  const std::optional<int> count = operands.empty() ? 1 : ParseCount(operands[0]);
  if (!count) return UsageError(shell, words, operands[0] + ": not a number");
  Arguments& arguments = shell.positional.arguments;
  if (static_cast<std::size_t>(*count) > arguments.values().size()) {
    return shell.Abort("shift: cannot drop %d of %d parameters", *count, arguments.values().size());
  }
  arguments.Shift(static_cast<std::size_t>(*count));
  return 0;
}

}  // namespace gno::shell

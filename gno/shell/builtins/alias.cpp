// `alias` and `unalias`.
#include "gno/shell/builtins/invocation.h"

namespace gno::shell {
namespace {

std::string Definition(const Aliases::value_type& alias) {
  return alias.first + "=" + SingleQuoted(alias.second) + "\n";
}

int NoSuchAlias(const Shell& shell, Words words, const std::string& name) {
  shell.Complain("%s: %s: no such alias", words[0], name);
  return 1;
}

}  // namespace

int RunAlias(Shell& shell, Words words) {
  const Words operands = Operands(words);
  std::string listing;
  if (operands.empty()) {
    for (const auto& alias : shell.aliases) listing += Definition(alias);
  }
  int status = 0;
  for (const std::string& operand : operands) {
    if (const std::size_t equals = operand.find('=', 1); equals != std::string::npos) {
      shell.aliases[operand.substr(0, equals)] = operand.substr(equals + 1);
    } else if (const auto alias = shell.aliases.find(operand); alias != shell.aliases.end()) {
      listing += Definition(*alias);
    } else {
      status = NoSuchAlias(shell, words, operand);
    }
  }
  return Print(shell, words, listing) | status;
}

int RunUnalias(Shell& shell, Words words) {
  const std::optional<Invocation> call = ParseFlags(shell, words, "a");
  if (!call) return kStatusError;
  if (call->Has('a')) {
    shell.aliases.clear();
    return 0;
  }
  int status = 0;
  for (const std::string& name : call->operands) {
    if (shell.aliases.erase(name) == 0) status = NoSuchAlias(shell, words, name);
  }
  return status;
}

}  // namespace gno::shell

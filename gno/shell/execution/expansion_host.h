// The shell's side of word expansion: special parameters and command substitution.
#pragma once

#include "gno/shell/expansion/expander.h"
#include "gno/shell/shell.h"

namespace gno::shell {

// Stands for an Expander on the shell's present state:
//
//   ShellExpansion(shell)->ExpandWords(words);
class ShellExpansion final : private ExpansionHost {
 public:
  explicit ShellExpansion(Shell& shell)
      : shell_(shell),
        options_{shell.options.noglob, shell.options.nounset},
        expander_(shell.variables, shell.positional, options_, *this) {}

  const Expander& operator*() const { return expander_; }
  const Expander* operator->() const { return &expander_; }

  // Zero if there has been none.
  int last_substitution_status() const { return last_substitution_status_; }

 private:
  absl::StatusOr<std::string> RunSubstitution(const CommandList& commands) override;
  std::optional<std::string> ValueOf(SpecialParameter parameter) override;

  Shell& shell_;
  ExpansionOptions options_;
  Expander expander_;
  int last_substitution_status_ = 0;
};

// The value of PS1 or its like, expanded; or as it is, if that fails.
std::string ExpandPrompt(Shell& shell, const std::string& text);
// Whether showing a command under `set -x` might, through PS4, assign or run something.
bool TracingHasEffects(const Shell& shell);

}  // namespace gno::shell

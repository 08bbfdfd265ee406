// The shell's answers to its line reader: when to wake, and what can be completed.
#pragma once

#include "gno/shell/editing/hooks.h"
#include "gno/shell/shell.h"

namespace gno::shell {

class PromptHooks final : public ReaderHooks {
 public:
  explicit PromptHooks(Shell& shell) : shell_(shell) {}

  Wakeup AwaitInput(posix::Fd input) override;
  std::vector<std::string> BuiltinNames() const override;
  std::vector<std::string> JobSpecs() const override;
  std::string Variable(std::string_view name) const override;

  // True if the shell has been stopped and continued. It then takes the terminal back.
  bool AnswerContinue();
  // Whether the reader has waited for input since this was last asked.
  bool TakeWaited() { return std::exchange(waited_, false); }

 private:
  std::optional<Wakeup> AnswerSignals();

  Shell& shell_;
  bool waited_ = false;
};

}  // namespace gno::shell

// For the shell's own files: past `ulimit -f` a write must fail, and not end the shell.
#pragma once

#include "posix/signals.h"

namespace gno::shell {

class SurvivingFileSizeLimit {
 public:
  SurvivingFileSizeLimit() = default;
  SurvivingFileSizeLimit(const SurvivingFileSizeLimit&) = delete;
  SurvivingFileSizeLimit& operator=(const SurvivingFileSizeLimit&) = delete;
  ~SurvivingFileSizeLimit() { posix::DiscardPending({SIGXFSZ}); }

 private:
  posix::ScopedSignalBlock blocked_{{SIGXFSZ}};
};

}  // namespace gno::shell

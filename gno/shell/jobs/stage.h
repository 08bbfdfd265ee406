// One process of a pipeline, from its birth to its exec.
#pragma once

#include <functional>
#include <optional>
#include <variant>

#include "gno/shell/jobs/launch_gate.h"
#include "gno/shell/jobs/model.h"
#include "gno/shell/jobs/program.h"
#include "gno/shell/jobs/signals.h"
#include "posix/ids.h"

namespace gno::shell {

// Shell code to run in a forked copy of the shell. It starts with every signal blocked, and
// returns the exit status.
using ShellCode = std::function<int()>;

using StageBody = std::variant<Program, ShellCode>;

struct Stage {
  // How the stage enters its job, under job control.
  struct Entry : Newcomer {
    const Model* model;
    bool has_siblings;
  };

  StageBody body;
  std::optional<Entry> entry;
  ChildSignals signals;
  std::optional<posix::Fd> input;
  std::optional<posix::Fd> output;
  std::optional<posix::Fd> next_stages_input;  // Open in the shell at the fork, and not ours.
};

// Runs in the new process, which is born with every signal blocked. Returns its exit status.
int RunStage(Stage& stage);

}  // namespace gno::shell

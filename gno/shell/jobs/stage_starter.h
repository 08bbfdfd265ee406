// Gives a stage its process: a fork for shell code, and for a program a child that borrows the
// shell's memory, which is about twice as quick.
#pragma once

#include <memory>
#include <vector>

#include "gno/shell/jobs/stage.h"
#include "posix/spawner.h"

namespace gno::shell {

// A child may still be reading its plan when the shell exits, so this is never destroyed.
class StageStarter {
 public:
  // The caller has every signal blocked.
  posix::Result<posix::Pid> Start(Stage stage);

 private:
  struct Berth {
    posix::Spawner spawner;
    Stage stage;
  };

  Berth& IdleBerth();

  std::vector<std::unique_ptr<Berth>> berths_;
};

}  // namespace gno::shell

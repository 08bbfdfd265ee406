#include "gno/shell/jobs/stage_starter.h"

#include "posix/process.h"

namespace gno::shell {

posix::Result<posix::Pid> StageStarter::Start(Stage stage) {
  if (std::holds_alternative<ShellCode>(stage.body)) {
    const posix::Result<posix::Pid> child = posix::Fork();
    if (child.ok() && *child == posix::Pid()) posix::Exit(RunStage(stage));
    return child;
  }
  Berth& berth = IdleBerth();
  berth.stage = std::move(stage);
  return berth.spawner.Spawn([](void* plan) { return RunStage(*static_cast<Stage*>(plan)); },
                             &berth.stage);
}

StageStarter::Berth& StageStarter::IdleBerth() {
  // Let go of what one unusually long pipeline needed.
  constexpr size_t kKept = 16;
  while (berths_.size() > kKept && !berths_.back()->spawner.busy()) berths_.pop_back();
  for (const std::unique_ptr<Berth>& berth : berths_) {
    if (!berth->spawner.busy()) return *berth;
  }
  return *berths_.emplace_back(std::make_unique<Berth>());
}

}  // namespace gno::shell

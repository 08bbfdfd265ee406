// Job control by setpgid and tcsetpgrp, as in the GNU C Library manual. Read it beside
// bernstein_model.cpp.
//
// The group is named after its first process, so it cannot exist before that. Nobody knows
// whether the shell or a new stage will run first, so both make each call.
#include "gno/shell/jobs/launch.h"
#include "gno/shell/jobs/model.h"
#include "posix/process.h"

namespace gno::shell {
namespace {

using posix::Pgid;
using posix::Pid;
using posix::Result;
using posix::Status;

class PosixModel : public Model {
 public:
  explicit PosixModel(const TracedCalls& calls) : calls_(calls) {}

  Status StartJob(Launch& launch) const override {
    while (launch.HasNextStage()) {
      const Result<Pid> stage = launch.StartNextStage();
      if (!stage.ok()) return stage;
      const Status moved = calls_.Setpgid(*stage, GroupLedBy(launch.first_stage()));
      if (!moved.ok()) return moved;
    }
    if (launch.placement() == Placement::kBackground) return {};
    return calls_.Tcsetpgrp(GroupLedBy(launch.first_stage()));
  }

  Status JoinJob(const Newcomer& stage) const override {
    const Pid self = posix::Getpid();
    const Pgid group = GroupLedBy(stage.is_first() ? self : stage.first_stage);
    const Status moved = calls_.Setpgid(self, group);
    if (!moved.ok() || stage.placement == Placement::kBackground) return moved;
    return calls_.Tcsetpgrp(group);
  }

  Status HandTerminalTo(Pid member) const override {
    const Result<Pgid> group = posix::Getpgid(member);
    return group.ok() ? calls_.Tcsetpgrp(*group) : group.status();
  }

  Status TakeOwnGroup() const override { return JoinJob({}); }

  Status RejoinGroupOf(Pid member) const override {
    const Result<Pgid> group = posix::Getpgid(member);
    if (!group.ok()) return group;
    const Status handed = calls_.Tcsetpgrp(*group);
    return handed.ok() ? calls_.Setpgid(posix::Getpid(), *group) : handed;
  }

 private:
  const TracedCalls& calls_;
};

}  // namespace

std::unique_ptr<Model> MakePosixModel(const TracedCalls& calls) {
  return std::make_unique<PosixModel>(calls);
}

}  // namespace gno::shell

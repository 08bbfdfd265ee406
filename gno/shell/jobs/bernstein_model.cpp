// Job control by Bernstein's three calls. Read it beside posix_model.cpp.
//
// The terminal has the group before the job has a process, and nobody ever names a group.
#include "gno/gno.h"
#include "gno/shell/jobs/launch.h"
#include "gno/shell/jobs/model.h"
#include "posix/process.h"

namespace gno::shell {
namespace {

using posix::Pid;
using posix::Status;

class BernsteinModel : public Model {
 public:
  explicit BernsteinModel(const TracedCalls& calls) : calls_(calls) {
    // On its way out the shell names a process that is not its descendant, as gsh does.
    gno_set_dialect(GNO_DIALECT_KERNEL);
    gno_set_naming(GNO_NAMING_LEADER);
  }

  Status StartJob(Launch& launch) const override {
    if (const Status made = calls_.Tcnewpgrp(); !made.ok()) return made;
    while (launch.HasNextStage()) {
      if (const Status started = launch.StartNextStage(); !started.ok()) return started;
    }
    if (launch.placement() == Placement::kForeground) return {};
    // The terminal is the only way into a group, so even a background job must borrow it. Taken
    // back any sooner, it would lead a late stage into the shell's group.
    if (const Status joined = launch.AwaitAllJoined(); !joined.ok()) return joined;
    return calls_.Tctpgrp(posix::Getpid());
  }

  Status JoinJob(const Newcomer& stage) const override {
    // Whoever joins first will lead the group, and programs expect that of the first stage.
    const Status turn = stage.is_first() ? Status() : stage.ticket.AwaitFirstArrival();
    return turn.ok() ? calls_.Settpgrp() : turn;
  }

  Status HandTerminalTo(Pid member) const override { return calls_.Tctpgrp(member); }

  Status TakeOwnGroup() const override {
    const Status made = calls_.Tcnewpgrp();
    return made.ok() ? calls_.Settpgrp() : made;
  }

  Status RejoinGroupOf(Pid member) const override {
    const Status handed = calls_.Tctpgrp(member);
    return handed.ok() ? calls_.Settpgrp() : handed;
  }

 private:
  const TracedCalls& calls_;
};

}  // namespace

std::unique_ptr<Model> MakeBernsteinModel(const TracedCalls& calls) {
  return std::make_unique<BernsteinModel>(calls);
}

}  // namespace gno::shell

// One pipeline on its way to being a job. The model decides when each step is taken.
#pragma once

#include <vector>

#include "absl/status/statusor.h"
#include "gno/shell/jobs/launch_gate.h"
#include "gno/shell/jobs/lookout.h"
#include "gno/shell/jobs/model.h"
#include "gno/shell/jobs/stage.h"
#include "gno/shell/jobs/stage_starter.h"
#include "posix/fd.h"

namespace gno::shell {

struct LaunchPlan {
  std::vector<StageBody> stages;
  Placement placement = Placement::kForeground;
  bool in_loop = false;
  bool pipefail = false;
  ChildSignals signals = {};
  posix::UniqueFd input = {};   // For the first stage, if not the shell's own.
  posix::UniqueFd output = {};  // For the last.
};

// A pipe whose ends are clear of the standard descriptors, even where those are closed.
posix::Result<posix::PipeEnds> MakeStagePipe();

class Launch {
 public:
  Launch(LaunchPlan plan, StageStarter& starter);

  // Both return every stage's pid, or leave no stage behind. A job's stages then wait at the gate
  // for the shell to arrive.
  absl::StatusOr<std::vector<posix::Pid>> RunInShellsGroup();
  absl::StatusOr<std::vector<posix::Pid>> RunAsJob(const Model& model, LaunchGate& gate,
                                                   Lookout& lookout);

  // The steps, for the model.
  bool HasNextStage() const { return started_.size() < plan_.stages.size(); }
  posix::Result<posix::Pid> StartNextStage();
  posix::Status AwaitAllJoined();
  Placement placement() const { return plan_.placement; }
  posix::Pid first_stage() const { return started_.empty() ? posix::Pid() : started_.front(); }

 private:
  void ForwardEarlyKeys() const;
  absl::Status Abandon(posix::Error error);

  LaunchPlan plan_;
  StageStarter& starter_;
  LaunchGate* gate_ = nullptr;
  std::optional<Stage::Entry> entry_;
  std::vector<posix::Pid> started_;
  const char* failed_step_ = "cannot give the job its group";
};

}  // namespace gno::shell

// A job-control model: how a job gets its group, and how the terminal changes hands.
// bernstein_model.cpp and posix_model.cpp are all that differs between the two.
#pragma once

#include <memory>

#include "gno/shell/jobs/launch_gate.h"
#include "gno/shell/jobs/traced_calls.h"
#include "posix/ids.h"
#include "posix/result.h"

namespace gno::shell {

class Launch;

enum class Placement { kForeground, kBackground };

// What a stage knows of its job as it joins.
struct Newcomer {
  bool is_first() const { return first_stage == posix::Pid(); }

  posix::Pid first_stage;  // Pid() for the first stage itself.
  Placement placement = Placement::kForeground;
  LaunchGate::Ticket ticket = {};
};

class Model {
 public:
  virtual ~Model() = default;

  // In the shell: starts every stage. They wait at the gate until this has returned.
  virtual posix::Status StartJob(Launch& launch) const = 0;
  // In each stage, before the gate.
  virtual posix::Status JoinJob(const Newcomer& stage) const = 0;

  // Gives the terminal to the group that `member` is in.
  virtual posix::Status HandTerminalTo(posix::Pid member) const = 0;

  // At start-up: moves the shell, and the terminal, to a new group.
  virtual posix::Status TakeOwnGroup() const = 0;
  // On the way out: moves both to the group that `member` is in.
  virtual posix::Status RejoinGroupOf(posix::Pid member) const = 0;
};

enum class ModelKind { kBernstein, kPosix };

std::unique_ptr<Model> MakeBernsteinModel(const TracedCalls& calls);
std::unique_ptr<Model> MakePosixModel(const TracedCalls& calls);

}  // namespace gno::shell

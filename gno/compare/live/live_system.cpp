#include "gno/compare/live/live_system.h"

#include "absl/strings/str_cat.h"
#include "gno/compare/scenario/vocabulary.h"
#include "gno/gno.h"

namespace gno::compare {
namespace {

absl::Status Broken(const char* doing, posix::Error error) {
  const char* const cause = error.number == ENOSYS
                                ? "there is no usable list of processes, such as /proc"
                                : error.Describe();
  return absl::UnavailableError(absl::StrCat("cannot ", doing, ": ", cause));
}

// What a login shell does to start a job.
std::vector<Step> StartUpSteps(Cast cast) {
  std::vector<Step> steps;
  for (const TerminalId id : cast.terminals()) {
    if (id != kFirstTerminal) steps.push_back({.action = Action::kClose, .terminal = id});
  }
  steps.push_back({.action = Action::kFork, .target = kFirstProcess});
  steps.push_back({.action = Action::kSetpgid, .target = kFirstProcess, .leader = kFirstProcess});
  steps.push_back({.action = Action::kTcsetpgrp, .leader = kFirstProcess});
  return steps;
}

}  // namespace

absl::StatusOr<std::unique_ptr<LiveSystem>> LiveSystem::Boot(Rules rules, Naming naming,
                                                             Cast cast) {
  auto system = std::make_unique<LiveSystem>(rules, naming, cast);
  if (absl::Status started = system->Start(); !started.ok()) return started;
  return system;
}

absl::Status LiveSystem::Start() {
  const posix::Status started = troupe_.Start(terminals_);
  if (!started.ok()) return Broken("start a process on a pseudo-terminal", started.error());
  for (const Step& step : StartUpSteps(cast_)) {
    const absl::StatusOr<Outcome> outcome = Perform(step);
    if (!outcome.ok()) return outcome.status();
    if (*outcome != Outcome::kOk) {
      return absl::UnavailableError("cannot start the first process: " + NameOf(*outcome));
    }
  }
  return {};
}

absl::StatusOr<Outcome> LiveSystem::Perform(const Step& step) {
  if (step.action != Action::kForward) return PerformAndSettle(step);
  // Sent together, one signal would race with the effects of another.
  for (const Word<int>& word : kSignalWords) {
    if (!step.signals.Contains(word.meaning)) continue;
    absl::StatusOr<Outcome> outcome =
        PerformAndSettle({.action = step.action, .actor = step.actor, .signals = {word.meaning}});
    if (!outcome.ok() || *outcome != Outcome::kOk) return outcome;
  }
  return Outcome();
}

absl::StatusOr<Outcome> LiveSystem::PerformAndSettle(const Step& step) {
  const bool by_process = IsByProcess(step.action);
  const Life& actor = troupe_[step.actor].life;
  if (by_process && actor != Life::kRunning) return Outcome::kNotRun;
  const posix::Result<Outcome> outcome =
      by_process ? Order(step) : terminals_[step.terminal].Perform(step);
  if (!outcome.ok()) return Broken("take a step", outcome.error());
  const posix::Status settled = troupe_.Settle();
  if (!settled.ok()) return Broken("follow the processes", settled.error());

  if (!by_process || step.action == Action::kExit || actor == Life::kRunning) return *outcome;
  if (actor == Life::kStopped) return Outcome::kStopped;
  if (troupe_[step.actor].signal != 0) return Outcome::kKilled;
  return absl::UnavailableError("a process exited that was not told to");
}

posix::Result<Outcome> LiveSystem::Order(const Step& step) {
  const posix::Pty& pty = terminals_[step.terminal].pty();
  Command command{.step = step,
                  .dialect = rules_ == Rules::kKernel ? GNO_DIALECT_KERNEL : GNO_DIALECT_MANUAL,
                  .naming = naming_ == Naming::kLeader ? GNO_NAMING_LEADER : GNO_NAMING_STABLE,
                  .terminal = pty.slave.get()};
  pty.slave_path.copy(command.terminal_path, sizeof command.terminal_path - 1);
  return troupe_.Order(command);
}

absl::StatusOr<Snapshot> LiveSystem::Look() const {
  Snapshot snapshot;
  for (const ProcessId id : cast_.processes()) {
    const Troupe::Member& member = troupe_[id];
    snapshot.processes[id] = {member.life, member.signal,
                              IsAlive(member.life) ? member.info.group : kNoGroup};
  }
  for (const TerminalId id : cast_.terminals()) snapshot.terminals[id] = terminals_[id].Group();
  snapshot.CountGroups();
  for (const TerminalId id : cast_.terminals()) {
    if (rules_ == Rules::kPosix || terminals_[id].Owner() == posix::Sid()) continue;
    const posix::Status counted = TakeCountsFromLibgno(id, snapshot);
    if (!counted.ok()) return Broken("read libgno's table", counted.error());
  }
  snapshot.sessions = LookAtSessions();
  snapshot.RenameGroups([this](posix::Pgid group) {
    if (const auto founder = ProcessWith(LeaderOf(group))) return GroupNamedAfter(*founder);
    return group == kNoGroup ? group : posix::Pgid(kFirstNamelessGroup.value() + group.value());
  });
  return snapshot;
}

// For the groups of the terminal's session, it is libgno's own table that is shown and tested.
posix::Status LiveSystem::TakeCountsFromLibgno(TerminalId terminal, Snapshot& snapshot) const {
  std::array<gno_pgrp, kMostProcesses + kMostTerminals + 1> rows;
  const int size = gno_pgrp_table(terminals_[terminal].pty().master.get().value(), rows.data(),
                                  static_cast<int>(rows.size()));
  if (size < 0) return posix::Error{errno};
  if (static_cast<size_t>(size) > rows.size()) return posix::Error{EOVERFLOW};

  std::erase_if(snapshot.groups, [&](const GroupCounts& counts) {
    for (const ProcessId id : cast_.processes()) {
      if (snapshot.processes[id].group != counts.group) continue;
      return troupe_[id].info.session == terminals_[terminal].Owner();
    }
    return counts.group == snapshot.terminals[terminal];
  });
  for (const gno_pgrp& row : std::span(rows).first(static_cast<size_t>(size))) {
    const posix::Pgid group(row.pgid);
    if (group == troupe_[kLogin].info.group) continue;
    snapshot.groups.push_back({group, row.tty_refs, row.process_refs});
  }
  return {};
}

Sessions LiveSystem::LookAtSessions() const {
  Sessions sessions;
  for (const ProcessId id : cast_.processes()) {
    if (!IsAlive(troupe_[id].life)) continue;
    sessions.leaders[id] = ProcessWith(LeaderOf(troupe_[id].info.session));
    sessions.orphaned[id] = IsOrphaned(troupe_[id].info.group);
  }
  for (const TerminalId id : cast_.terminals()) {
    sessions.owners[id] = ProcessWith(LeaderOf(terminals_[id].Owner()));
  }
  return sessions;
}

PerProcess<bool> LiveSystem::UnreapedOrphans() const {
  PerProcess<bool> unreaped;
  for (const ProcessId id : cast_.processes()) unreaped[id] = troupe_[id].unreaped;
  return unreaped;
}

std::optional<ProcessId> LiveSystem::ProcessWith(posix::Pid pid) const {
  for (const ProcessId id : cast_.processes_and_login()) {
    if (troupe_[id].life != Life::kUnborn && troupe_[id].info.pid == pid) return id;
  }
  return std::nullopt;
}

bool LiveSystem::IsOrphaned(posix::Pgid group) const {
  for (const ProcessId id : cast_.processes()) {
    const posix::ProcessInfo& member = troupe_[id].info;
    if (!IsAlive(troupe_[id].life) || member.group != group) continue;
    for (const ProcessId other : cast_.processes_and_login()) {
      const posix::ProcessInfo& parent = troupe_[other].info;
      if (parent.pid == member.parent && parent.session == member.session &&
          parent.group != group) {
        return false;
      }
    }
  }
  return true;
}

}  // namespace gno::compare

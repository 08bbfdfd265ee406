#include "gno/compare/live/troupe.h"

#include <climits>

#include "gno/compare/live/patience.h"
#include "posix/dispositions.h"
#include "posix/input.h"
#include "posix/process.h"
#include "posix/supervision.h"

namespace gno::compare {
namespace {

using posix::Pid;
using posix::Result;
using posix::Status;
using HostState = posix::ProcessInfo::State;

// Stands in for a process that is gone, whose own pid may by now be a stranger's.
constexpr Pid kNobody{INT_MAX};

Status OpenPipe(posix::PipeEnds& ends) {
  Result<posix::PipeEnds> pipe = posix::Pipe();
  if (pipe.ok()) ends = std::move(*pipe);
  return pipe.status();
}

// In the first puppet: keeps `own` through exec, and closes the driver's end.
void Inherit(posix::Fd own, posix::UniqueFd& drivers) {
  if (!posix::Dup2(own, own).ok()) posix::Exit(EXIT_FAILURE);
  drivers.Reset();
}

Life LifeFrom(HostState state) {
  if (state == HostState::kDead) return Life::kZombie;
  return state == HostState::kStopped ? Life::kStopped : Life::kRunning;
}

}  // namespace

// Parents have lower ids than their children, so each puppet is this process's child in its turn.
Troupe::~Troupe() {
  for (Pipes& pipes : pipes_) pipes = {};
  for (const Member& member : members_) {
    if (member.life == Life::kUnborn || member.life == Life::kReaped) continue;
    posix::Wait(member.info.pid, WEXITED).IgnoreError();  // There is nobody left to tell.
  }
  ReapOrphans();
}

Status Troupe::OpenPipes() {
  Status opened = OpenPipe(replies_);
  for (const ProcessId id : cast_.processes_and_login()) {
    if (opened.ok()) opened = OpenPipe(pipes_[id].commands);
    if (opened.ok()) opened = OpenPipe(pipes_[id].lifeline);
  }
  return opened;
}

Strings Troupe::StringsOf(ProcessId id) const {
  return {pipes_[id].commands.read.get(), replies_.write.get(), pipes_[id].lifeline.read.get()};
}

Status Troupe::Start(PerTerminal<LiveTerminal>& terminals) {
  if (const Status opened = OpenPipes(); !opened.ok()) return opened;
  if (const Status adopting = posix::AdoptOrphans(); !adopting.ok()) return adopting;
  posix::SetDisposition(SIGCHLD, SIG_DFL);  // Ignored, it would leave no zombies to look at.
  const Result<Pid> login = posix::Fork();
  if (!login.ok()) return login.status();
  if (*login != Pid()) {
    members_[kLogin].life = Life::kRunning;
    members_[kLogin].info.pid = *login;
    return {};
  }

  Inherit(replies_.write.get(), replies_.read);
  for (const ProcessId id : cast_.processes_and_login()) {
    Inherit(pipes_[id].commands.read.get(), pipes_[id].commands.write);
    Inherit(pipes_[id].lifeline.read.get(), pipes_[id].lifeline.write);
  }
  for (const TerminalId id : cast_.terminals()) {
    terminals[id].CloseMaster();
    const posix::Fd slave = terminals[id].pty().slave.get();
    if (!posix::Dup2(slave, slave).ok()) posix::Exit(EXIT_FAILURE);
  }
  BecomeFirstPuppet(StringsOf(kLogin), terminals[kFirstTerminal].pty().slave.get());
}

Result<Outcome> Troupe::Order(Command command) {
  const Step& step = command.step;
  Member& target = members_[step.target];
  const Member& leader = members_[step.leader];
  const bool reachable =
      IsAlive(target.life) || (target.life == Life::kZombie && step.action != Action::kKillpg);
  command.kind = Command::Kind::kStep;
  command.target = reachable ? target.info.pid : kNobody;
  // A group outlives its leader, and an id from another session can only be refused.
  command.leader = leader.life == Life::kUnborn ? kNobody : leader.info.pid;
  command.child = StringsOf(step.target);

  const Result<std::optional<Reply>> reply = Exchange(step.actor, command);
  if (!reply.ok()) return reply.error();
  if (!*reply) return Outcome();
  if ((*reply)->child != Pid()) {
    target.life = Life::kRunning;
    target.info.pid = (*reply)->child;
  }
  if ((*reply)->outcome == Outcome::kReaped) target.life = Life::kReaped;
  return (*reply)->outcome;
}

Result<std::optional<Reply>> Troupe::Exchange(ProcessId id, Command command) {
  command.serial = ++serial_;
  const Status sent = posix::WriteAll(pipes_[id].commands.write.get(),
                                      {reinterpret_cast<const char*>(&command), sizeof command});
  if (!sent.ok()) return sent.error();

  for (Patience patience; !patience.exhausted();) {
    const Result<bool> answered = posix::AwaitReadable(replies_.read.get(), patience.NextPause());
    if (!answered.ok()) return answered.error();
    if (*answered) {
      Reply reply;
      const Status read =
          posix::Read(replies_.read.get(), {reinterpret_cast<char*>(&reply), sizeof reply});
      if (!read.ok()) return read.error();
      // A puppet that has been continued first answers what it was asked before it stopped.
      if (reply.serial == command.serial) return std::optional(reply);
    } else {
      // Only a parent is told of a stop, so the rest of us must look.
      const Result<posix::ProcessInfo> info = posix::InspectProcess(members_[id].info.pid);
      if (!info.ok()) return info.error();
      if (LifeFrom(info->state) != Life::kRunning) return std::optional<Reply>();
    }
  }
  return posix::Error{ETIMEDOUT};
}

// A puppet takes its signals before it answers a ping. A death can send more of them, so rounds
// go on until one changes nothing. Most steps signal nobody, and since a signal wakes its receiver
// at once, the first round need not ping a puppet that is still asleep.
Status Troupe::Settle() {
  constexpr size_t kMostRounds = 4 * kMostProcesses;
  for (size_t round = 0; round < kMostRounds; ++round) {
    bool changed = false;
    for (const ProcessId id : cast_.processes_and_login()) {
      const Life before = members_[id].life;
      if (!IsAlive(before)) continue;
      Status refreshed = Refresh(id);
      const bool undisturbed = round == 0 && members_[id].info.state == HostState::kSleeping;
      if (refreshed.ok() && members_[id].life == Life::kRunning && !undisturbed) {
        refreshed = Exchange(id, {}).status();
        if (refreshed.ok()) refreshed = Refresh(id);
      }
      if (!refreshed.ok()) return refreshed;
      changed = changed || members_[id].life != before;
    }
    if (changed) continue;
    ReapOrphans();
    return {};
  }
  return posix::Error{ETIMEDOUT};
}

Status Troupe::Refresh(ProcessId id) {
  Member& member = members_[id];
  const Result<posix::ProcessInfo> info = posix::InspectProcess(member.info.pid);
  if (!info.ok()) return info.status();
  member.info = *info;
  if (std::exchange(member.life, LifeFrom(info->state)) == LifeFrom(info->state)) return {};
  const Result<int> signal = member.life == Life::kRunning ? 0 : posix::LastSignalOf(info->pid);
  member.signal = signal.value_or(0);
  return signal.status();
}

// Does init's job. That takes in any zombie that held a group for libgno.
void Troupe::ReapOrphans() {
  for (;;) {
    const Result<posix::ChildEvent> ended = posix::Wait(posix::kAnyChild, WEXITED | WNOHANG);
    if (!ended.ok() || ended->pid == Pid()) return;
    for (Member& member : members_) {
      if (member.info.pid == ended->pid) member.life = Life::kReaped;
    }
  }
}

}  // namespace gno::compare

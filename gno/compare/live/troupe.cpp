#include "gno/compare/live/troupe.h"

#include <climits>
#include <thread>

#include "gno/compare/kernels/kernel.h"
#include "gno/compare/live/patience.h"
#include "posix/input.h"
#include "posix/process.h"
#include "posix/signals.h"
#include "posix/supervision.h"

namespace gno::compare {
namespace {

using posix::Pid;
using posix::Result;
using HostState = posix::ProcessInfo::State;

// Stands in for a process that is gone, whose own pid may by now be a stranger's.
constexpr Pid kNobody{INT_MAX};

posix::Status OpenPipe(posix::PipeEnds& ends) {
  Result<posix::PipeEnds> pipe = posix::Pipe();
  if (pipe.ok()) ends = std::move(*pipe);
  return pipe.status();
}

// In the first puppet, for a descriptor that must last through exec.
void Keep(posix::Fd fd) {
  if (!posix::Dup2(fd, fd).ok()) posix::Exit(EXIT_FAILURE);
}

Life LifeFrom(HostState state) {
  if (state == HostState::kDead) return Life::kZombie;
  return state == HostState::kStopped ? Life::kStopped : Life::kRunning;
}

// Init may have reaped an orphan already.
Result<posix::ProcessInfo> Inspect(Pid pid) {
  const Result<posix::ProcessInfo> info = posix::InspectProcess(pid);
  if (!info.Is(ESRCH)) return info;
  posix::ProcessInfo gone;
  gone.pid = pid;
  return gone;
}

// Some inits never reap, so once one has been slow it is not waited for again.
bool InitHasReaped(Pid orphan) {
  constexpr int kMostPauses = 250;
  static int pauses_left = kMostPauses;
  for (; !posix::Kill(orphan, 0).Is(ESRCH); posix::Pause()) {
    if (pauses_left == 0) return false;
    --pauses_left;
  }
  if (pauses_left > 0) pauses_left = kMostPauses;
  return true;
}

}  // namespace

// Parents have lower ids than their children, so where this process adopts orphans, each puppet is
// its child in turn.
Troupe::~Troupe() {
  undertaker_.Finish();
  commands_ = {};
  for (Member& member : members_) {
    if (member.life == Life::kUnborn || member.life == Life::kReaped) continue;
    member.life = Life::kReaped;
    if (posix::Wait(member.info.pid, WEXITED).ok()) continue;
    for (Patience patience; !patience.exhausted();) {
      if (!Inspect(member.info.pid).value_or({}).live()) break;
      std::this_thread::sleep_for(patience.NextPause());
    }
  }
  ReapOrphans();
}

posix::Status Troupe::OpenPipesAndTerminals(PerTerminal<LiveTerminal>& terminals) {
  posix::Status opened = OpenPipe(replies_);
  for (const ProcessId id : cast_.processes_and_login()) {
    if (opened.ok()) opened = OpenPipe(commands_[id]);
  }
  for (const TerminalId id : cast_.terminals()) {
    if (opened.ok()) opened = terminals[id].Open();
  }
  return opened;
}

Strings Troupe::StringsOf(ProcessId id) const {
  return {commands_[id].read.get(), replies_.write.get(), last_words_};
}

posix::Status Troupe::Start(PerTerminal<LiveTerminal>& terminals) {
  posix::SetDisposition(SIGCHLD, SIG_DFL);  // Ignored, it would leave no zombies to look at.
  // An orphan that goes to init takes the cause of its death along.
  last_words_ = !posix::AdoptOrphans().ok() || !posix::LastSignalOf(posix::Getpid()).ok();
  if (const posix::Status started = undertaker_.Start(); !started.ok()) return started;
  if (const posix::Status opened = OpenPipesAndTerminals(terminals); !opened.ok()) return opened;
  const Result<Pid> login = posix::Fork();
  if (!login.ok()) return login.status();
  if (*login == Pid()) BecomeLogin(terminals);
  return Welcome(kLogin, *login);
}

void Troupe::BecomeLogin(PerTerminal<LiveTerminal>& terminals) {
  undertaker_.CloseInChild();
  replies_.read.Reset();
  Keep(replies_.write.get());
  for (const ProcessId id : cast_.processes_and_login()) {
    commands_[id].write.Reset();
    Keep(commands_[id].read.get());
  }
  for (const TerminalId id : cast_.terminals()) {
    terminals[id].CloseMaster();
    Keep(terminals[id].pty().slave.get());
  }
  BecomeFirstPuppet(StringsOf(kLogin), terminals[kFirstTerminal].pty().slave.get());
}

posix::Status Troupe::Welcome(ProcessId id, Pid pid) {
  members_[id].life = Life::kRunning;
  members_[id].info.pid = pid;
  return undertaker_.Tell(id, pid);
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
  members_[step.actor].told_to_exit = step.action == Action::kExit;

  const Result<std::optional<Reply>> reply = Exchange(step.actor, command);
  if (!reply.ok()) return reply.error();
  if (!*reply) return Outcome();
  if ((*reply)->child != Pid()) {
    target.parent = step.actor;
    if (const posix::Status told = Welcome(step.target, (*reply)->child); !told.ok())
      return told.error();
  }
  if ((*reply)->outcome == Outcome::kReaped) target.life = Life::kReaped;
  return (*reply)->outcome;
}

Result<std::optional<Reply>> Troupe::Exchange(ProcessId id, Command command) {
  command.serial = ++serial_;
  const posix::Status sent = posix::WriteAll(
      commands_[id].write.get(), {reinterpret_cast<const char*>(&command), sizeof command});
  if (!sent.ok()) return sent.error();

  for (Patience patience; !patience.exhausted();) {
    const Result<std::optional<Reply>> reply = Listen(patience.NextPause());
    // A puppet that has been continued first answers what it was asked before it stopped.
    if (!reply.ok() || (*reply && (*reply)->serial == command.serial)) return reply;
    if (*reply) continue;
    // Only a parent is told of a stop, so the rest of us must look.
    const Result<posix::ProcessInfo> info = Inspect(members_[id].info.pid);
    if (!info.ok()) return info.error();
    if (LifeFrom(info->state) != Life::kRunning) return std::optional<Reply>();
  }
  return posix::Error{ETIMEDOUT};
}

Result<std::optional<Reply>> Troupe::Listen(std::chrono::microseconds limit) {
  const Result<bool> ready = posix::AwaitReadable(replies_.read.get(), limit);
  if (!ready.ok()) return ready.error();
  if (!*ready) return std::optional<Reply>();
  Reply reply;
  const posix::Status read =
      posix::Read(replies_.read.get(), {reinterpret_cast<char*>(&reply), sizeof reply});
  if (!read.ok()) return read.error();
  for (Member& member : members_) {
    if (member.info.pid == reply.speaker) member.last_word = reply.signal;
  }
  return std::optional(reply);
}

// A puppet takes its signals before it answers a ping. A death can send more of them, so rounds
// go on until one changes nothing. Most steps signal nobody, and since a signal wakes its receiver
// at once, the first round need not ping a puppet that is still asleep.
posix::Status Troupe::Settle() {
  constexpr size_t kMostRounds = 4 * kMostProcesses;
  for (size_t round = 0; round < kMostRounds; ++round) {
    bool changed = false;
    for (const ProcessId id : cast_.processes_and_login()) {
      const Life before = members_[id].life;
      if (!IsAlive(before)) continue;
      posix::Status refreshed = Refresh(id);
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

posix::Status Troupe::Refresh(ProcessId id) {
  Member& member = members_[id];
  const Result<posix::ProcessInfo> info = Inspect(member.info.pid);
  if (!info.ok()) return info.status();
  member.info = *info;
  if (std::exchange(member.life, LifeFrom(info->state)) == LifeFrom(info->state)) return {};
  const Result<int> signal = member.life == Life::kRunning ? 0 : SignalThatStruck(member);
  if (!signal.ok()) return signal.status();
  member.signal = *signal;
  return IsAlive(member.life) ? posix::Status() : undertaker_.Tell(id, Pid());
}

Result<int> Troupe::SignalThatStruck(const Member& member) {
  if (!last_words_) return posix::LastSignalOf(member.info.pid);
  for (bool more = true; more;) {
    const Result<std::optional<Reply>> heard = Listen({});
    if (!heard.ok()) return heard.error();
    more = heard->has_value();
  }
  // Two signals leave no time for words.
  const bool spoke_of_stop = kStopSignals.Contains(member.last_word);
  if (member.life == Life::kStopped) return spoke_of_stop ? member.last_word : SIGSTOP;
  if (member.last_word != 0 && !spoke_of_stop) return member.last_word;
  return member.told_to_exit ? 0 : SIGKILL;
}

// Does init's job, as far as the host lets it. That takes in any zombie that held a group for
// libgno.
void Troupe::ReapOrphans() {
  while (posix::Wait(posix::kAnyChild, WEXITED | WNOHANG).value_or({}).pid != Pid()) continue;
  for (Member& member : members_) {
    if (member.life == Life::kZombie && HasEnded(members_[member.parent].life)) {
      member.life = Life::kReaped;
      member.unreaped = true;
    }
    if (member.unreaped) member.unreaped = !InitHasReaped(member.info.pid);
  }
}

}  // namespace gno::compare

#include "gno/shell/jobs/signals.h"

#include "posix/input.h"
#include "posix/signals.h"

namespace gno::shell {

using posix::SignalSet;

namespace {

SignalSet CaughtIn(Signals::Role role) {
  if (role == Signals::Role::kScript) return {SIGCHLD};
  // Keys are noted, not ignored, so that one pressed just before a launch can reach the job.
  const SignalSet with_job_control{SIGCHLD, SIGHUP, SIGCONT, SIGINT, SIGTSTP};
  if (role == Signals::Role::kScriptWithJobControl) return with_job_control | SignalSet{SIGTERM};
  return with_job_control | SignalSet{SIGQUIT, SIGWINCH};
}

SignalSet IgnoredIn(Signals::Role role) {
  if (role == Signals::Role::kScript) return {};
  if (role == Signals::Role::kScriptWithJobControl) return {SIGTTIN, SIGTTOU};
  return {SIGTTIN, SIGTTOU, SIGTERM, SIGPIPE};
}

}  // namespace

void ChildSignals::Apply() const {
  posix::SetDisposition(to_default, SIG_DFL);
  posix::SetDisposition(to_ignore, SIG_IGN);
}

Signals::Signals(Role role) : role_(role) {
  for (int signal = 1; signal <= posix::kLastSignal; ++signal) {
    if (posix::IsIgnored(signal)) ignored_.Add(signal);
  }
  locked_ = inherited_ = ignored_ - SignalSet{SIGCHLD};
  if (role == Role::kInteractive) {
    // As in dash and bash, its jobs can be stopped whatever it was told. And it honours nohup.
    inherited_ = inherited_ - kStopSignals - SignalSet{SIGCONT, SIGWINCH};
    locked_ = inherited_ & SignalSet{SIGHUP};
  }
  SetRole(role);
  posix::SetSignalMask({});
}

void Signals::SetRole(Role role) {
  role_ = role;
  for (int signal = 1; signal <= posix::kLastSignal; ++signal) Install(signal);
}

void Signals::EnterSubshell() {
  ignored_ = ignored_ - ForChild().to_default;
  caught_ = trapped_ = {};
  // The launch may have added these, for a job in the shell's own group.
  for (const int signal : {SIGINT, SIGQUIT, SIGTSTP, SIGTTIN, SIGTTOU}) {
    if (posix::IsIgnored(signal)) ignored_.Add(signal);
  }
  inherited_ = ignored_;
  if (parents_traps_.empty()) parents_traps_ = traps_;
  std::erase_if(traps_, [](const auto& trap) { return !trap.second.empty(); });
  noted_ = SignalSet();
  role_ = Role::kScript;
  Install(SIGCHLD);
}

void Signals::SetTrap(int signal, std::optional<std::string> action) {
  parents_traps_.clear();
  if (action) {
    traps_[signal] = *std::move(action);
  } else {
    traps_.erase(signal);
  }
  if (signal == 0 || locked_.Contains(signal)) return;
  inherited_.Remove(signal);
  Trap(signal) != nullptr ? trapped_.Add(signal) : trapped_.Remove(signal);
  Install(signal);
}

const std::string* Signals::Trap(int signal) const {
  const auto trap = traps_.find(signal);
  if (trap == traps_.end() || trap->second.empty()) return nullptr;
  return locked_.Contains(signal) ? nullptr : &trap->second;
}

bool Signals::HasTraps() const { return Trap(0) != nullptr || !trapped_.empty(); }

ChildSignals Signals::ForChild() const {
  SignalSet stay_ignored = inherited_;
  for (const auto& [signal, action] : traps_) {
    if (signal != 0 && signal != SIGCHLD && action.empty()) stay_ignored.Add(signal);
  }
  return {.to_default = (caught_ | ignored_) - stay_ignored, .to_ignore = {}};
}

void Signals::Reinstall(int signal) const {
  const auto uncaught = ignored_.Contains(signal) ? SIG_IGN : SIG_DFL;
  posix::SetDisposition(signal, caught_.Contains(signal) ? Note : uncaught);
}

void Signals::Note(int signal) {
  SignalSet before = noted_;
  while (!noted_.compare_exchange_weak(before, before | SignalSet{signal})) {
  }
}

bool Signals::Take(int signal) {
  SignalSet before = noted_;
  while (before.Contains(signal)) {
    if (noted_.compare_exchange_weak(before, before - SignalSet{signal})) return true;
  }
  return false;
}

bool Signals::TakeUnlessTrapped(int signal) const {
  return Trap(signal) != nullptr ? Noted().Contains(signal) : Take(signal);
}

void Signals::ForgetQuitAndStop() {
  for (const int key : {SIGQUIT, SIGTSTP}) {
    if (!trapped_.Contains(key)) Take(key);
  }
}

// Both waits look at the notes with the signals blocked, or one could slip in before the sleep.

void Signals::Await(SignalSet wanted) const {
  const posix::ScopedSignalBlock blocked(caught_);
  if (!(Noted() & wanted).empty()) return;
  if (const std::optional<int> signal = posix::TakeSignal(caught_)) Note(*signal);
}

posix::Status Signals::AwaitReadable(posix::Fd fd, SignalSet wanted) const {
  const posix::ScopedSignalBlock blocked(caught_);
  while ((Noted() & wanted).empty()) {
    const posix::Status ready = posix::AwaitReadableUnder(fd, {});
    if (ready.Is(EINTR)) continue;
    if (!ready.ok()) return ready;
    // With input ready, signals stay pending. Keys typed after a ^C must not overtake it.
    if ((posix::PendingSignals() & wanted).empty()) return {};
    break;
  }
  return posix::Error{EINTR};
}

void Signals::Install(int signal) {
  if (inherited_.Contains(signal)) return;
  const auto trap = traps_.find(signal);
  bool ignore = IgnoredIn(role_).Contains(signal);
  bool catch_it = CaughtIn(role_).Contains(signal);
  // The shell could neither reap its children nor take its terminal back without these.
  const bool needed = signal == SIGCHLD || (signal == SIGTTOU && ignore);
  if (trap != traps_.end() && !needed) {
    ignore = trap->second.empty();
    catch_it = !ignore;
  }
  if (ignore == ignored_.Contains(signal) && catch_it == caught_.Contains(signal)) return;
  caught_.Remove(signal);
  ignored_.Remove(signal);
  if (catch_it) caught_.Add(signal);
  if (ignore) ignored_.Add(signal);
  Reinstall(signal);
}

}  // namespace gno::shell

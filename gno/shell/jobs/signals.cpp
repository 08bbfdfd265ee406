#include "gno/shell/jobs/signals.h"

#include <poll.h>

#include <atomic>

#include "posix/dispositions.h"

namespace gno::shell {

using posix::SignalSet;

namespace {

std::atomic<SignalSet> noted;
static_assert(decltype(noted)::is_always_lock_free);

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
    if (!posix::IsIgnored(signal)) continue;
    ignored_.Add(signal);
    // An interactive shell starts afresh, except that it honours nohup.
    const bool kept = role == Role::kInteractive ? signal == SIGHUP : signal != SIGCHLD;
    if (kept) ignored_on_entry_.Add(signal);
  }
  SetRole(role);
  posix::SetSignalMask({});
}

void Signals::SetRole(Role role) {
  role_ = role;
  for (int signal = 1; signal <= posix::kLastSignal; ++signal) Install(signal);
}

void Signals::EnterSubshell() {
  std::erase_if(traps_, [](const auto& trap) { return !trap.second.empty(); });
  caught_ = {};
  ignored_ = ignored_on_entry_ = {};
  for (int signal = 1; signal <= posix::kLastSignal; ++signal) {
    if (!posix::IsIgnored(signal)) continue;
    ignored_.Add(signal);
    if (!traps_.contains(signal)) ignored_on_entry_.Add(signal);
  }
  noted = SignalSet();
  SetRole(Role::kScript);
}

void Signals::SetTrap(int signal, std::optional<std::string> action) {
  if (action) {
    traps_[signal] = *std::move(action);
  } else {
    traps_.erase(signal);
  }
  if (signal != 0) Install(signal);
}

const std::string* Signals::Trap(int signal) const {
  const auto trap = traps_.find(signal);
  if (trap == traps_.end() || trap->second.empty()) return nullptr;
  return ignored_on_entry_.Contains(signal) ? nullptr : &trap->second;
}

SignalSet Signals::Trapped() const {
  SignalSet trapped;
  for (const auto& [signal, action] : traps_) {
    if (signal != 0 && Trap(signal) != nullptr) trapped.Add(signal);
  }
  return trapped;
}

bool Signals::HasTraps() const { return Trap(0) != nullptr || !Trapped().empty(); }

ChildSignals Signals::ForChild() const {
  SignalSet stay_ignored = ignored_on_entry_;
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
  SignalSet before = noted;
  while (!noted.compare_exchange_weak(before, before | SignalSet{signal})) {
  }
}

SignalSet Signals::Noted() { return noted; }

bool Signals::Take(int signal) {
  SignalSet before = noted;
  while (before.Contains(signal)) {
    if (noted.compare_exchange_weak(before, before - SignalSet{signal})) return true;
  }
  return false;
}

bool Signals::TakeUnlessTrapped(int signal) const {
  return Trap(signal) != nullptr ? Noted().Contains(signal) : Take(signal);
}

// Both waits look at the notes with the signals blocked, or one could slip in before the sleep.

void Signals::Await(SignalSet wanted) const {
  const posix::ScopedSignalBlock blocked(caught_);
  if (!(Noted() & wanted).empty()) return;
  if (const std::optional<int> signal = posix::TakeSignal(caught_)) Note(*signal);
}

posix::Status Signals::AwaitReadable(posix::Fd fd, SignalSet wanted) const {
  const posix::ScopedSignalBlock blocked(caught_);
  sigset_t none;
  sigemptyset(&none);
  pollfd readable{fd.value(), POLLIN, 0};
  while ((Noted() & wanted).empty()) {
    if (ppoll(&readable, 1, nullptr, &none) < 0) {
      if (errno != EINTR) return posix::Error{errno};
      continue;
    }
    // With input ready, ppoll leaves signals pending. Keys typed after a ^C must not overtake it.
    if ((posix::PendingSignals() & wanted).empty()) return {};
    break;
  }
  return posix::Error{EINTR};
}

void Signals::Install(int signal) {
  if (ignored_on_entry_.Contains(signal)) return;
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

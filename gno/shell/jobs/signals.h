// The shell's signals: what each does in the shell, and what it will do in a child.
//
// The one handler only notes the signal. The shell acts on it between commands.
#pragma once

#include <atomic>
#include <chrono>
#include <map>
#include <optional>
#include <string>

#include "posix/ids.h"
#include "posix/result.h"
#include "posix/signals.h"

namespace gno::shell {

// What ^C, ^\ and ^Z send.
inline constexpr posix::SignalSet kKeySignals{SIGINT, SIGQUIT, SIGTSTP};
inline constexpr posix::SignalSet kStopSignals{SIGTSTP, SIGTTIN, SIGTTOU};
// Where the shell catches one of these and has no trap for it, it gives up what it is doing.
inline constexpr posix::SignalSet kEndingSignals{SIGINT, SIGHUP, SIGTERM};

// The changes that turn the shell's dispositions into a child's.
struct ChildSignals {
  posix::SignalSet to_default;
  posix::SignalSet to_ignore;

  // Safe between fork and exec. Leaves the mask alone.
  void Apply() const;
};

class Signals {
 public:
  enum class Role { kScript, kScriptWithJobControl, kInteractive };

  // Also unblocks whatever the shell inherited blocked.
  explicit Signals(Role role);
  Role role() const { return role_; }
  void SetRole(Role role);
  // For a forked child that has applied ForChild: traps are forgotten, ignored signals stay so.
  void EnterSubshell();

  // An empty action ignores the signal, and none restores the default. Zero stands for EXIT.
  void SetTrap(int signal, std::optional<std::string> action);
  const std::map<int, std::string>& traps() const { return traps_; }
  // The action to run for the signal, or null.
  const std::string* Trap(int signal) const;
  posix::SignalSet Trapped() const { return trapped_; }
  bool HasTraps() const;
  // What `trap` lists. A subshell shows its parent's until it sets one, so that $(trap) works.
  const std::map<int, std::string>& listed_traps() const {
    return parents_traps_.empty() ? traps_ : parents_traps_;
  }
  // The signals that end a wait for input or for a FIFO's other end.
  posix::SignalSet Interruptions() const {
    return (kEndingSignals | trapped_) - posix::SignalSet{SIGCHLD};
  }
  bool CatchesAny(posix::SignalSet signals) const { return !(caught_ & signals).empty(); }

  ChildSignals ForChild() const;
  // Gives a signal the shell's own disposition again, after it was changed for a moment.
  void Reinstall(int signal) const;

  // Signals are delivered to the process, so these are static.
  static void Note(int signal);
  static posix::SignalSet Noted() { return noted_; }
  static bool MustGiveUp() { return !(Noted() & (kEndingSignals - trapped_)).empty(); }
  static bool Take(int signal);
  // The same, but leaves the note for the signal's trap, if it has one.
  bool TakeUnlessTrapped(int signal) const;
  // Drops a ^\ or ^Z that has no trap, so that it is not passed on to the next job.
  static void ForgetQuitAndStop();

  // Sleeps until a signal is noted, unless one of `wanted` is already.
  void Await(posix::SignalSet wanted) const;
  // Sleeps until `fd` is readable. EINTR if one of `wanted` is noted first.
  posix::Status AwaitReadable(posix::Fd fd, posix::SignalSet wanted) const;

 private:
  void Install(int signal);

  static inline std::atomic<posix::SignalSet> noted_;
  static_assert(decltype(noted_)::is_always_lock_free);
  static inline posix::SignalSet trapped_;

  Role role_;
  std::map<int, std::string> traps_;
  std::map<int, std::string> parents_traps_;
  // Ignored since this shell began, and so for its children. Any `trap` on one ends that, unless it
  // is locked as well.
  posix::SignalSet inherited_;
  posix::SignalSet locked_;
  // What the host has been told.
  posix::SignalSet caught_;
  posix::SignalSet ignored_;
};

}  // namespace gno::shell

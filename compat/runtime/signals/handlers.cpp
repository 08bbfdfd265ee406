// Signal handlers. The host calls Dispatch, and Dispatch calls the program's handler as GNO would.
#include <sys/wait.h>

#include "compat/runtime/entry.h"
#include "compat/runtime/ipc/sleeper.h"
#include "compat/runtime/process/process.h"
#include "posix/process.h"
#include "posix/signals.h"

namespace gno::compat {
namespace {

using Handler = void (*)(int);

void Run(Process& process, int number, siginfo_t* info, void* context) {
  const struct sigaction action = process.actions[number];
  if (action.sa_handler == SIG_DFL || action.sa_handler == SIG_IGN) return;
  if ((static_cast<unsigned>(action.sa_flags) & SA_RESETHAND) != 0) process.actions[number] = {};
  ++process.handlers_run;
  if (number != SIGCHLD) ++process.other_handlers_run;
  // First, since the handler may never return, or may itself sleep.
  if (Sleeper* const sleeper = process.sleeper.exchange(nullptr)) sleeper->Wake();
  // The second argument is GNO's `code`, which is always zero.
  action.sa_sigaction(number, (action.sa_flags & SA_SIGINFO) != 0 ? info : nullptr, context);
}

bool HasNewsOfChild() {
  const auto event = posix::Wait(posix::kAnyChild, WEXITED | WSTOPPED | WNOHANG | WNOWAIT);
  return event.ok() && event->pid != posix::Pid();
}

// GNO has only a blocking wait, so its SIGCHLD handlers call that once for each signal. The host
// also signals when a child continues, and merges signals that come together. The one would hang
// such a handler, and the other would lose it a child.
void RunForChildren(Process& process, siginfo_t* info, void* context) {
  const unsigned collected = process.children_collected;
  const bool is_from_kernel = info->si_code > 0;
  const bool was_served = collected != 0 && collected == process.collected_when_handler_ended;
  if (is_from_kernel && (info->si_code == CLD_CONTINUED || was_served) && !HasNewsOfChild()) return;

  for (unsigned before = collected;; before = process.children_collected) {
    Run(process, SIGCHLD, info, context);
    if (process.children_collected == before) return;
    process.collected_when_handler_ended = process.children_collected.load();
    if (!HasNewsOfChild()) return;
  }
}

void Dispatch(int number, siginfo_t* info, void* context) {
  const int interrupted_errno = errno;
  if (number == SIGCHLD) {
    RunForChildren(ThisProcess(), info, context);
  } else {
    Run(ThisProcess(), number, info, context);
  }
  errno = interrupted_errno;
}

struct sigaction ForHost(int number, struct sigaction action) {
  if (action.sa_handler == SIG_IGN && number == SIGCHLD) {
    action.sa_handler = SIG_DFL;  // The host would discard the children's statuses; GNO keeps them.
  } else if (action.sa_handler != SIG_IGN && action.sa_handler != SIG_DFL) {
    action.sa_sigaction = Dispatch;
    action.sa_flags |= SA_SIGINFO;
  }
  return action;
}

int Install(int number, const struct sigaction* action, struct sigaction* previous) {
  if (number <= 0 || number >= kSignalCount) return Fail(EINVAL);
  const posix::ScopedSignalBlock blocked({number});
  struct sigaction& recorded = ThisProcess().actions[number];
  struct sigaction before {};
  const struct sigaction wanted = action != nullptr ? *action : before;
  const struct sigaction host = ForHost(number, wanted);
  if (sigaction(number, action != nullptr ? &host : nullptr, &before) != 0) return -1;

  const bool is_disguised =
      before.sa_sigaction == Dispatch || (number == SIGCHLD && recorded.sa_handler == SIG_IGN);
  if (previous != nullptr) *previous = is_disguised ? recorded : before;
  if (action != nullptr) recorded = wanted;
  return 0;
}

struct SignalVector {
  static constexpr int kOnStack = 1;
  static constexpr int kInterrupt = 2;

  Handler handler;
  int mask;
  int flags;
};

struct sigaction FromVector(const SignalVector& vector) {
  struct sigaction action {};
  action.sa_handler = vector.handler;
  action.sa_flags = ((vector.flags & SignalVector::kInterrupt) != 0 ? 0 : SA_RESTART) |
                    ((vector.flags & SignalVector::kOnStack) != 0 ? SA_ONSTACK : 0);
  for (int number = 1; number < kSignalCount; ++number) {
    if ((vector.mask >> (number - 1) & 1) != 0) sigaddset(&action.sa_mask, number);
  }
  return action;
}

SignalVector ToVector(const struct sigaction& action) {
  SignalVector vector{action.sa_handler, 0,
                      ((action.sa_flags & SA_RESTART) != 0 ? 0 : SignalVector::kInterrupt) |
                          ((action.sa_flags & SA_ONSTACK) != 0 ? SignalVector::kOnStack : 0)};
  for (int number = 1; number < kSignalCount; ++number) {
    if (sigismember(&action.sa_mask, number) == 1) vector.mask |= 1 << (number - 1);
  }
  return vector;
}

}  // namespace

GNOCC_ENTRY Handler gnocc_signal(int number, Handler handler) {
  const struct sigaction action = FromVector({handler, 0, 0});
  struct sigaction previous {};
  return Install(number, &action, &previous) == 0 ? previous.sa_handler : SIG_ERR;
}

GNOCC_ENTRY int gnocc_sigaction(int number, const struct sigaction* action,
                                struct sigaction* previous) {
  return Install(number, action, previous);
}

GNOCC_ENTRY int gnocc_sigvec(int number, const SignalVector* vector, SignalVector* previous) {
  const struct sigaction action = FromVector(vector != nullptr ? *vector : SignalVector{});
  struct sigaction before {};
  if (Install(number, vector != nullptr ? &action : nullptr, &before) != 0) return -1;
  if (previous != nullptr) *previous = ToVector(before);
  return 0;
}

GNOCC_ENTRY int gnocc_siginterrupt(int number, int interrupts) {
  struct sigaction action {};
  if (Install(number, nullptr, &action) != 0) return -1;
  action.sa_flags = interrupts != 0 ? action.sa_flags & ~SA_RESTART : action.sa_flags | SA_RESTART;
  return Install(number, &action, nullptr);
}

}  // namespace gno::compat

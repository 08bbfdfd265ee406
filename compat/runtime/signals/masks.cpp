// Signal masks as 4.3BSD has them: a long in which bit n stands for signal n + 1.
#include "compat/runtime/entry.h"
#include "compat/runtime/process/process.h"
#include "posix/signals.h"

namespace gno::compat {
namespace {

// GNO does not let SIGCONT be blocked.
posix::SignalSet ToSet(long mask) {
  posix::SignalSet set;
  for (int number = 1; number < kSignalCount; ++number) {
    if ((mask >> (number - 1) & 1) != 0 && number != SIGCONT) set.Add(number);
  }
  return set;
}

long ToMask(posix::SignalSet set) {
  long mask = 0;
  for (int number = 1; number < kSignalCount; ++number) {
    if (set.Contains(number)) mask |= 1L << (number - 1);
  }
  return mask;
}

// The host also wakes for a SIGCHLD that is kept from the program, so count the program's handlers.
int PauseWith(posix::SignalSet mask) {
  {
    const posix::ScopedSignalBlock blocked(posix::SignalSet::All());
    const unsigned before = ThisProcess().handlers_run;
    while (ThisProcess().handlers_run == before) posix::Suspend(mask);
  }
  return Fail(EINTR);
}

}  // namespace

GNOCC_ENTRY long gnocc_sigblock(long mask) { return ToMask(posix::BlockSignals(ToSet(mask))); }

GNOCC_ENTRY long gnocc_sigsetmask(long mask) { return ToMask(posix::SetSignalMask(ToSet(mask))); }

GNOCC_ENTRY int gnocc_sigpause(long mask) { return PauseWith(ToSet(mask)); }

GNOCC_ENTRY int gnocc_pause() { return PauseWith(posix::BlockSignals({})); }

}  // namespace gno::compat

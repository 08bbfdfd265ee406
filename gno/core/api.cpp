// The C interface. This is the only place where the library touches errno.
#include <cerrno>

#include "gno/core/calls.h"
#include "gno/core/settings.h"
#include "gno/gno.h"
#include "posix/fixed_text.h"

// qemu-user 7.2 enters a signal handler with the stack out of line, and then faults on that.
#if __has_attribute(force_align_arg_pointer)
#define GNO_SAFE_IN_HANDLERS __attribute__((force_align_arg_pointer))
#else
#define GNO_SAFE_IN_HANDLERS
#endif

namespace {

namespace core = gno::core;
namespace posix = gno::posix;

using Description = posix::FixedText<48>;

int Fail(int number) {
  errno = number;
  return -1;
}

template <typename Body>
int Perform(int fdtty, const Description& description, Body body) {
  posix::Status outcome;
  {
    core::Call call{posix::Fd(fdtty)};
    outcome = body(call);
    call.Finish(description.view(), outcome);
  }  // Handlers that were held off run here, before errno is set.
  return outcome.ok() ? 0 : Fail(outcome.error().number);
}

}  // namespace

GNO_SAFE_IN_HANDLERS int tcnewpgrp(int fdtty) {
  return Perform(fdtty, Description("tcnewpgrp(", fdtty, ")"), core::Tcnewpgrp);
}

GNO_SAFE_IN_HANDLERS int settpgrp(int fdtty) {
  return Perform(fdtty, Description("settpgrp(", fdtty, ")"), core::Settpgrp);
}

GNO_SAFE_IN_HANDLERS int tctpgrp(int fdtty, pid_t pid) {
  return Perform(fdtty, Description("tctpgrp(", fdtty, ", ", pid, ")"),
                 [pid](core::Call& call) { return core::Tctpgrp(call, posix::Pid(pid)); });
}

GNO_SAFE_IN_HANDLERS int gno_pgrp_table(int fdtty, gno_pgrp* rows, int capacity) {
  if (capacity < 0 || (rows == nullptr && capacity > 0)) return Fail(EINVAL);
  const posix::Result<int> count = [&] {
    core::Call call{posix::Fd(fdtty)};
    const auto groups = core::PgrpTable(call, {rows, static_cast<size_t>(capacity)});
    call.ReleaseUnreferencedGroups();
    return groups;
  }();
  return count.ok() ? *count : Fail(count.error().number);
}

int gno_set_dialect(int dialect) {
  if (dialect != GNO_DIALECT_MANUAL && dialect != GNO_DIALECT_KERNEL) return Fail(EINVAL);
  return static_cast<int>(core::SetDialect(core::Dialect{dialect}));
}

int gno_get_dialect() { return static_cast<int>(core::CurrentDialect()); }

int gno_set_naming(int naming) {
  if (naming != GNO_NAMING_STABLE && naming != GNO_NAMING_LEADER) return Fail(EINVAL);
  return static_cast<int>(core::SetNaming(core::Naming{naming}));
}

int gno_get_naming() { return static_cast<int>(core::CurrentNaming()); }

// Weak, since a program that links the static library may well have this name for its own.
__attribute__((weak)) int setdebug(int options) {
  constexpr int kKnownOptions = dbgGSOS | dbgPATH | dbgERROR | dbgSIG | dbgSYSCALL | dbgPBLOCK;
  if ((options & ~kKnownOptions) != 0) return Fail(EINVAL);
  return core::SetDebugOptions(options);
}

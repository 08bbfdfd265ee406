// The list of processes on macOS and FreeBSD, from sysctl.
#if defined(__APPLE__) || defined(__FreeBSD__)  // No other host has the headers.

// clang-format off: these need each other in this order.
#include <sys/param.h>
#include <sys/proc.h>
#include <sys/stat.h>
#include <sys/sysctl.h>
#include <sys/types.h>
#ifdef __FreeBSD__
#include <sys/user.h>
#endif
// clang-format on

#include <cstring>

#include "posix/portable/libc_call.h"
#include "posix/process.h"
#include "posix/process_list.h"
#include "posix/supervision.h"

namespace gno::posix {
namespace {

ProcessInfo Describe(pid_t pid, pid_t parent, pid_t group, int state, const sigset_t& ignored) {
  using enum ProcessInfo::State;
  ProcessInfo info{Pid(pid), Pid(parent), Pgid(group), Getsid(Pid(pid)).value_or({}), kRunning};
  info.zombie = state == SZOMB;
  if (state == SSLEEP) info.state = kSleeping;
  if (state == SSTOP) info.state = kStopped;
  // These kernels also list as ignored the signals that do nothing by default.
  const SignalSet harmless{SIGCHLD, SIGCONT, SIGINFO, SIGIO, SIGURG, SIGWINCH};
  if (info.zombie || FromHostSet(ignored) - harmless == kExtrasIgnore) info.state = kDead;
  return info;
}

#ifdef __APPLE__
constexpr int kEveryProcess = KERN_PROC_ALL;
ProcessInfo Describe(const kinfo_proc& entry) {
  return Describe(entry.kp_proc.p_pid, entry.kp_eproc.e_ppid, entry.kp_eproc.e_pgid,
                  entry.kp_proc.p_stat, entry.kp_proc.p_sigignore);
}
#else
constexpr int kEveryProcess = KERN_PROC_PROC;  // KERN_PROC_ALL lists each thread.
ProcessInfo Describe(const kinfo_proc& entry) {
  return Describe(entry.ki_pid, entry.ki_ppid, entry.ki_pgid, entry.ki_stat, entry.ki_sigignore);
}
#endif

// The size of the answer. With no room given, a generous guess at it.
Result<size_t> Ask(int question, int subject, std::span<char> room) {
  int name[] = {CTL_KERN, KERN_PROC, question, subject};
  size_t size = room.size();
  const unsigned length = question == kEveryProcess ? 3 : 4;
  const Status asked =
      CallLibc([&] { return sysctl(name, length, room.data(), &size, nullptr, 0); });
  if (!asked.ok()) return asked.error();
  return size;
}

Status TakeSnapshot(int question, int subject, ProcessList::Cursor& cursor) {
  // ENOMEM means that processes were born between the two calls.
  constexpr int kMostTries = 8;
  Result<size_t> size = Error{ENOMEM};
  for (int tries = 0; size.Is(ENOMEM) && tries < kMostTries; ++tries) {
    size = Ask(question, subject, {});
    if (!size.ok()) return size;
    Result<Mapping> room = Mapping::Private(2 * *size + sizeof(kinfo_proc));
    if (!room.ok()) return room;
    cursor.snapshot = *std::move(room);
    size = Ask(question, subject, cursor.snapshot.bytes());
  }
  cursor.filled = size.value_or(0);
  return size;
}

}  // namespace

Result<ProcessInfo> InspectProcess(Pid pid) {
  kinfo_proc entry{};
  const auto size =
      Ask(KERN_PROC_PID, pid.value(), {reinterpret_cast<char*>(&entry), sizeof entry});
  if (!size.ok()) return size.error();
  if (*size < sizeof entry) return Error{ESRCH};
  return Describe(entry);
}

// Here a trial would not do: the exit of a session leader revokes its terminal for everybody.
Result<bool> IsAnyonesTerminal(Fd tty) {
  struct stat device {};
  const Status known = CallLibc([&] { return fstat(tty.value(), &device); });
  if (!known.ok()) return known.error();
  ProcessList::Cursor users;
  const Status listed = TakeSnapshot(KERN_PROC_TTY, static_cast<int>(device.st_rdev), users);
  if (!listed.ok()) return listed.error();
  return users.filled > 0;
}

Result<int> DescriptorTableSize() { return Error{ENOSYS}; }
Result<int> LastSignalOf(Pid /*pid*/) { return Error{ENOSYS}; }

ProcessList::ProcessList(std::optional<Sid> session) : session_(session) {
  cursor_.host_hides = true;  // As FreeBSD does without see_other_uids.
  status_ = TakeSnapshot(kEveryProcess, 0, cursor_);
}

std::optional<ProcessInfo> ProcessList::Next() {
  while (cursor_.offset + sizeof(kinfo_proc) <= cursor_.filled) {
    kinfo_proc entry;
    std::memcpy(&entry, cursor_.snapshot.bytes().data() + cursor_.offset, sizeof entry);
    cursor_.offset += sizeof entry;
    const ProcessInfo info = Describe(entry);
    // getsid does not answer for a zombie, which may be all that keeps a group of the session.
    if (!session_ || info.session == *session_ || info.zombie) return info;
  }
  return std::nullopt;
}

}  // namespace gno::posix

#endif

#include "posix/linux/traced_calls.h"

#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sched.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <sys/ptrace.h>
#include <sys/syscall.h>
#include <sys/wait.h>

#include <bit>
#include <climits>
#include <cstddef>
#include <cstdint>
#include <cstring>

namespace gno::posix {
namespace {

using CallKind = TracedCall::Kind;

constexpr uint32_t kWatchedCalls[] = {
    SYS_clone,  SYS_clone3, SYS_execve, SYS_execveat, SYS_setpgid,
    SYS_setsid, SYS_kill,   SYS_wait4,  SYS_waitid,
#ifdef SYS_fork
    SYS_fork,   SYS_vfork,
#endif
};
constexpr uint32_t kWatchedRequests[] = {TIOCSPGRP, TCSETS, TCSETSW, TCSETSF};

// Zero where the memory cannot be read.
template <typename T>
T Peek(Pid thread, uint64_t address) {
  static_assert(sizeof(T) <= sizeof(long));
  const uint64_t offset = address % sizeof(long);  // The next word may be on a missing page.
  errno = 0;
  const long word = ptrace(PTRACE_PEEKDATA, thread.value(), address - offset, nullptr);
  T value{};
  if (errno == 0 && offset + sizeof value <= sizeof word) {
    std::memcpy(&value, reinterpret_cast<const char*>(&word) + offset, sizeof value);
  }
  return value;
}

std::string PeekText(Pid thread, uint64_t address) {
  std::string text;
  while (text.size() < PATH_MAX) {
    const char letter = Peek<char>(thread, address + text.size());
    if (letter == '\0') break;
    text += letter;
  }
  return text;
}

std::optional<__ptrace_syscall_info> InfoAt(Pid thread, int stop) {
  __ptrace_syscall_info info{};
  if (ptrace(PTRACE_GET_SYSCALL_INFO, thread.value(), sizeof info, &info) < 0) return std::nullopt;
  return info.op == stop ? std::optional(info) : std::nullopt;
}

std::optional<TracedCall> CloneWith(unsigned long flags) {
  if ((flags & CLONE_THREAD) != 0) return std::nullopt;
  return TracedCall{(flags & CLONE_VFORK) != 0 ? CallKind::kVfork : CallKind::kFork};
}

TracedCall Waitid(int type, int id, int options) {
  return {CallKind::kWait, type == P_PID ? id : (type == P_PGID ? -id : -1), options};
}

}  // namespace

Status SubmitToTracing() {
  constexpr uint32_t kLowHalf = std::endian::native == std::endian::big ? 4 : 0;
  constexpr sock_filter kTrace = BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_TRACE);
  constexpr sock_filter kAllow = BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW);
  std::vector<sock_filter> code;
  const auto load = [&code](uint32_t offset) {
    code.push_back(BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offset));
  };
  const auto trace_if = [&](uint32_t value) {
    code.push_back(BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, value, 0, 1));
    code.push_back(kTrace);
  };
  load(offsetof(seccomp_data, nr));
  for (const uint32_t call : kWatchedCalls) trace_if(call);
  code.push_back(BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, SYS_ioctl, 1, 0));
  code.push_back(kAllow);
  load(offsetof(seccomp_data, args) + sizeof(uint64_t) + kLowHalf);
  for (const uint32_t request : kWatchedRequests) trace_if(request);
  code.push_back(kAllow);

  const sock_fprog program{static_cast<unsigned short>(code.size()), code.data()};
  if (prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) != 0) return Error{errno};
  if (prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &program) != 0) return Error{errno};
  return {};
}

std::optional<TracedCall> ReadCall(Pid thread, uint64_t& result_address) {
  const std::optional<__ptrace_syscall_info> info = InfoAt(thread, PTRACE_SYSCALL_INFO_SECCOMP);
  if (!info) return std::nullopt;
  // The first call is made before the exec. A 32-bit program numbers its calls in another way.
  static const uint32_t native = info->arch;
  if (info->arch != native) return std::nullopt;

  const auto& arguments = info->seccomp.args;
  const auto number = [&arguments](int index) { return static_cast<int>(arguments[index]); };
  result_address = 0;
  switch (info->seccomp.nr) {
#ifdef SYS_fork
    case SYS_fork:
      return TracedCall{CallKind::kFork};
    case SYS_vfork:
      return TracedCall{CallKind::kVfork};
#endif
    case SYS_clone:
      return CloneWith(arguments[0]);
    case SYS_clone3:
      return CloneWith(Peek<unsigned long>(thread, arguments[0]));
    case SYS_execve:
      return TracedCall{.kind = CallKind::kExec, .path = PeekText(thread, arguments[0])};
    case SYS_execveat:
      return TracedCall{.kind = CallKind::kExec, .path = PeekText(thread, arguments[1])};
    case SYS_setpgid:
      return TracedCall{CallKind::kSetpgid, number(0), number(1)};
    case SYS_setsid:
      return TracedCall{CallKind::kSetsid};
    case SYS_kill:
      return TracedCall{CallKind::kKill, number(0), number(1)};
    case SYS_wait4:
      return TracedCall{CallKind::kWait, number(0), number(2)};
    case SYS_waitid:
      result_address = arguments[2] + offsetof(siginfo_t, si_pid);
      return Waitid(number(0), number(1), number(3));
    case SYS_ioctl:
      if (number(1) == TIOCSPGRP)
        return TracedCall{CallKind::kTcsetpgrp, Peek<int>(thread, arguments[2])};
      // c_lflag is the fourth of the flags.
      return TracedCall{CallKind::kTcsetattr, 0, Peek<int>(thread, arguments[2] + 3 * sizeof(int))};
    default:
      return std::nullopt;
  }
}

int ReadResult(Pid thread, uint64_t result_address) {
  const std::optional<__ptrace_syscall_info> info = InfoAt(thread, PTRACE_SYSCALL_INFO_EXIT);
  if (!info) return -ESRCH;
  const auto result = static_cast<int>(info->exit.rval);
  // From here on the numbers are the kernel's own, for a call that a signal has cut short.
  constexpr int kRestart = 512;
  if (result <= -kRestart) return -EINTR;
  return result == 0 && result_address != 0 ? Peek<int>(thread, result_address) : result;
}

}  // namespace gno::posix

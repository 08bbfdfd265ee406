#include "tests/harness/fault_injector.h"

#include <gtest/gtest.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/ptrace.h>
#include <sys/syscall.h>
#include <sys/user.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <climits>
#include <cstring>

#include "posix/process.h"
#include "posix/signals.h"
#include "tests/harness/processes.h"

namespace gno::test {

using posix::Pid;

struct FaultInjector::Report {
  static constexpr int kPending = -1;

  std::atomic<int> attach_error = kPending;
  std::optional<FailedCall> failed;
};

namespace {

// Never with one of the errors that are injected, that is.
constexpr long kNeverFail[] = {
    SYS_brk,
    SYS_clock_gettime,
    SYS_close,
    SYS_close_range,
    SYS_exit,
    SYS_exit_group,
    SYS_futex,
    SYS_getegid,
    SYS_geteuid,
    SYS_getgid,
    SYS_getpgid,
    SYS_getpid,
    SYS_uname,
    SYS_getppid,
    SYS_getsid,
    SYS_gettid,
    SYS_getuid,
    SYS_kill,
    SYS_madvise,
    SYS_munmap,
    SYS_restart_syscall,
    SYS_rseq,
    SYS_rt_sigaction,
    SYS_rt_sigpending,
    SYS_rt_sigprocmask,
    SYS_rt_sigreturn,
    SYS_sched_yield,
    SYS_set_robust_list,
    SYS_set_tid_address,
    SYS_sigaltstack,
    SYS_tgkill,
    SYS_umask,
#ifdef SYS_getpgrp
    SYS_getpgrp,
#endif
};
constexpr long kOnlyWait[] = {SYS_clock_nanosleep, SYS_nanosleep, SYS_rt_sigsuspend,
                              SYS_rt_sigtimedwait, SYS_wait4,     SYS_waitid};

bool CanFail(long number, int error) {
#ifdef GNO_SANITIZED
  // ASan maps memory for itself at any moment, and dies if it cannot.
  if (number == SYS_mmap) return false;
#endif
  if (std::count(std::begin(kOnlyWait), std::end(kOnlyWait), number) != 0) return error == EINTR;
  return std::count(std::begin(kNeverFail), std::end(kNeverFail), number) == 0;
}

#ifdef __x86_64__
constexpr bool kKnownProcessor = true;

// The kernel skips call number -1, and leaves the result register alone.
bool FailCall(pid_t tracee, int error) {
  user_regs_struct registers{};
  if (ptrace(PTRACE_GETREGS, tracee, 0L, &registers) != 0) return false;
  registers.orig_rax = ~0ULL;
  registers.rax = static_cast<unsigned long long>(-error);
  return ptrace(PTRACE_SETREGS, tracee, 0L, &registers) == 0;
}
#else
constexpr bool kKnownProcessor = false;

bool FailCall(pid_t /*tracee*/, int /*error*/) { return false; }
#endif

std::optional<FailedCall> CallBeingEntered(pid_t tracee) {
  __ptrace_syscall_info info{};
  if (ptrace(PTRACE_GET_SYSCALL_INFO, tracee, sizeof info, &info) <= 0 ||
      info.op != PTRACE_SYSCALL_INFO_ENTRY) {
    return std::nullopt;
  }
  return FailedCall{Pid(tracee),
                    static_cast<long>(info.entry.nr),
                    {info.entry.args[0], info.entry.args[1], info.entry.args[2]}};
}

long WordPointedTo(const FailedCall& call) {
  return ptrace(PTRACE_PEEKDATA, call.caller.value(), call.arguments[2], 0L);
}

void Store(const FailedCall& call, int value) {
  long word = WordPointedTo(call);
  std::memcpy(&word, &value, sizeof value);
  ptrace(PTRACE_POKEDATA, call.caller.value(), call.arguments[2], word);
}

CallRule RuleFor(Fault fault) {
  return [fault, counted = 0](const FailedCall& call) mutable -> std::optional<Answer> {
    if (!CanFail(call.number, fault.error) || ++counted < fault.nth) return std::nullopt;
    return Answer{fault.error};
  };
}

// Lets a tracee go on as it would have untraced. This fails only if it has just been killed.
void Resume(pid_t tracee, int status) {
  const int event = status >> 16;
  const long signal = WSTOPSIG(status);
  if (event == PTRACE_EVENT_EXEC) {
    ptrace(PTRACE_DETACH, tracee, 0L, 0L);
  } else if (event == PTRACE_EVENT_STOP && signal != SIGTRAP) {
    ptrace(PTRACE_LISTEN, tracee, 0L, 0L);  // Job control stopped it.
  } else {
    ptrace(PTRACE_SYSCALL, tracee, 0L, event == 0 && signal <= posix::kLastSignal ? signal : 0L);
  }
}

// False once SIGTERM has come.
bool AwaitTracee() {
  sigset_t wanted;
  sigemptyset(&wanted);
  sigaddset(&wanted, SIGCHLD);
  sigaddset(&wanted, SIGTERM);
  return sigwaitinfo(&wanted, nullptr) != SIGTERM;
}

// The tracer is a process of its own, so that the test's waits never see a tracee's stops.
// Its exit lets every tracee go.
void Trace(Pid root, const CallRule& rule, int most_answers, FaultInjector::Report& report) {
  constexpr long kOptions = PTRACE_O_TRACESYSGOOD | PTRACE_O_TRACECLONE | PTRACE_O_TRACEFORK |
                            PTRACE_O_TRACEVFORK | PTRACE_O_TRACEEXEC;
  posix::BlockSignals({SIGCHLD, SIGTERM});
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (ptrace(PTRACE_SEIZE, root.value(), 0L, kOptions) != 0 ||
      ptrace(PTRACE_INTERRUPT, root.value(), 0L, 0L) != 0) {
    report.attach_error = errno;
    return;
  }
  while (!posix::PendingSignals().Contains(SIGTERM)) {
    int status = 0;
    const pid_t tracee = waitpid(-1, &status, __WALL | WNOHANG);
    if (tracee < 0 || (tracee == 0 && !AwaitTracee())) return;
    if (tracee == 0 || !WIFSTOPPED(status)) continue;
    report.attach_error = 0;
    const std::optional<FailedCall> call = CallBeingEntered(tracee);
    const std::optional<Answer> answer = call ? rule(*call) : std::nullopt;
    if (call && answer && FailCall(tracee, answer->error)) {
      if (answer->stored) Store(*call, *answer->stored);
      report.failed = call;
      if (--most_answers == 0) return;
    }
    Resume(tracee, status);
  }
}

}  // namespace

int PointedTo(const FailedCall& call) { return static_cast<int>(WordPointedTo(call)); }

std::ostream& operator<<(std::ostream& out, const FailedCall& call) {
  return out << "system call " << call.number << std::hex << "(0x" << call.arguments[0] << ", 0x"
             << call.arguments[1] << ", 0x" << call.arguments[2] << std::dec << ") of process "
             << call.caller.value();
}

std::optional<std::string> FaultInjector::Obstacle() {
  if (!kKnownProcessor) return "faults can be injected on x86-64 only";
  const posix::Result<Pid> child = posix::Fork();
  if (!child.ok()) return child.error().Describe();
  if (*child == Pid()) _exit(ptrace(PTRACE_TRACEME, 0, 0L, 0L) == 0 ? 0 : 1);
  if (AwaitExit(*child) != 0) return "this host does not permit ptrace";
  return std::nullopt;
}

FaultInjector::FaultInjector(Pid root, Fault fault) : FaultInjector(root, RuleFor(fault), 1) {}

FaultInjector::FaultInjector(Pid root, const CallRule& rule) : FaultInjector(root, rule, INT_MAX) {}

FaultInjector::FaultInjector(Pid root, const CallRule& rule, int most_answers)
    : report_(new (mmap(nullptr, sizeof(Report), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS,
                        -1, 0)) Report) {
  const posix::Result<Pid> tracer = posix::Fork();
  EXPECT_TRUE(tracer.ok()) << tracer.error().Describe();
  if (!tracer.ok()) return;
  if (*tracer == Pid()) {
    closefrom(3);  // A pty's master, kept open here, would put off a hangup.
    Trace(root, rule, most_answers, *report_);
    _exit(0);
  }
  tracer_ = *tracer;
  EXPECT_TRUE(Eventually([this] { return report_->attach_error != Report::kPending; }));
  EXPECT_EQ(report_->attach_error, 0) << "ptrace: " << posix::Error{report_->attach_error}.Name();
}

FaultInjector::~FaultInjector() {
  Stop();
  munmap(report_, sizeof(Report));
}

std::optional<FailedCall> FaultInjector::Stop() {
  if (tracer_ != Pid()) {
    EXPECT_TRUE(posix::Kill(tracer_, SIGTERM).ok());
    EXPECT_EQ(AwaitExit(std::exchange(tracer_, Pid())), 0);
  }
  return report_->failed;
}

void ForEachFault(const std::function<bool(Fault)>& attempt) {
  constexpr int kMostCalls = 10'000;
  for (const int error : {EINTR, EAGAIN, ENOMEM, EMFILE, EIO}) {
    int nth = 1;
    for (; nth <= kMostCalls; ++nth) {
      SCOPED_TRACE(testing::Message() << "call " << nth << " gets " << posix::Error{error}.Name());
      const bool injected = attempt({nth, error});
      if (testing::Test::HasFailure()) return;
      if (!injected) break;
    }
    ASSERT_GT(nth, 1) << "no call was ever failed";
    ASSERT_LE(nth, kMostCalls) << "the calls never end";
  }
}

}  // namespace gno::test

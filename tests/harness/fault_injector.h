// Makes one system call of a running process tree fail. Linux only: it uses ptrace, so it also
// reaches code that bypasses libc.
//
//   ForEachFault([](Fault fault) {
//     ...start the program, and wait until it is idle...
//     FaultInjector injector(pid, fault);                  // The first mark.
//     ...make it work, and wait until it is done...
//     const std::optional<FailedCall> failed = injector.Stop();  // The second mark.
//     ...check the program...
//     return failed.has_value();
//   });
#pragma once

#include <functional>
#include <optional>
#include <ostream>
#include <string>

#include "posix/ids.h"

namespace gno::test {

// The `nth` call, from 1, of those that can fail. Calls such as getpid, sigprocmask and close
// are not counted, and those that only wait are counted for EINTR alone.
struct Fault {
  int nth = 1;
  int error = 0;
};

struct FailedCall {
  posix::Pid caller;
  long number = 0;  // Such as SYS_ioctl.
  unsigned long arguments[3] = {};
};

std::ostream& operator<<(std::ostream& out, const FailedCall& call);

// What a call gets instead of being made.
struct Answer {
  int error = 0;
  std::optional<int> stored = std::nullopt;  // At the address in its third argument.
};

// Sees each call as it is entered, and may answer it. It runs in a process of its own.
using CallRule = std::function<std::optional<Answer>(const FailedCall& call)>;

// For a rule: the int at the address in the call's third argument.
int PointedTo(const FailedCall& call);

class FaultInjector {
 public:
  // Why this host cannot inject faults, for GTEST_SKIP. Empty where it can.
  static std::optional<std::string> Obstacle();

  // Follows `root` and every process and thread that it starts from now on, each until it execs.
  // A call that `root` is blocked in begins again, and so is the first.
  FaultInjector(posix::Pid root, Fault fault);
  // The same, but it answers every call that `rule` does, so as to play another host.
  FaultInjector(posix::Pid root, const CallRule& rule);
  FaultInjector(const FaultInjector&) = delete;
  FaultInjector& operator=(const FaultInjector&) = delete;
  ~FaultInjector();

  // Lets the processes go. Returns the last call that was answered, if any was.
  std::optional<FailedCall> Stop();

  struct Report;

 private:
  FaultInjector(posix::Pid root, const CallRule& rule, int most_answers);

  Report* report_;  // Shared with the tracer.
  posix::Pid tracer_;
};

// For each of EINTR, EAGAIN, ENOMEM, EMFILE and EIO, tries the first call, the second and so on,
// until `attempt` says that no call was failed. Stops at the test's first failure.
void ForEachFault(const std::function<bool(Fault)>& attempt);

}  // namespace gno::test

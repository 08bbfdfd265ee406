// Processes, groups and sessions. Everything here but Fork is async-signal-safe.
#pragma once

#include <sys/wait.h>

#include <chrono>

#include "posix/ids.h"
#include "posix/result.h"

namespace gno::posix {

Pid Getpid();
Pid Getppid();
// A group or session that began outside the caller's PID namespace has the id zero.
Pgid Getpgrp();
Sid Getsid();
Result<Pgid> Getpgid(Pid pid);
Result<Sid> Getsid(Pid pid);
Status Setpgid(Pid pid, Pgid group);
Status Setsid();

// Ids below 1 give ESRCH: to the host they would mean "many processes".
Status Kill(Pid pid, int signal);
Status Killpg(Pgid group, int signal);

// Whether the host knows the group. A zombie is enough to keep it.
bool GroupExists(Pgid group);
bool IsChild(Pid pid);

using ThreadId = Id<struct ThreadTag>;
// Never zero, and unlike that of any other thread of the process.
ThreadId CurrentThread(Pid self);
// False wherever libc does not say.
bool IsOnlyThread();
// False only where the host can tell that the thread has ended.
bool MayBeOwnThread(ThreadId thread);

// Lets other processes run. A signal handler cuts it short.
void Pause(std::chrono::nanoseconds length = std::chrono::milliseconds(1));
// The same, for only as long as another is waiting for this processor.
void Yield();

// Pid() in the child.
Result<Pid> Fork();
// The same without libc's locks and fork handlers. The child keeps to async-signal-safe calls.
Result<Pid> BareFork();
[[noreturn]] void Exit(int status);
// Returns only on failure.
Error Execve(const char* path, const char* const* argv, const char* const* envp);

// Null where it is unset, and in a set-id program, whose environment is a less trusted user's.
const char* TrustedVariable(const char* name);

// A change in a child's state. `pid` is Pid() where WNOHANG found none.
struct ChildEvent {
  enum class Kind { kExited, kKilled, kDumpedCore, kStopped, kContinued };

  Pid pid;
  Kind kind = Kind::kExited;
  int value = 0;  // The exit status, or the signal.
};

inline constexpr Pid kAnyChild{-1};
// An option for Wait: also see children that raise no SIGCHLD, where the host has such.
inline constexpr int kHiddenChildrenToo = 1 << 30;

// `options` are waitid's, such as WEXITED | WSTOPPED | WNOHANG. Absorbs EINTR.
Result<ChildEvent> Wait(Pid pid, int options);

}  // namespace gno::posix

#include "posix/activity.h"

#include <dirent.h>
#include <sched.h>
#include <sys/syscall.h>

#include <algorithm>
#include <cstdlib>
#include <string>
#include <vector>

#include "posix/process_list/proc_file.h"
#include "posix/processor_time.h"

namespace gno::posix {
namespace {

using State = Activity::State;

struct BlockedCall {
  long number = -1;
  unsigned long arguments[6] = {};
};

// Empty where the thread is running after all, or may not be looked at.
std::optional<BlockedCall> BlockedCallOf(Pid thread) {
  char buffer[256];
  const std::string text(ReadProcFile(thread, "syscall", buffer).value_or({}));
  BlockedCall call;
  char* rest = nullptr;
  call.number = std::strtol(text.c_str(), &rest, 10);
  if (rest == text.c_str()) return std::nullopt;
  for (unsigned long& argument : call.arguments) argument = std::strtoul(rest, &rest, 16);
  return call;
}

State StateIn(const BlockedCall& call) {
  const auto by_pointer = [&call](int index) {
    return call.arguments[index] != 0 ? State::kDozing : State::kAsleep;
  };
  const auto by_milliseconds = [&call](int index) {
    return static_cast<int>(call.arguments[index]) >= 0 ? State::kDozing : State::kAsleep;
  };
  switch (call.number) {
    case SYS_nanosleep:
    case SYS_clock_nanosleep:
      return State::kNapping;
    case SYS_restart_syscall:  // Any of these, resumed after a signal.
      return State::kDozing;
    case SYS_ppoll:
    case SYS_rt_sigtimedwait:
      return by_pointer(2);
    case SYS_futex:
      return by_pointer(3);
#ifdef SYS_poll
    case SYS_poll:
      return by_milliseconds(2);
    case SYS_epoll_wait:
#endif
    case SYS_epoll_pwait:
      return by_milliseconds(3);
#ifdef SYS_select
    case SYS_select:
#endif
    case SYS_pselect6:
      return by_pointer(4);
    default:
      return State::kAsleep;
  }
}

bool IsVfork(const BlockedCall& call) {
#ifdef SYS_vfork
  if (call.number == SYS_vfork) return true;
#endif
  // A plain fork can also be held up, on a lock that a starved process has. libc makes none by
  // clone3.
  if (call.number == SYS_clone) return (call.arguments[0] & CLONE_VFORK) != 0;
  return call.number == SYS_clone3;
}

std::vector<Pid> ThreadsOf(Pid process) {
  std::vector<Pid> threads;
  DIR* const directory = opendir(("/proc/" + std::to_string(process.value()) + "/task").c_str());
  if (directory == nullptr) return threads;
  while (const dirent* const entry = readdir(directory)) {
    if (const auto id = ParseNumber(entry->d_name)) threads.emplace_back(static_cast<int>(*id));
  }
  closedir(directory);
  return threads;
}

Activity ActivityOfThread(Pid thread) {
  char buffer[128];
  const std::string_view letter =
      StatText(ReadProcFile(thread, "stat", buffer).value_or({}), StatField::kState);
  if (letter == "R") return {State::kBusy};
  if (letter != "S" && letter != "D") return {State::kAsleep};
  const std::optional<BlockedCall> call = BlockedCallOf(thread);
  // A parent in vfork shows as if it were waiting for a disk.
  if (letter == "D" && !(call && IsVfork(*call))) return {State::kBusy};
  if (!call) return {State::kDozing};
  return {.state = StateIn(*call), .blocked_in = call->number + 1};
}

}  // namespace

Activity ActivityOf(Pid process) {
  Activity activity;
  for (const Pid id : ThreadsOf(process)) {
    const Activity thread = ActivityOfThread(id);
    activity.state = std::max(activity.state, thread.state);
    if (id == process) activity.blocked_in = thread.blocked_in;
  }
  activity.processor_time = ProcessorTimeOf(process);
  return activity;
}

}  // namespace gno::posix

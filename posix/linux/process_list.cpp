#include "posix/process_list.h"

#include <dirent.h>

#include <cstring>

#include "posix/linux/proc_file.h"
#include "posix/linux/syscall.h"
#include "posix/process.h"

namespace gno::posix {
namespace {

// Signals 1 to 31, less SIGKILL and SIGSTOP.
constexpr int kEverySignalBlocked = 0x7ffbfeff;

ProcessInfo::State StateFromLetter(char letter) {
  switch (letter) {
    case 'Z':
    case 'X':
      return ProcessInfo::State::kDead;
    case 'T':
      return ProcessInfo::State::kStopped;
    case 'S':
      return ProcessInfo::State::kSleeping;
    default:
      return ProcessInfo::State::kRunning;
  }
}

Status CheckProcIsOurs() {
  char link[16];
  const auto size =
      As<size_t>(RestartingSyscall(SYS_readlinkat, AT_FDCWD, "/proc/self", link, sizeof link));
  if (size.Is(ENOENT) || size.Is(EINVAL)) return Error{ENOSYS};
  if (!size.ok()) return size.error();
  if (ParseNumber({link, *size}) != Getpid().value()) return Error{ENOSYS};
  return {};
}

Result<ProcessInfo> ReadStat(Pid pid) {
  char buffer[768];
  const Result<std::string_view> text = ReadProcFile(pid, "stat", buffer);
  if (!text.ok()) return text.error();
  const std::optional<ProcessInfo> info = ParseProcessStat(*text);
  if (!info) return Error{ESRCH};
  return *info;
}

bool MayBeOrphanedHelper(const ProcessInfo& info) {
  return info.state == ProcessInfo::State::kRunning && info.blocks_every_signal &&
         info.pid != Getpid() && info.pid != LeaderOf(info.session) &&
         Getsid(info.parent).value_or({}) != info.session;
}

// A helper whose parent is killed is given an exit signal, and so passes for an ordinary process
// during the moment that it has left to run. Only waiting tells the two apart.
Result<ProcessInfo> ReadSettledStat(Pid pid) {
  constexpr int kMostPauses = 1000;
  for (int pauses = 0;; ++pauses) {
    const Result<ProcessInfo> info = ReadStat(pid);
    if (!info.ok() || !MayBeOrphanedHelper(*info) || pauses == kMostPauses) return info;
    Pause();
  }
}

}  // namespace

std::optional<ProcessInfo> ParseProcessStat(std::string_view text) {
  using enum StatField;
  const auto number = [text](StatField field) {
    return static_cast<int>(StatNumber(text, field).value_or(-1));
  };
  if (number(kPid) < 0 || StatText(text, kState).empty() || !StatNumber(text, kExitSignal)) {
    return std::nullopt;
  }
  const char letter = StatText(text, kState).front();
  ProcessInfo info{Pid(number(kPid)), Pid(number(kParent)), Pgid(number(kGroup)),
                   Sid(number(kSession)), StateFromLetter(letter)};
  // A process whose first thread has ended shows as a zombie while the others run on.
  if (letter == 'Z' && number(kThreads) > 1) info.state = ProcessInfo::State::kRunning;
  info.blocks_every_signal = number(kBlockedSignals) == kEverySignalBlocked;
  if (number(kExitSignal) == 0 && info.blocks_every_signal) info.state = ProcessInfo::State::kDead;
  return info;
}

Result<ProcessInfo> InspectProcess(Pid pid) {
  if (const Status usable = CheckProcIsOurs(); !usable.ok()) return usable.error();
  return ReadStat(pid);
}

Result<bool> IsDescendant(Pid pid, Pid ancestor) {
  if (const Status usable = CheckProcIsOurs(); !usable.ok()) return usable.error();
  // No chain is longer than the most pids there can be; the bound guards against reused ones.
  constexpr int kMostProcesses = 1 << 22;
  for (int depth = 0; depth < kMostProcesses && pid.value() > 1; ++depth) {
    const Result<ProcessInfo> info = ReadStat(pid);
    if (info.Is(ESRCH)) return false;
    if (!info.ok()) return info.error();
    if (info->parent == ancestor) return true;
    pid = info->parent;
  }
  return false;
}

ProcessList::ProcessList(std::optional<Sid> session)
    : session_(session), status_(CheckProcIsOurs()) {
  if (!status_.ok()) return;
  Result<UniqueFd> directory = Open("/proc", O_RDONLY | O_DIRECTORY);
  status_ = directory.status();
  directory_ = *std::move(directory);
}

std::optional<ProcessInfo> ProcessList::Next() {
  while (const std::optional<Pid> pid = NextPid()) {
    if (session_) {
      const Result<Sid> session = Getsid(*pid);
      if (session.ok() && *session != *session_) continue;
    }
    const Result<ProcessInfo> info = session_ ? ReadSettledStat(*pid) : ReadStat(*pid);
    if (info.Is(ESRCH)) continue;  // It ended after it was listed.
    status_ = info.status();
    if (info.ok() && (!session_ || info->session == *session_)) return *info;
  }
  return std::nullopt;
}

std::optional<Pid> ProcessList::NextPid() {
  while (status_.ok()) {
    if (offset_ == filled_) {
      const auto size = As<size_t>(
          RestartingSyscall(SYS_getdents64, directory_.get(), entries_, sizeof entries_));
      status_ = size.status();
      filled_ = size.value_or(0);
      offset_ = 0;
      if (filled_ == 0) break;
    }
    const char* const entry = entries_ + offset_;
    decltype(dirent64::d_reclen) length = 0;
    std::memcpy(&length, entry + offsetof(dirent64, d_reclen), sizeof length);
    offset_ += length;
    if (const auto pid = ParseNumber(entry + offsetof(dirent64, d_name))) {
      return Pid(static_cast<int>(*pid));
    }
  }
  return std::nullopt;
}

}  // namespace gno::posix

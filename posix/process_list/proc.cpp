// The list of processes on Linux, from /proc.
#include <algorithm>
#include <cstring>

#include "posix/host_calls.h"
#include "posix/process.h"
#include "posix/process_list.h"
#include "posix/process_list/proc_file.h"
#include "posix/process_list/proc_hidden.h"
#include "posix/supervision.h"

namespace gno::posix {
namespace {

Status CheckProcIsOurs() {
  char link[16];
  const Result<size_t> size = host::Restarting([&] { return host::Readlink("/proc/self", link); });
  if (size.Is(ENOENT) || size.Is(EINVAL)) return Error{ENOSYS};
  if (!size.ok()) return size.error();
  if (ParseNumber({link, *size}) != Getpid().value()) return Error{ENOSYS};
  return {};
}

Result<ProcessStat> ReadStat(Pid pid) {
  // An emulator may make up the caller's own entry.
  if (pid == Getpid()) {
    return ProcessStat{{pid, Getppid(), Getpgrp(), Getsid(), ProcessInfo::State::kRunning}};
  }
  char buffer[768];
  const Result<std::string_view> text = ReadProcFile(pid, "stat", buffer);
  if (!text.ok()) return text.error();
  const std::optional<ProcessStat> stat = ParseProcessStat(*text);
  if (!stat) return Error{ESRCH};
  return *stat;
}

bool MayBeOrphanedHelper(const ProcessStat& stat) {
  return stat.state == ProcessInfo::State::kRunning && stat.blocks_every_signal &&
         stat.pid != LeaderOf(stat.session) && Getsid(stat.parent).value_or({}) != stat.session;
}

// A helper whose parent is killed is given an exit signal, and so passes for an ordinary process
// during the moment that it has left to run. Only waiting tells the two apart.
Result<ProcessStat> ReadSettledStat(Pid pid) {
  constexpr int kMostPauses = 1000;
  for (int pauses = 0;; ++pauses) {
    const Result<ProcessStat> stat = ReadStat(pid);
    if (!stat.ok() || !MayBeOrphanedHelper(*stat) || pauses == kMostPauses) return stat;
    Pause();
  }
}

// All that the host tells of a process whose files it hides. ESRCH if it has just ended instead.
Result<ProcessStat> DescribeHidden(Pid pid, Sid session) {
  const Result<Pgid> group = Getpgid(pid);
  if (!group.ok()) return Error{ESRCH};
  return ProcessStat{{pid, Pid(), *group, session, ProcessInfo::State::kRunning}};
}

// Pid() at the end.
Result<Pid> NextListed(ProcessList::Cursor& cursor) {
  // The layout of an entry, as in getdents64(2).
  constexpr size_t kLengthOffset = 16;
  constexpr size_t kNameOffset = 19;
  for (;;) {
    if (cursor.offset == cursor.filled) {
      const Result<size_t> size = host::Restarting(
          [&] { return host::ReadDirectory(cursor.directory.get(), cursor.buffer); });
      if (!size.ok()) return size.error();
      if (*size == 0) return Pid();
      cursor.filled = *size;
      cursor.offset = 0;
    }
    const char* const entry = cursor.buffer + cursor.offset;
    uint16_t length = 0;
    std::memcpy(&length, entry + kLengthOffset, sizeof length);
    cursor.offset += length;
    if (const auto pid = ParseNumber(entry + kNameOffset)) return Pid(static_cast<int>(*pid));
  }
}

Result<Pid> NextPid(std::optional<Sid> session, ProcessList::Cursor& cursor) {
  if (cursor.directory.valid()) {
    if (const Result<Pid> listed = NextListed(cursor); !listed.ok() || *listed != Pid()) {
      return listed;
    }
    cursor.directory.Reset();
    if (session) PlanProbes(*session, cursor);
  }
  return session ? NextUnlisted(*session, cursor).value_or(Pid()) : Pid();
}

}  // namespace

Result<ProcessInfo> InspectProcess(Pid pid) {
  if (const Status usable = CheckProcIsOurs(); !usable.ok()) return usable.error();
  const Result<ProcessStat> stat = ReadStat(pid);
  if (!stat.ok()) return stat.error();
  return ProcessInfo(*stat);
}

// Its owner may be hidden, or in another PID namespace.
Result<bool> IsAnyonesTerminal(Fd /*tty*/) { return Error{ENOSYS}; }

Result<int> DescriptorTableSize() {
  constexpr std::string_view kLabel = "\nFDSize:\t";
  if (const Status usable = CheckProcIsOurs(); !usable.ok()) return usable.error();
  char buffer[512];
  Result<std::string_view> status = ReadProcFile(Getpid(), "status", buffer);
  if (!status.ok()) return status.error();
  const size_t label = status->find(kLabel);
  if (label == status->npos) return Error{ENOSYS};
  status->remove_prefix(label + kLabel.size());
  const auto size = ParseNumber({status->data(), std::min(status->find('\n'), status->size())});
  if (!size) return Error{ENOSYS};
  return static_cast<int>(*size);
}

Result<int> LastSignalOf(Pid pid) {
  char buffer[2048];
  const Result<std::string_view> stat = ReadProcFile(pid, "stat", buffer);
  if (!stat.ok()) return stat.error();
  // An emulator that makes up the caller's own entry leaves this out.
  const std::optional<long> code = pid == Getpid() ? 0 : StatNumber(*stat, StatField::kExitCode);
  if (!code) return Error{ENOSYS};
  return WTERMSIG(static_cast<int>(*code));
}

ProcessList::ProcessList(std::optional<Sid> session)
    : session_(session), status_(CheckProcIsOurs()) {
  if (!status_.ok()) return;
  Result<UniqueFd> directory = Open("/proc", O_RDONLY | O_DIRECTORY);
  status_ = directory.status();
  cursor_.directory = *std::move(directory);
}

std::optional<ProcessInfo> ProcessList::Next() {
  while (status_.ok()) {
    const Result<Pid> pid = NextPid(session_, cursor_);
    status_ = pid.status();
    if (!pid.ok() || *pid == Pid()) break;
    if (session_ && Getsid(*pid).value_or(*session_) != *session_) continue;
    Result<ProcessStat> stat = session_ ? ReadSettledStat(*pid) : ReadStat(*pid);
    if (stat.Is(ESRCH) && session_) stat = DescribeHidden(*pid, *session_);
    if (stat.Is(ESRCH)) continue;  // It ended after it was listed.
    status_ = stat.status();
    if (stat.ok() && (!session_ || stat->session == *session_)) return *stat;
  }
  return std::nullopt;
}

}  // namespace gno::posix

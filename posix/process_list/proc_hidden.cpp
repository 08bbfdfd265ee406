#include "posix/process_list/proc_hidden.h"

#include <algorithm>

#include "posix/fixed_text.h"
#include "posix/process.h"
#include "posix/process_list/proc_file.h"

namespace gno::posix {
namespace {

constexpr int kLargestPidLimit = 1 << 22;
// Trying this many ids takes a few milliseconds.
constexpr int kFewIds = 1 << 16;

bool HidesProcesses(std::span<char> buffer) {
  constexpr std::string_view kOption = "hidepid=";
  const Result<UniqueFd> mounts = Open("/proc/self/mounts", O_RDONLY);
  if (!mounts.ok()) return false;
  for (size_t kept = 0;;) {
    const size_t size = Read(mounts->get(), buffer.subspan(kept)).value_or(0);
    if (size == 0) return false;
    const std::string_view text(buffer.data(), kept + size);
    if (text.find(kOption) != text.npos) return true;
    kept = std::min(text.size(), kOption.size());
    std::copy(text.end() - kept, text.end(), buffer.begin());
  }
}

// The number that a one-line file ends with.
std::optional<long> LastNumberIn(const char* path, std::span<char> buffer) {
  const Result<UniqueFd> file = Open(path, O_RDONLY);
  const size_t size = file.ok() ? Read(file->get(), buffer).value_or(0) : 0;
  if (size == 0) return std::nullopt;
  std::string_view line(buffer.data(), size - 1);
  line.remove_prefix(line.rfind(' ') + 1);
  return ParseNumber(line);
}

}  // namespace

void PlanProbes(Sid session, ProcessList::Cursor& cursor) {
  cursor.host_hides = HidesProcesses(cursor.buffer);
  if (!cursor.host_hides) return;
  const long limit =
      LastNumberIn("/proc/sys/kernel/pid_max", cursor.buffer).value_or(kLargestPidLimit);
  // Members are younger than their session, so their ids come between its and the newest.
  const long newest =
      LastNumberIn("/proc/loadavg", cursor.buffer).value_or(session.value() + kFewIds);
  cursor.pid_limit = static_cast<int>(limit);
  cursor.next_to_probe = session.value();
  cursor.left_to_probe =
      static_cast<int>(limit <= kFewIds ? limit : (newest - session.value() + limit) % limit + 1);
}

std::optional<Pid> NextUnlisted(Sid session, ProcessList::Cursor& cursor) {
  while (cursor.left_to_probe > 0) {
    --cursor.left_to_probe;
    const Pid pid(cursor.next_to_probe++ % cursor.pid_limit);
    if (pid == Pid()) continue;
    const Result<Sid> own = Getsid(pid);
    if (!own.ok() || *own != session) continue;
    if (Open(FixedText<32>("/proc/", pid).c_str(), O_RDONLY).Is(ENOENT)) return pid;
  }
  return std::nullopt;
}

}  // namespace gno::posix

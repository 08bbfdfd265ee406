// The files under Linux's /proc. Async-signal-safe, and uses no heap.
#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "posix/fd.h"
#include "posix/ids.h"
#include "posix/process_list.h"
#include "posix/result.h"

namespace gno::posix {

// As much of /proc/PID/NAME as fits in `buffer`. ESRCH where the process is gone, or is hidden.
Result<std::string_view> ReadProcFile(Pid pid, const char* name, std::span<char> buffer);

// The fields of /proc/PID/stat, numbered as in proc(5).
enum class StatField {
  kPid = 1,
  kState = 3,
  kParent = 4,
  kGroup = 5,
  kSession = 6,
  kTerminal = 7,
  kUserTime = 14,
  kSystemTime = 15,
  kChildrenUserTime = 16,
  kChildrenSystemTime = 17,
  kThreads = 20,
  kBlockedSignals = 32,
  kIgnoredSignals = 33,
  kExitSignal = 38,
  kExitCode = 52,
};

// Both are empty where `stat` ends before the field.
std::string_view StatText(std::string_view stat, StatField field);
std::optional<long> StatNumber(std::string_view stat, StatField field);

struct ProcessStat : ProcessInfo {
  bool blocks_every_signal = false;
};

// Reads the text of /proc/PID/stat.
std::optional<ProcessStat> ParseProcessStat(std::string_view text);

// Empty unless all of `text` is one decimal number.
std::optional<long> ParseNumber(std::string_view text);

// Two more of the back end's bare calls (see host_calls.h), which only /proc needs.
namespace host {
Result<size_t> Readlink(const char* path, std::span<char> target);
Result<size_t> ReadDirectory(Fd directory, std::span<char> entries);
}  // namespace host

}  // namespace gno::posix

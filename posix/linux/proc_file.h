// Linux only: the files under /proc. Async-signal-safe, and uses no heap.
#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "posix/fd.h"
#include "posix/ids.h"
#include "posix/result.h"

namespace gno::posix {

// Opens the file behind `fd` afresh, so that the two share no flags.
Result<UniqueFd> Reopen(Fd fd, int flags);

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
  kExitSignal = 38,
  kExitCode = 52,
};

// Both are empty where `stat` ends before the field.
std::string_view StatText(std::string_view stat, StatField field);
std::optional<long> StatNumber(std::string_view stat, StatField field);

// Empty unless all of `text` is one decimal number.
std::optional<long> ParseNumber(std::string_view text);

}  // namespace gno::posix

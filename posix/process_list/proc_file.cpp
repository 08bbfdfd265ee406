#include "posix/process_list/proc_file.h"

#include <algorithm>
#include <charconv>

#include "posix/fixed_text.h"

namespace gno::posix {
namespace {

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

// As the file shows a set: a bit for each classic signal.
constexpr int MaskOf(SignalSet signals) {
  int mask = 0;
  for (int signal = 1; signal <= kLastClassicSignal; ++signal) {
    if (signals.Contains(signal)) mask |= 1 << (signal - 1);
  }
  return mask;
}

constexpr int kEverySignalMask = MaskOf(SignalSet::All() - SignalSet{SIGKILL, SIGSTOP});
constexpr int kExtrasMask = MaskOf(kExtrasIgnore);

}  // namespace

Result<std::string_view> ReadProcFile(Pid pid, const char* name, std::span<char> buffer) {
  const Result<UniqueFd> file = Open(FixedText<32>("/proc/", pid, "/", name).c_str(), O_RDONLY);
  // The last two come from a /proc that hides other users' processes.
  if (file.Is(ENOENT) || file.Is(EACCES) || file.Is(EPERM)) return Error{ESRCH};
  if (!file.ok()) return file.error();
  const Result<size_t> size = Read(file->get(), buffer);
  if (!size.ok()) return size.error();
  return std::string_view(buffer.data(), *size);
}

std::string_view StatText(std::string_view stat, StatField field) {
  if (field != StatField::kPid) {
    // The second field, the name, may hold anything; no later field holds a parenthesis.
    size_t space = stat.rfind(')');
    for (int passed = 2; passed < static_cast<int>(field) && space != stat.npos; ++passed) {
      space = stat.find(' ', space + 1);
    }
    if (space == stat.npos) return {};
    stat.remove_prefix(space + 1);
  }
  return {stat.data(), std::min(stat.find_first_of(" \n"), stat.size())};
}

std::optional<long> StatNumber(std::string_view stat, StatField field) {
  return ParseNumber(StatText(stat, field));
}

std::optional<ProcessStat> ParseProcessStat(std::string_view text) {
  using enum StatField;
  const auto number = [text](StatField field) {
    return static_cast<int>(StatNumber(text, field).value_or(-1));
  };
  if (number(kPid) < 0 || StatText(text, kState).empty() || !StatNumber(text, kExitSignal)) {
    return std::nullopt;
  }
  const char letter = StatText(text, kState).front();
  ProcessStat stat{{Pid(number(kPid)), Pid(number(kParent)), Pgid(number(kGroup)),
                    Sid(number(kSession)), StateFromLetter(letter)}};
  // A process whose first thread has ended shows as a zombie while the others run on.
  if (letter == 'Z' && number(kThreads) > 1) stat.state = ProcessInfo::State::kRunning;
  stat.zombie = !stat.live();
  stat.blocks_every_signal = number(kBlockedSignals) == kEverySignalMask;
  const bool helper = number(kExitSignal) == 0 && stat.blocks_every_signal;
  if (helper || number(kIgnoredSignals) == kExtrasMask) stat.state = ProcessInfo::State::kDead;
  return stat;
}

std::optional<long> ParseNumber(std::string_view text) {
  long number = 0;
  const char* const end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, number);
  if (error != std::errc() || stop != end) return std::nullopt;
  return number;
}

}  // namespace gno::posix

#include "posix/linux/proc_file.h"

#include <algorithm>
#include <charconv>

#include "posix/fixed_text.h"

namespace gno::posix {

Result<UniqueFd> Reopen(Fd fd, int flags) {
  return Open(FixedText<32>("/proc/self/fd/", fd).c_str(), flags);
}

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

std::optional<long> ParseNumber(std::string_view text) {
  long number = 0;
  const char* const end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, number);
  if (error != std::errc() || stop != end) return std::nullopt;
  return number;
}

}  // namespace gno::posix

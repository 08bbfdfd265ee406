// The Miscellaneous Tools that need neither a clock nor an IIgs.
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <cstring>

#include "compat/runtime/entry.h"
#include "compat/runtime/gsos/strings.h"
#include "compat/runtime/library/streams.h"
#include "compat/runtime/terminal/console.h"

namespace gno::compat {
namespace {

void Beep() {
  WriteBytes(ConsoleDescriptor(STDERR_FILENO), "\a");  // With no terminal, nobody hears it.
  _toolErr = 0;
}

// Packed data is a series of runs. The first byte of each has its kind above a count less one.
enum RunKind : int { kLiteral, kOneByte, kFourBytes, kOneByteByFours };
constexpr int kLongestCount = 64;

struct Run {
  RunKind kind;
  int count;

  int pattern_size() const {
    if (kind == kLiteral) return count;
    return kind == kFourBytes ? 4 : 1;
  }
  int unpacked_size() const { return kind == kLiteral || kind == kOneByte ? count : 4 * count; }
};

// How many bytes from `start` on repeat with that period.
int Repeating(const char* start, int size, int period) {
  int length = std::min(size, period);
  size = std::min(size, 4 * kLongestCount);
  while (length < size && start[length] == start[length - period]) ++length;
  return length;
}

std::optional<Run> RepeatAt(const char* start, int size) {
  const int same = Repeating(start, size, 1);
  if (same >= 8 || same == 4) return Run{kOneByteByFours, same / 4};
  if (same >= 3) return Run{kOneByte, same};
  const int groups = Repeating(start, size, 4) / 4;
  return groups >= 2 ? std::optional(Run{kFourBytes, groups}) : std::nullopt;
}

Run RunAt(const char* start, int size, int room) {
  if (const std::optional<Run> repeat = RepeatAt(start, size)) return *repeat;
  int count = 1;
  while (count < std::min({size, room - 1, kLongestCount}) &&
         !RepeatAt(start + count, size - count)) {
    ++count;
  }
  return {kLiteral, count};
}

}  // namespace

GNOCC_ENTRY void SysBeep() { Beep(); }

GNOCC_ENTRY void SysBeep2(Word sound) {
  constexpr Word kSilence = 0x8000;
  _toolErr = 0;
  if ((sound & kSilence) == 0) Beep();
}

// It halted the machine. Here it ends the program.
GNOCC_ENTRY void SysFailMgr(Word error, const void* message) {
  const std::string_view text = message != nullptr ? PascalText(message) : "Fatal system error->";
  fprintf(StandardError(), "%.*s%04X\n", static_cast<int>(text.size()), text.begin(), error);
  ExitProcess(EXIT_FAILURE);
}

// From the top: two decimal digits of major version, one minor, one of fixes, a stage and a build.
GNOCC_ENTRY void VersionString(Word /*flags*/, LongWord version, void* pascal_string) {
  char text[32];
  int length = sprintf(text, "%x.%x", version >> 24, version >> 20 & 0xF);
  if ((version >> 16 & 0xF) != 0) length += sprintf(text + length, ".%x", version >> 16 & 0xF);
  if ((version & 0xFF) != 0) {
    sprintf(text + length, "%c%x", "?dabfr??"[version >> 13 & 7], version & 0xFF);
  }
  _toolErr = PutPascal(pascal_string, text);
}

// Both move `*start` and `*size` past the unpacked bytes that they dealt with, and return how many
// packed bytes those were.
GNOCC_ENTRY int PackBytes(char** start, Word* size, char* packed, Word capacity) {
  int used = 0;
  while (*size > 0) {
    const Run run = RunAt(*start, *size, capacity - used);
    if (used + 1 + run.pattern_size() > capacity) break;
    packed[used++] = static_cast<char>(run.kind << 6 | (run.count - 1));
    std::copy_n(*start, run.pattern_size(), packed + used);
    used += run.pattern_size();
    *start += run.unpacked_size();
    *size = static_cast<Word>(*size - run.unpacked_size());
  }
  _toolErr = 0;
  return used;
}

GNOCC_ENTRY int UnPackBytes(const Byte* packed, Word count, char** start, Word* size) {
  int used = 0;
  while (used < count) {
    const Run run{static_cast<RunKind>(packed[used] >> 6), packed[used] % kLongestCount + 1};
    if (used + 1 + run.pattern_size() > count || run.unpacked_size() > *size) break;
    for (int at = 0; at < run.unpacked_size(); ++at) {
      *(*start)++ = static_cast<char>(packed[used + 1 + at % run.pattern_size()]);
    }
    used += 1 + run.pattern_size();
    *size = static_cast<Word>(*size - run.unpacked_size());
  }
  _toolErr = 0;
  return used;
}

}  // namespace gno::compat

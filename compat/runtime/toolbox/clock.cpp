// The time calls of the Miscellaneous Tools, and the settings in battery RAM that shape them.
#include <algorithm>
#include <array>
#include <cstdio>
#include <cstring>
#include <ctime>

#include "compat/runtime/entry.h"
#include "compat/runtime/gsos/dates.h"
#include "compat/runtime/gsos/errors.h"

namespace gno::compat {
namespace {

constexpr ToolError kBadInput = 0x0301;
constexpr ToolError kBadVerb = 0x0390;
constexpr ToolError kBadDate = 0x0391;

constexpr long kSecondsFrom1904To1970 = 2'082'844'800;
constexpr size_t kAsciiTimeLength = 20;

constexpr size_t kDateFormat = 0x34;   // 0 is month first, 1 day first, 2 year first.
constexpr size_t kClockFormat = 0x35;  // 0 is 12 hours, 1 is 24.

// It lasts as long as the program. These are the Control Panel's defaults for screen and sound.
constinit std::array<Byte, 256> battery_ram = [] {
  std::array<Byte, 256> settings{};
  constexpr Byte kScreenAndSound[] = {0, 1, 15, 6, 6, 0, 5, 6, 1};
  std::ranges::copy(kScreenAndSound, settings.begin() + 0x18);
  return settings;
}();

enum Verb : Word {
  kToTimeRec,
  kFromTimeRec,
  kToText,
  kToProdos = 4,
  kFromProdos,
  kGetNow,
  kSetNow,
  kProdosToTimeRec,
  kTimeRecToProdos,
  kToHyperCard,
  kFromHyperCard,
};

struct HyperCardDate {
  Word year, month, day, hour, minute, second, week_day;
};

// The IIgs counts seconds of local time from 1904, and knows no zone.
TimeRec FromSeconds(LongWord seconds) {
  const time_t time = time_t{seconds} - kSecondsFrom1904To1970;
  tm fields{};
  gmtime_r(&time, &fields);
  return ToTimeRec(fields);
}

LongWord ToSeconds(const TimeRec& time) {
  if (!IsValid(time)) {
    _toolErr = kBadDate;
    return 0;
  }
  tm fields = ToTm(time);
  return static_cast<LongWord>(timegm(&fields) + kSecondsFrom1904To1970);
}

// Twenty bytes with the high bit set, and no terminator.
void PutAsciiTime(const TimeRec& time, char* out) {
  const int year = time.year % 100;
  const int month = time.month + 1;
  const int day = time.day + 1;
  const int orders[][3] = {{month, day, year}, {day, month, year}, {year, month, day}};
  const int* const date = orders[battery_ram[kDateFormat] % 3];
  const bool has_noon = battery_ram[kClockFormat] == 0;
  const char* const half = time.hour < 12 ? "AM" : "PM";
  char text[64];
  snprintf(text, sizeof text, "%2d/%2d/%02d %2d:%02d:%02d %2s", date[0], date[1], date[2],
           has_noon ? (time.hour + 11) % 12 + 1 : time.hour, time.minute, time.second,
           has_noon ? half : "");
  std::transform(text, text + kAsciiTimeLength, out,
                 [](char letter) { return static_cast<char>(letter | 0x80); });
}

// A date may lie at any address.
template <typename Date>
Date Load(const void* place) {
  Date date{};
  memcpy(&date, place, sizeof date);
  return date;
}

template <typename Date>
LongWord Store(void* place, const Date& date) {
  memcpy(place, &date, sizeof date);
  return 0;
}

HyperCardDate ToHyperCard(const TimeRec& time) {
  const auto word = [](int value) { return static_cast<Word>(value); };
  return {word(time.year + 1900),
          word(time.month + 1),
          word(time.day + 1),
          time.hour,
          time.minute,
          time.second,
          time.weekDay};
}

TimeRec FromHyperCard(const HyperCardDate& date) {
  const auto byte = [](int value) { return static_cast<Byte>(std::min(value, 0xFF)); };
  return {byte(date.second),
          byte(date.minute),
          byte(date.hour),
          byte(date.year - 1900),
          byte(date.day - 1),
          byte(date.month - 1),
          0,
          0};
}

LongWord Ticks(long per_second) {
  timespec now{};
  clock_gettime(CLOCK_MONOTONIC, &now);
  return static_cast<LongWord>(now.tv_sec * per_second + now.tv_nsec * per_second / 1'000'000'000);
}

}  // namespace

GNOCC_ENTRY TimeRec ReadTimeHex() {
  _toolErr = 0;
  return LocalTime(Now());
}

// The host's clock is not a program's to set.
GNOCC_ENTRY void WriteTimeHex() { _toolErr = kBadInput; }

GNOCC_ENTRY void ReadAsciiTime(char* text) {
  _toolErr = 0;
  PutAsciiTime(LocalTime(Now()), text);
}

GNOCC_ENTRY LongWord ConvSeconds(Word verb, LongWord seconds, void* date) {
  _toolErr = 0;
  if (verb == kGetNow) return ToSeconds(LocalTime(Now()));
  if (verb == kSetNow || date == nullptr) {
    _toolErr = kBadInput;
    return 0;
  }
  switch (verb) {
    case kToTimeRec:
      return Store(date, FromSeconds(seconds));
    case kFromTimeRec:
      return ToSeconds(Load<TimeRec>(date));
    case kToText:
      PutAsciiTime(FromSeconds(seconds), static_cast<char*>(date));
      return 0;
    case kToProdos:
      return Store(date, ToProdos(FromSeconds(seconds)));
    case kFromProdos:
      return ToSeconds(FromProdos(Load<ProdosDate>(date)));
    case kProdosToTimeRec:
      return Store(date, FromProdos(Load<ProdosDate>(date)));
    case kTimeRecToProdos:
      return Store(date, ToProdos(Load<TimeRec>(date)));
    case kToHyperCard:
      return Store(date, ToHyperCard(FromSeconds(seconds)));
    case kFromHyperCard:
      return ToSeconds(FromHyperCard(Load<HyperCardDate>(date)));
    default:
      _toolErr = kBadVerb;
      return 0;
  }
}

GNOCC_ENTRY LongWord GetTick() {
  _toolErr = 0;
  return Ticks(60);
}

// Waits until `delay` has passed since `from`, which an earlier call returned or is zero for none.
GNOCC_ENTRY int WaitUntil(Word from, Word delay) {
  constexpr long kUnitsPerSecond = 960;
  const auto passed = static_cast<Word>(Ticks(kUnitsPerSecond) - from);
  if (from != 0 && passed < delay) {
    const long nanoseconds = (delay - passed) * 1'000'000'000L / kUnitsPerSecond + 1;
    timespec left{nanoseconds / 1'000'000'000, nanoseconds % 1'000'000'000};
    while (nanosleep(&left, &left) != 0 && errno == EINTR) {
    }
  }
  _toolErr = 0;
  return std::max<Word>(static_cast<Word>(Ticks(kUnitsPerSecond)), 1);
}

GNOCC_ENTRY int ReadBParam(Word setting) {
  _toolErr = setting < battery_ram.size() ? 0 : kBadInput;
  return _toolErr == 0 ? battery_ram[setting] : 0;
}

GNOCC_ENTRY void WriteBParam(Word value, Word setting) {
  _toolErr = setting < battery_ram.size() ? 0 : kBadInput;
  if (_toolErr == 0) battery_ram[setting] = static_cast<Byte>(value);
}

GNOCC_ENTRY void ReadBRam(Byte* settings) {
  _toolErr = 0;
  std::ranges::copy(battery_ram, settings);
}

// The last four bytes are a checksum, which the caller does not supply.
GNOCC_ENTRY void WriteBRam(const Byte* settings) {
  _toolErr = 0;
  std::copy_n(settings, battery_ram.size() - 4, battery_ram.begin());
}

}  // namespace gno::compat

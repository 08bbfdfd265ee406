#include "compat/runtime/gsos/dates.h"

#include <algorithm>
#include <climits>

namespace gno::compat {

TimeRec ToTimeRec(const tm& time) {
  const auto byte = [](int value) { return static_cast<Byte>(std::clamp(value, 0, UCHAR_MAX)); };
  return {byte(time.tm_sec),
          byte(time.tm_min),
          byte(time.tm_hour),
          byte(time.tm_year),
          byte(time.tm_mday - 1),
          byte(time.tm_mon),
          0,
          byte(time.tm_wday + 1)};
}

tm ToTm(const TimeRec& time) {
  tm fields{};
  fields.tm_sec = time.second;
  fields.tm_min = time.minute;
  fields.tm_hour = time.hour;
  fields.tm_year = time.year;
  fields.tm_mday = time.day + 1;
  fields.tm_mon = time.month;
  fields.tm_isdst = -1;
  return fields;
}

TimeRec LocalTime(time_t time) {
  tm fields{};
  tzset();
  return localtime_r(&time, &fields) != nullptr ? ToTimeRec(fields) : TimeRec{};
}

time_t HostTime(const TimeRec& time) {
  tm fields = ToTm(time);
  return mktime(&fields);
}

time_t Now() {
  timespec now{};
  clock_gettime(CLOCK_REALTIME, &now);
  return now.tv_sec;
}

bool IsValid(const TimeRec& time) {
  return time.second < 60 && time.minute < 60 && time.hour < 24 && time.day < 31 && time.month < 12;
}

bool IsBlank(const TimeRec& time) { return IsSameSecond(time, {}); }

bool IsSameSecond(const TimeRec& left, const TimeRec& right) {
  return left.second == right.second && left.minute == right.minute && left.hour == right.hour &&
         left.year == right.year && left.day == right.day && left.month == right.month;
}

ProdosDate ToProdos(const TimeRec& time) {
  return {static_cast<Word>(time.year % 100 << 9 | (time.month + 1) << 5 | (time.day + 1)),
          static_cast<Word>(time.hour << 8 | time.minute)};
}

TimeRec FromProdos(ProdosDate packed) {
  if (packed.date == 0) return {};
  const int year = packed.date >> 9;
  tm fields{};
  fields.tm_year = year < 40 ? year + 100 : year;
  fields.tm_mon = (packed.date >> 5 & 0xF) - 1;
  fields.tm_mday = packed.date & 0x1F;
  fields.tm_hour = packed.time >> 8 & 0x1F;
  fields.tm_min = packed.time & 0x3F;
  timegm(&fields);  // For the day of the week.
  return ToTimeRec(fields);
}

}  // namespace gno::compat

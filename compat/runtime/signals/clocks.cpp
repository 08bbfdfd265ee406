// Alarms, and processor time in GNO's ticks.
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/times.h>

#include "compat/runtime/entry.h"

namespace gno::compat {
namespace {

constexpr long kMicrosecondsPerTenth = 100'000;
constexpr long kTicksPerSecond = 60;

// Returns the tenths that the previous alarm had left, rounded up so that only "none" is zero.
long SetAlarm(long seconds, long tenths) {
  const itimerval wanted{{0, 0}, {seconds, tenths * kMicrosecondsPerTenth}};
  itimerval left{};
  if (setitimer(ITIMER_REAL, &wanted, &left) != 0) return -1;
  return left.it_value.tv_sec * 10 +
         (left.it_value.tv_usec + kMicrosecondsPerTenth - 1) / kMicrosecondsPerTenth;
}

clock_t Ticks(timeval time) {
  return time.tv_sec * kTicksPerSecond + time.tv_usec * kTicksPerSecond / 1'000'000;
}

rusage Usage(__rusage_who_t who) {
  rusage usage{};
  getrusage(who, &usage);  // It fails only for a bad argument.
  return usage;
}

}  // namespace

GNOCC_ENTRY long gnocc_alarm(long seconds) { return (SetAlarm(seconds, 0) + 9) / 10; }

GNOCC_ENTRY long gnocc_alarm10(long tenths) { return SetAlarm(tenths / 10, tenths % 10); }

GNOCC_ENTRY clock_t gnocc_times(tms* times) {
  const rusage own = Usage(RUSAGE_SELF);
  const rusage children = Usage(RUSAGE_CHILDREN);
  if (times != nullptr) {
    *times = {Ticks(own.ru_utime), Ticks(own.ru_stime), Ticks(children.ru_utime),
              Ticks(children.ru_stime)};
  }
  timeval now{};
  return gettimeofday(&now, nullptr) == 0 ? Ticks(now) : -1;
}

GNOCC_ENTRY clock_t gnocc_clock() {
  const rusage own = Usage(RUSAGE_SELF);
  return Ticks(own.ru_utime) + Ticks(own.ru_stime);
}

}  // namespace gno::compat

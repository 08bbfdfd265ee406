// The IIgs's forms of a date. All are in local time.
#pragma once

#include <ctime>

#include "compat/include/gno-cc/iigs_types.h"

namespace gno::compat {

// A year that the record cannot hold becomes the nearest that it can.
TimeRec ToTimeRec(const tm& time);
tm ToTm(const TimeRec& time);

TimeRec LocalTime(time_t time);
time_t HostTime(const TimeRec& time);
// The host's coarse clock can lag behind the dates of its newest files. This one does not.
time_t Now();

bool IsValid(const TimeRec& time);
// Programs leave a date zero to mean none, or now.
bool IsBlank(const TimeRec& time);
bool IsSameSecond(const TimeRec& left, const TimeRec& right);

// Holds the years 1940 to 2039, to the minute.
struct ProdosDate {
  Word date;
  Word time;
};

ProdosDate ToProdos(const TimeRec& time);
TimeRec FromProdos(ProdosDate packed);

}  // namespace gno::compat

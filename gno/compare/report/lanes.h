// The bars of a timeline: a lane for each terminal and each process, coloured by group.
#pragma once

#include <span>

#include "gno/compare/report/columns.h"
#include "gno/compare/report/picture.h"

namespace gno::compare {

inline constexpr int kRowHeight = 20;  // Of a row with one line.

// One row, as one column's run saw it.
struct Moment {
  const Snapshot* snapshot;
  ProcessId actor;
  int top;
  int bottom;
};

// The lanes' names stand on one line above the first moment's top.
Picture DrawLanes(const Scenario& scenario, const Column& column, std::span<const Moment> moments);
int WidthOfLanes(const Scenario& scenario, const Column& column);

// The key to what these columns' lanes show, wrapped to `width`.
Picture DrawLegend(std::span<const Column> columns, int width);

}  // namespace gno::compare

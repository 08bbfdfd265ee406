// What text, HTML and SVG show of a comparison: one column for each way that it went.
#pragma once

#include <string>
#include <vector>

#include "gno/compare/report/sessions.h"
#include "gno/compare/run/trace.h"

namespace gno::compare {

// Runners of one model that agreed on every step.
struct Column {
  const Trace& trace() const { return *traces.front(); }
  // Such as "GNO: memory-manual, live-manual".
  std::string Heading() const;

  std::vector<const Trace*> traces;
  SessionNames sessions = {};
};

std::vector<Column> ColumnsOf(const Comparison& comparison);

// What one step did in one column. Lists are empty where nothing changed.
struct Cell {
  std::string result;                 // Empty where the step is not for this column.
  std::vector<std::string> fates;     // "a stopped by TTIN".
  std::vector<std::string> groups;    // See DescribeGroups.
  std::vector<std::string> sessions;  // See SessionNames.
  std::vector<std::string> orphans;   // "g2 orphaned".
  std::vector<std::string> limits;    // "host limit: hangup".
  std::vector<std::string> failures;
};

Cell CellOf(const Scenario& scenario, const Column& column, size_t index);

// The groups and the sessions before the first step.
std::vector<std::string> DescribeStart(const Scenario& scenario, const Column& column);

// Each group with its terminal and process counts and its holders, as in "g2 1+2 [tty] a b".
std::vector<std::string> DescribeGroups(const Scenario& scenario, const Snapshot& snapshot);

// Whether the runners that took the step differ in its result or in who stopped, continued or
// ended, or runners of one model differ in what it did to the groups.
bool RunnersDiffer(const Comparison& comparison, size_t index);

// Whether any runner took the step, or checked something after it and failed.
bool IsWorthShowing(const Comparison& comparison, size_t index);

// "FILE:LINE: RUNNERS: EXPECTATION, but FOUND" for each failed expectation.
std::vector<std::string> DescribeFailures(const Comparison& comparison);

// How many expectations were checked, on all runners together, and how many failed.
std::string DescribeChecks(const Comparison& comparison);

}  // namespace gno::compare

// A picture of a comparison. Time runs downward, with a row for each step and each comment.
#pragma once

#include <span>

#include "gno/compare/report/columns.h"
#include "gno/compare/report/picture.h"

namespace gno::compare {

// The columns stand side by side, and share the rows.
Picture WideTimeline(const Comparison& comparison, std::span<const Column> columns);

// One column with those same rows, as narrow as it can be.
Picture NarrowTimeline(const Comparison& comparison, const Column& column);

}  // namespace gno::compare

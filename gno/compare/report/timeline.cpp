#include "gno/compare/report/timeline.h"

#include <algorithm>

#include "absl/strings/str_format.h"
#include "gno/compare/report/lanes.h"
#include "gno/compare/scenario/printer.h"

namespace gno::compare {
namespace {

constexpr int kWideSteps = 40 * kCharacterWidth;
constexpr int kNarrowSteps = 24 * kCharacterWidth;
constexpr int kNotes = 18 * kCharacterWidth;
constexpr int kNarrowestPanel = 16 * kCharacterWidth;
constexpr int kRowPadding = (kRowHeight - kLineHeight) / 2;

bool Completed(Outcome outcome) {
  return outcome.kind != Outcome::kFailed && outcome != Outcome::kStopped &&
         outcome != Outcome::kKilled && outcome != Outcome::kNotRun;
}

// What the lanes cannot show of a step.
Picture NotesOn(const Scenario& scenario, const Column& column, size_t index, int width) {
  const Cell cell = CellOf(scenario, column, index);
  const std::optional<Outcome>& outcome = column.trace().frames[index].outcome;
  Picture notes;
  if (outcome && *outcome != Outcome::kOk) {
    notes.AddBelow(TextBlock("\u2192 " + cell.result, width, Completed(*outcome) ? "" : kAlarming));
  }
  for (const std::string& orphan : cell.orphans) notes.AddBelow(TextBlock(orphan, width));
  for (const std::string& limit : cell.limits) notes.AddBelow(TextBlock(limit, width, kAside));
  if (!cell.failures.empty()) notes.AddBelow(TextBlock("FAILED", width, kAlarming));
  return notes;
}

class Chart {
 public:
  enum class Shape { kWide, kNarrow };

  Chart(const Comparison& comparison, std::span<const Column> columns, Shape shape)
      : scenario_(comparison.scenario), columns_(columns), shape_(shape) {
    rows_.push_back({.label = TextBlock("(start)", kNarrowSteps, kFaint)});
    for (size_t index = 0; index < scenario_.entries.size(); ++index) {
      if (IsWorthShowing(comparison, index)) AddRows(index, RunnersDiffer(comparison, index));
    }
  }

  Picture Draw() {
    Picture chart;
    std::vector<int> lefts;
    int x = 0;
    for (const Row& row : rows_) x = std::max(x, row.label.width + 2 * kMargin);
    for (size_t column = 0; column < columns_.size(); ++column) {
      lefts.push_back(x);
      const int width = WidthOfPanel(column);
      const bool wide = shape_ == Shape::kWide;
      chart.Place(TextBlock(columns_[column].Heading(), wide ? width : x + width, kBold),
                  wide ? x : 0, 0);
      x += width + 2 * kMargin;
    }
    int y = chart.height + kRowHeight + kRowPadding;
    for (Row& row : rows_) {
      int height = row.label.height;
      for (const Picture& notes : row.notes) height = std::max(height, notes.height);
      row.top = y;
      row.bottom = y += height + 2 * kRowPadding;
      chart.Place(Band(row, x - 2 * kMargin), 0, 0);
      chart.Place(row.label, kRowPadding, row.top + kRowPadding);
    }
    for (size_t column = 0; column < columns_.size(); ++column) {
      chart.Place(Panel(column), lefts[column], 0);
    }
    chart.AddBelow(DrawLegend(columns_, chart.width), kMargin);
    return chart;
  }

 private:
  struct Row {
    Picture label;
    size_t steps_done = 0;
    const char* shade = nullptr;
    std::optional<size_t> entry = {};  // Empty for the start and for a comment.
    std::vector<Picture> notes = {};   // One for each column, unless they are in the label.
    int top = 0;
    int bottom = 0;
  };

  void AddRows(size_t index, bool differs) {
    const Entry& entry = scenario_.entries[index];
    const int width = shape_ == Shape::kWide ? kWideSteps : kNarrowSteps;
    const char* const stripe = ++steps_shown_ % 2 == 1 ? "#f3f4f6" : nullptr;
    const char* const shade = differs ? "#fff3c9" : stripe;
    if (!entry.comment.empty()) {
      rows_.push_back({TextBlock("# " + entry.comment, width, kAside), index, shade});
    }
    const bool taken = std::ranges::any_of(
        columns_, [index](const Column& c) { return c.trace().frames[index].outcome.has_value(); });
    Row row{TextBlock(Print(scenario_, entry.step), width, taken ? "" : kFaint), index + 1, shade,
            index};
    for (const Column& column : columns_) {
      if (shape_ == Shape::kWide) {
        const Picture notes = NotesOn(scenario_, column, index, kNotes);
        const bool passes = notes.body.empty() && !column.trace().frames[index].outcome;
        row.notes.push_back(passes ? TextBlock("-", kNotes, kFaint) : notes);
      } else {
        row.label.AddBelow(NotesOn(scenario_, column, index, width));
      }
    }
    rows_.push_back(std::move(row));
  }

  int WidthOfPanel(size_t column) const {
    int notes = 0;
    for (const Row& row : rows_) {
      if (!row.notes.empty()) notes = std::max(notes, row.notes[column].width);
    }
    return std::max(kNarrowestPanel, WidthOfLanes(scenario_, columns_[column]) + notes);
  }

  static Picture Band(const Row& row, int width) {
    if (row.shade == nullptr) return {};
    return {width, row.bottom,
            absl::StrFormat("<rect y='%d' width='%d' height='%d' fill='%s'/>\n", row.top, width,
                            row.bottom - row.top, row.shade)};
  }

  Picture Panel(size_t column) const {
    const Trace& trace = columns_[column].trace();
    std::vector<Moment> moments;
    moments.reserve(rows_.size());
    for (const Row& row : rows_) {
      const bool acts = row.entry && trace.frames[*row.entry].outcome;
      moments.push_back({&trace.Before(row.steps_done),
                         acts ? scenario_.entries[*row.entry].step.actor : kLogin, row.top,
                         row.bottom});
    }
    Picture panel = DrawLanes(scenario_, columns_[column], moments);
    const int right = panel.width;
    for (const Row& row : rows_) {
      if (!row.notes.empty()) panel.Place(row.notes[column], right, row.top + kRowPadding);
    }
    return panel;
  }

  const Scenario& scenario_;
  std::span<const Column> columns_;
  Shape shape_;
  std::vector<Row> rows_;
  int steps_shown_ = 0;
};

}  // namespace

Picture WideTimeline(const Comparison& comparison, std::span<const Column> columns) {
  return Chart(comparison, columns, Chart::Shape::kWide).Draw();
}

Picture NarrowTimeline(const Comparison& comparison, const Column& column) {
  return Chart(comparison, {&column, 1}, Chart::Shape::kNarrow).Draw();
}

}  // namespace gno::compare

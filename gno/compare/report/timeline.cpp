#include "gno/compare/report/timeline.h"

#include <algorithm>

#include "absl/strings/str_format.h"
#include "gno/compare/report/columns.h"
#include "gno/compare/report/markup.h"
#include "gno/compare/run/group_namer.h"
#include "gno/compare/scenario/printer.h"
#include "gno/compare/scenario/vocabulary.h"

namespace gno::compare {
namespace {

using absl::StrAppendFormat;
using absl::StrFormat;

constexpr int kMargin = 16;
constexpr int kRowHeight = 24;
constexpr int kHeaderHeight = 52;
constexpr int kLaneGap = 8;
constexpr int kNarrowestLane = 34;
constexpr int kLegendHeight = 30;
constexpr int kLegendWidth = 760;
constexpr size_t kPanelsInRow = 2;
constexpr char kInk[] = "#1b1f24";
constexpr char kAlarm[] = "#b3261e";

// The text is monospaced, at 13 pixels.
int TextWidth(std::string_view text) { return 8 * static_cast<int>(DisplayWidth(text)); }

// Groups are labelled too, so colours may repeat, and nothing depends on telling them apart.
const char* ColourOf(posix::Pgid group) {
  constexpr const char* kColours[] = {"#8ec6ec", "#f5c063", "#86d5b8", "#e5aecd",
                                      "#efe888", "#bcb0f0", "#f2a383"};
  if (group == kNoGroup) return "#e6e8eb";
  return kColours[static_cast<size_t>(group.value() - 1) % std::size(kColours)];
}

std::string Text(int x, int y, std::string_view text, const std::string& attributes = "") {
  return StrFormat("<text x='%d' y='%d' %s>%s</text>\n", x, y, attributes, Escape(text));
}

bool Completed(Outcome outcome) {
  return outcome.kind != Outcome::kFailed && outcome != Outcome::kStopped &&
         outcome != Outcome::kKilled && outcome != Outcome::kNotRun;
}

// What a lane shows during one row.
struct Look {
  bool operator==(const Look&) const = default;

  bool present = false;
  posix::Pgid group = {};
  bool foreground = false;
  bool stopped = false;
  bool empty = false;  // A terminal's group that has no process.
};

std::string Bar(int x, int y, int width, int height, const Look& look) {
  const std::string box =
      StrFormat("<rect x='%d' y='%d' width='%d' height='%d' rx='3'", x, y + 1, width, height - 2);
  const char* const colour = ColourOf(look.group);
  std::string outline = look.foreground ? StrFormat(" stroke='%s' stroke-width='2'", kInk) : "";
  if (look.empty) outline = StrFormat(" stroke='%s' stroke-dasharray='4 3'", kInk);
  std::string bar = StrFormat("%s fill='%s' fill-opacity='%s'%s/>\n", box, colour,
                              look.empty ? "0.35" : "1", outline);
  // Long dashes down a line as wide as the bar make stripes.
  if (look.stopped) {
    StrAppendFormat(&bar, "<path d='M%d %dv%d' stroke='#fff' stroke-width='%d' %s/>\n",
                    x + width / 2, y + 3, height - 6, width - 2, "stroke-dasharray='3 3'");
  }
  return bar;
}

std::string Legend(int top) {
  const posix::Pgid sample(1);
  const std::pair<Look, std::string_view> keys[] = {
      {{.group = sample}, "colour: group"},
      {{.group = sample, .foreground = true}, "owns the terminal"},
      {{.group = sample, .stopped = true}, "stopped"},
      {{.group = sample, .empty = true}, "group with no process"},
  };
  std::string svg;
  int x = kMargin;
  for (const auto& [look, label] : keys) {
    svg += Bar(x, top, kNarrowestLane, 20, look) + Text(x + kNarrowestLane + 6, top + 14, label);
    x += kNarrowestLane + TextWidth(label) + 28;
  }
  return svg;
}

class Panel {
 public:
  Panel(const Comparison& comparison, const Column& column)
      : scenario_(comparison.scenario), heading_(column.Heading()) {
    rows_.push_back({&column.trace().start, kLogin, "(start)", ""});
    for (size_t index = 0; index < scenario_.entries.size(); ++index) {
      const Cell cell = CellOf(scenario_, column, index);
      if (cell.result.empty()) continue;
      const Step& step = scenario_.entries[index].step;
      std::string note = cell.result == "ok" ? "" : " \u2192 " + cell.result;
      if (!cell.failures.empty()) note += " FAILED";
      const Frame& frame = column.trace().frames[index];
      const bool alarming = !cell.failures.empty() || !Completed(*frame.outcome);
      rows_.push_back(
          {&frame.snapshot, step.actor, Print(scenario_, step), note, alarming ? kAlarm : kInk});
    }
    for (const TerminalId id : scenario_.cast().terminals()) DrawTerminal(id);
    x_ += kLaneGap;
    for (const ProcessId id : scenario_.cast().processes()) DrawProcess(id);
    DrawLabels();
  }

  int width() const { return width_; }
  int height() const { return TopOf(rows_.size()); }
  const std::string& svg() const { return svg_; }

 private:
  struct Row {
    const Snapshot* snapshot;
    ProcessId actor;
    std::string step;
    std::string note;
    const char* note_colour = kInk;
  };

  static int TopOf(size_t row) { return kHeaderHeight + kRowHeight * static_cast<int>(row); }

  void DrawTerminal(TerminalId id) {
    std::vector<Look> looks;
    looks.reserve(rows_.size());
    for (const Row& row : rows_) {
      const posix::Pgid group = row.snapshot->terminals[id];
      const GroupCounts* const counts = row.snapshot->CountsOf(group);
      looks.push_back(
          {.present = true, .group = group, .empty = counts != nullptr && counts->processes == 0});
    }
    DrawLane("[" + scenario_.NameOf(id) + "]", looks);
  }

  void DrawProcess(ProcessId id) {
    std::vector<Look> looks;
    looks.reserve(rows_.size());
    for (const Row& row : rows_) {
      const ProcessState& process = row.snapshot->processes[id];
      const bool holds = std::ranges::count(row.snapshot->terminals, process.group) > 0;
      looks.push_back({.present = IsAlive(process.life),
                       .group = process.group,
                       .foreground = holds && process.group != kNoGroup,
                       .stopped = process.life == Life::kStopped});
    }
    const int left = x_;
    const int middle = DrawLane(scenario_.NameOf(id), looks);
    for (size_t row = 1; row < rows_.size(); ++row) {
      if (looks[row - 1].present && !looks[row].present) {
        const int signal = rows_[row].snapshot->processes[id].signal;
        const bool killed = signal != 0;
        svg_ += Text(
            middle, TopOf(row) + 16, killed ? NameOfSignal(signal) : "exit",
            StrFormat("text-anchor='middle' font-size='11' fill='%s'", killed ? kAlarm : kInk));
      } else if (rows_[row].actor == id) {
        StrAppendFormat(&svg_, "<circle cx='%d' cy='%d' r='3.5' stroke='#fff'/>\n", left,
                        TopOf(row) + kRowHeight / 2);
      }
    }
  }

  // One bar for each stretch of rows that look the same. Returns the lane's middle.
  int DrawLane(const std::string& name, const std::vector<Look>& looks) {
    const int width = std::max(kNarrowestLane, TextWidth(name));
    const int middle = x_ + width / 2;
    svg_ += Text(middle, kHeaderHeight - 8, name, "text-anchor='middle' font-weight='bold'");
    for (size_t first = 0, last = 0; first < looks.size(); first = last) {
      while (last < looks.size() && looks[last] == looks[first]) ++last;
      if (!looks[first].present) continue;
      svg_ += Bar(x_, TopOf(first), width, TopOf(last) - TopOf(first), looks[first]);
      const posix::Pgid group = looks[first].group;
      svg_ += Text(middle, TopOf(first) + 16, group == kNoGroup ? "-" : NameOf(group),
                   "text-anchor='middle' font-size='11'");
    }
    x_ += width + kLaneGap;
    return middle;
  }

  void DrawLabels() {
    width_ = TextWidth(heading_) + 2 * kMargin;
    for (const Row& row : rows_) {
      width_ = std::max(width_, x_ + kLaneGap + TextWidth(row.step + row.note) + kMargin);
    }
    std::string stripes;
    for (size_t row = 0; row < rows_.size(); ++row) {
      if (row % 2 == 1) {
        StrAppendFormat(&stripes, "<rect y='%d' width='%d' height='%d' fill='#f3f4f6'/>\n",
                        TopOf(row), width_, kRowHeight);
      }
      StrAppendFormat(&svg_, "<text x='%d' y='%d'>%s<tspan fill='%s'>%s</tspan></text>\n",
                      x_ + kLaneGap, TopOf(row) + 16, Escape(rows_[row].step),
                      rows_[row].note_colour, Escape(rows_[row].note));
    }
    svg_ = Text(0, 18, heading_, "font-weight='bold'") + stripes + svg_;
  }

  const Scenario& scenario_;
  std::string heading_;
  std::vector<Row> rows_;
  std::string svg_;
  int x_ = kLaneGap;
  int width_ = 0;
};

}  // namespace

std::string Timeline(const Comparison& comparison) {
  const std::vector<Column> columns = ColumnsOf(comparison);
  std::string body;
  int width = kLegendWidth;
  int bottom = 0;
  for (size_t first = 0; first < columns.size(); first += kPanelsInRow) {
    const int top = bottom + kMargin;
    int x = kMargin;
    for (size_t index = first; index < std::min(first + kPanelsInRow, columns.size()); ++index) {
      const Panel panel(comparison, columns[index]);
      StrAppendFormat(&body, "<g transform='translate(%d %d)'>\n%s</g>\n", x, top, panel.svg());
      x += panel.width() + 2 * kMargin;
      bottom = std::max(bottom, top + panel.height());
    }
    width = std::max(width, x - kMargin);
  }
  const int height = bottom + kMargin + kLegendHeight;
  return StrFormat(
      "<svg xmlns='http://www.w3.org/2000/svg' role='img' width='%d' height='%d' "
      "viewBox='0 0 %d %d' font-family='monospace' font-size='13' fill='%s'>\n"
      "<title>Timeline of %s</title>\n<rect width='100%%' height='100%%' fill='#fff'/>\n"
      "%s%s</svg>\n",
      width, height, width, height, kInk, Escape(comparison.scenario.name), body,
      Legend(bottom + kMargin));
}

}  // namespace gno::compare

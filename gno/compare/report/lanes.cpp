#include "gno/compare/report/lanes.h"

#include <algorithm>

#include "absl/strings/str_format.h"
#include "gno/compare/run/group_namer.h"
#include "gno/compare/scenario/vocabulary.h"

namespace gno::compare {
namespace {

using absl::StrAppendFormat;
using absl::StrFormat;

constexpr int kLaneGap = 6;
constexpr int kLaneForGroup = 34;
constexpr int kLaneForSessionAndGroup = 44;
constexpr int kBaseline = 14;  // From the top of a row.
constexpr char kSmall[] = "text-anchor='middle' font-size='11'";

// Groups are labelled too, so colours may repeat, and nothing depends on telling them apart.
const char* ColourOf(posix::Pgid group) {
  constexpr const char* kColours[] = {"#8ec6ec", "#f5c063", "#86d5b8", "#e5aecd",
                                      "#efe888", "#bcb0f0", "#f2a383"};
  if (group == kNoGroup) return "#e6e8eb";
  return kColours[static_cast<size_t>(group.value() - 1) % std::size(kColours)];
}

// What a lane shows during one row.
struct Look {
  bool operator==(const Look&) const = default;

  bool present = true;
  posix::Pgid group = posix::Pgid(1);
  std::string session = {};
  bool leads_session = false;
  bool foreground = false;
  bool stopped = false;
  bool empty = false;  // A terminal's group that has no process.
};

std::string Bar(int x, int y, int width, int height, const Look& look) {
  std::string outline = look.foreground ? StrFormat(" stroke='%s' stroke-width='2'", kInk) : "";
  if (look.empty) {
    outline = StrFormat(" fill-opacity='0.35' stroke='%s' stroke-dasharray='4 3'", kInk);
  }
  std::string bar = StrFormat("<rect x='%d' y='%d' width='%d' height='%d' rx='3' fill='%s'%s/>\n",
                              x, y + 1, width, height - 2, ColourOf(look.group), outline);
  // Long dashes down a line as wide as the bar make stripes.
  if (look.stopped) {
    StrAppendFormat(&bar, "<path d='M%d %dv%d' stroke='#fff' stroke-width='%d' %s/>\n",
                    x + width / 2, y + 3, height - 6, width - 2, "stroke-dasharray='3 3'");
  }
  std::string label = look.session.empty() ? "" : look.session + " ";
  label += look.group == kNoGroup ? "-" : NameOf(look.group);
  const char* const stress = look.leads_session ? " text-decoration='underline'" : "";
  return bar + Text(x + width / 2, y + kBaseline, label, std::string(kSmall) + stress);
}

std::string Dot(int x, int y) {
  return StrFormat("<circle cx='%d' cy='%d' r='3.5' stroke='#fff'/>\n", x, y + kRowHeight / 2);
}

bool HasSessions(const Column& column) { return column.trace().start.sessions.has_value(); }

int LaneWidth(const std::string& name, const Column& column) {
  return std::max(HasSessions(column) ? kLaneForSessionAndGroup : kLaneForGroup, TextWidth(name));
}

std::string Bracketed(const std::string& name) { return "[" + name + "]"; }

class Painter {
 public:
  Painter(const Scenario& scenario, const Column& column, std::span<const Moment> moments)
      : scenario_(scenario), column_(column), moments_(moments) {}

  Picture Paint() {
    for (const TerminalId id : scenario_.cast().terminals()) DrawTerminal(id);
    for (const ProcessId id : scenario_.cast().processes()) DrawProcess(id);
    return {x_, moments_.back().bottom, std::move(svg_)};
  }

 private:
  void DrawTerminal(TerminalId id) {
    std::vector<Look> looks;
    looks.reserve(moments_.size());
    for (const Moment& moment : moments_) {
      const posix::Pgid group = moment.snapshot->terminals[id];
      const GroupCounts* const counts = moment.snapshot->CountsOf(group);
      looks.push_back({.group = group,
                       .session = column_.sessions.Of(*moment.snapshot, id),
                       .empty = counts != nullptr && counts->processes == 0});
    }
    DrawLane(Bracketed(scenario_.NameOf(id)), looks);
  }

  void DrawProcess(ProcessId id) {
    std::vector<Look> looks;
    looks.reserve(moments_.size());
    for (const Moment& moment : moments_) {
      const ProcessState& process = moment.snapshot->processes[id];
      const bool holds = std::ranges::count(moment.snapshot->terminals, process.group) > 0;
      looks.push_back({.present = IsAlive(process.life),
                       .group = process.group,
                       .session = column_.sessions.Of(*moment.snapshot, id),
                       .leads_session = LeadsSession(*moment.snapshot, id),
                       .foreground = holds && process.group != kNoGroup,
                       .stopped = process.life == Life::kStopped});
    }
    const int left = x_;
    const int middle = DrawLane(scenario_.NameOf(id), looks);
    for (size_t row = 1; row < moments_.size(); ++row) {
      const Moment& moment = moments_[row];
      if (looks[row - 1].present && !looks[row].present) {
        const int signal = moment.snapshot->processes[id].signal;
        svg_ += Text(middle, moment.top + kBaseline, signal != 0 ? NameOfSignal(signal) : "exit",
                     StrFormat("%s fill='%s'", kSmall, signal != 0 ? kAlarm : kInk));
      } else if (moment.actor == id) {
        svg_ += Dot(left, moment.top);
      }
    }
  }

  // One bar for each stretch of rows that look the same. Returns the lane's middle.
  int DrawLane(const std::string& name, const std::vector<Look>& looks) {
    const int width = LaneWidth(name, column_);
    const int middle = x_ + width / 2;
    svg_ += Text(middle, moments_.front().top - 5, name, "text-anchor='middle' font-weight='bold'");
    for (size_t first = 0, last = 0; first < looks.size(); first = last) {
      while (last < looks.size() && looks[last] == looks[first]) ++last;
      if (!looks[first].present) continue;
      const int top = moments_[first].top;
      svg_ += Bar(x_, top, width, moments_[last - 1].bottom - top, looks[first]);
    }
    x_ += width + kLaneGap;
    return middle;
  }

  const Scenario& scenario_;
  const Column& column_;
  std::span<const Moment> moments_;
  std::string svg_;
  int x_ = 0;
};

}  // namespace

Picture DrawLanes(const Scenario& scenario, const Column& column, std::span<const Moment> moments) {
  return Painter(scenario, column, moments).Paint();
}

int WidthOfLanes(const Scenario& scenario, const Column& column) {
  int width = 0;
  for (const std::string& name : scenario.terminal_names) {
    width += LaneWidth(Bracketed(name), column) + kLaneGap;
  }
  for (const std::string& name : scenario.process_names)
    width += LaneWidth(name, column) + kLaneGap;
  return width;
}

Picture DrawLegend(std::span<const Column> columns, int width) {
  std::vector<std::pair<Look, std::string_view>> keys = {
      {{}, "group"},
      {{.foreground = true}, "has the terminal"},
      {{.stopped = true}, "stopped"},
      {{.empty = true}, "no process"},
  };
  if (std::ranges::any_of(columns, HasSessions)) keys.push_back({{.session = "s1"}, "session"});
  const auto has_leader = [](const Column& column) { return column.sessions.count() > 1; };
  if (std::ranges::any_of(columns, has_leader)) {
    keys.push_back({{.session = "s1", .leads_session = true}, "its leader"});
  }
  Picture legend;
  int x = 0;
  int y = 0;
  for (const auto& [look, label] : keys) {
    const int bar = look.session.empty() ? kLaneForGroup : kLaneForSessionAndGroup;
    const Picture key{bar + kLaneGap + TextWidth(label), kRowHeight,
                      Bar(0, 0, bar, kRowHeight, look) + Text(bar + kLaneGap, kBaseline, label)};
    if (x > 0 && x + key.width > width) {
      x = 0;
      y += kRowHeight + kLaneGap;
    }
    legend.Place(key, x, y);
    x += key.width + 2 * kMargin;
  }
  return legend;
}

}  // namespace gno::compare

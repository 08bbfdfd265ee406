#include <algorithm>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "gno/compare/shell_check/report.h"

namespace gno::compare::shell_check {
namespace {

using absl::StrCat;

// Beyond this a shell's column goes by a number, which the summary explains.
constexpr size_t kWidestHeading = 20;

const char* Mark(Verdict verdict) {
  if (verdict == Verdict::kSkip) return "skip";
  return verdict == Verdict::kPass ? "pass" : "FAIL";
}

const char* BasisOf(const Check& check) {
  return check.basis == Basis::kPosix ? "POSIX" : "custom";
}

std::string Labelled(const std::string& label, const std::string& text, const TextStyle& style) {
  constexpr size_t kIndent = 7;
  std::string lines;
  for (const std::string& line : Wrap(text, style.width - kIndent)) {
    std::string margin = lines.empty() ? "  " + label : "";
    margin.resize(kIndent, ' ');
    absl::StrAppend(&lines, margin, line, "\n");
  }
  return lines;
}

std::string Lesson(const Check& check, const TextStyle& style) {
  const char* const basis = check.basis == Basis::kPosix
                                ? " POSIX requires it."
                                : " It is custom: POSIX does not require it.";
  return Labelled("Why:", StrCat(check.why, basis), style) + Labelled("How:", check.how, style);
}

std::string Account(const Check& check, const std::string& shell, const Outcome& outcome,
                    const TextStyle& style) {
  const bool has_failed = outcome.verdict == Verdict::kFail;
  std::string text = "\n" + Paragraph(StrCat(Mark(outcome.verdict), " ", check.name, " (", shell,
                                             "): ", check.promise),
                                      style, has_failed ? Emphasis::kFailure : Emphasis::kHeading);
  if (!outcome.did.empty()) text += Labelled("Did:", outcome.did + ".", style);
  text += Labelled("Saw:", outcome.saw + ".", style) + Lesson(check, style);
  if (!has_failed) return text;
  TextTable timeline({"", "who", "what"});
  for (const Moment& moment : outcome.timeline) timeline.AddRow({{}, {moment.who}, {moment.what}});
  return text + "\n" + timeline.Render(style);
}

std::vector<std::string> Headings(std::span<const Examination> shells, const TextStyle& style) {
  constexpr size_t kOtherColumns = 32;
  std::vector<std::string> headings;
  size_t width = kOtherColumns;
  bool fits = true;
  for (const Examination& each : shells) {
    const std::string& heading = headings.emplace_back(each.shell);
    width += std::max(DisplayWidth(heading), sizeof "pass" - 1) + 2;
    fits = fits && DisplayWidth(heading) <= kWidestHeading && width <= style.width;
  }
  for (size_t index = 0; !fits && index < headings.size(); ++index)
    headings[index] = StrCat("#", index + 1);
  return headings;
}

std::string Verdicts(std::span<const Examination> shells, std::span<const Check* const> checks,
                     const TextStyle& style) {
  const bool is_alone = shells.size() == 1;
  std::vector<std::string> headings =
      is_alone ? std::vector<std::string>{"result", "what should hold"} : Headings(shells, style);
  headings.insert(headings.begin(), {"check", "basis"});
  TextTable table(headings);
  for (const Check* const check : checks) {
    std::vector<TextTable::Items> cells = {{check->name}, {BasisOf(*check)}};
    Emphasis emphasis = Emphasis::kNone;
    for (const Examination& each : shells) {
      const Verdict verdict = each.outcomes.at(check->name).verdict;
      cells.push_back({Mark(verdict)});
      if (verdict == Verdict::kFail) emphasis = Emphasis::kFailure;
    }
    if (is_alone) cells.push_back({check->promise});
    table.AddRow(std::move(cells), emphasis);
  }
  return table.Render(style);
}

std::string Skips(const Examination& shell, std::span<const Check* const> checks,
                  const TextStyle& style) {
  std::map<std::string, std::vector<std::string>> by_reason;
  for (const Check* const check : checks) {
    const Outcome& outcome = shell.outcomes.at(check->name);
    if (outcome.verdict == Verdict::kSkip) by_reason[outcome.saw].emplace_back(check->name);
  }
  std::string text;
  for (const auto& [reason, names] : by_reason) {
    text += "\n" + Paragraph(StrCat("Skipped (", shell.shell, "), since ", reason, ": ",
                                    absl::StrJoin(names, ", "), "."),
                             style);
  }
  return text;
}

std::string Summary(const Examination& shell, std::span<const Check* const> checks) {
  std::map<Verdict, int> counts;
  int required = 0;
  for (const Check* const check : checks) {
    const Verdict verdict = shell.outcomes.at(check->name).verdict;
    ++counts[verdict];
    if (verdict == Verdict::kFail && check->basis == Basis::kPosix) ++required;
  }
  const int failed = counts[Verdict::kFail];
  return StrCat(shell.shell, ": ", counts[Verdict::kPass], " passed, ", failed, " failed",
                failed > 0 ? StrCat(" (", required, " POSIX, ", failed - required, " custom)") : "",
                ", ", counts[Verdict::kSkip], " skipped.");
}

}  // namespace

std::string TextReport(std::span<const Examination> shells, std::span<const Check* const> checks,
                       Detail detail, const TextStyle& style) {
  std::string text = Verdicts(shells, checks, style);
  for (const Examination& shell : shells) {
    for (const Check* const check : checks) {
      const Outcome& outcome = shell.outcomes.at(check->name);
      if (detail == Detail::kEveryCheck || outcome.verdict == Verdict::kFail) {
        text += Account(*check, shell.shell, outcome, style);
      }
    }
    text += Skips(shell, checks, style);
  }
  text += "\n";
  const std::vector<std::string> headings = Headings(shells, style);
  for (size_t index = 0; index < shells.size(); ++index) {
    const bool is_numbered = shells.size() > 1 && headings[index] != shells[index].shell;
    text += Paragraph((is_numbered ? headings[index] + " " : "") + Summary(shells[index], checks),
                      style);
  }
  return text;
}

std::string TextList(std::span<const Check* const> checks, Detail detail, const TextStyle& style) {
  std::string text;
  for (const Area* const area : kAreas) {
    TextTable table({area->name, "basis", "what should hold"});
    std::string lessons;
    for (const Check* const check : checks) {
      if (&AreaOf(*check) != area) continue;
      table.AddRow({{check->name}, {BasisOf(*check)}, {check->promise}});
      lessons += Paragraph(StrCat(check->name, ": ", check->promise), style, Emphasis::kHeading) +
                 Lesson(*check, style);
    }
    if (lessons.empty()) continue;
    text += (text.empty() ? "" : "\n") +
            (detail == Detail::kEveryCheck ? lessons : table.Render(style));
  }
  return text;
}

}  // namespace gno::compare::shell_check

#include "gno/compare/shell_check/features.h"

#include "gno/compare/shell_check/screen.h"

namespace gno::compare::shell_check {
namespace {

// A shell that lacks an operator passes it to the command, or refuses the line.
bool TakesOperator(Trial& t, const std::string& form) {
  const Probe& first = t.NewProbe();
  const Probe& second = t.NewProbe();
  t.Enter(first.path + " " + form + (form == "&" ? "" : " " + second.path));
  return t.Try({"", [&] { return first.started() || second.started(); }}) &&
         first.first.argument[0] == '\0';
}

bool Resumes(Trial& t, const std::string& line_form, int number, bool names_its_pid) {
  const Probe& job = t.RunAndSuspend();
  constexpr posix::Pid kNoProcess{9'999'999};
  t.Enter(Spell(line_form, number, names_its_pid ? job.first.pid : kNoProcess));
  return t.Try({"", [&] { return t.Running(job).holds() || t.InFront(job).holds(); }});
}

bool ResumesJob(Trial& t, const std::string& form) { return Resumes(t, form, 1, true); }

// Either sign will do. A shell that gets the job wrong still refuses one that is not there.
bool TellsJobsApart(Trial& t, const std::string& sign) {
  constexpr int kNoJob = 7;
  if (sign == "refuses") return !Resumes(t, t.Form("fg"), kNoJob, false);
  const Probe& older = t.RunAndSuspend();
  t.RunAndSuspend();
  t.Control("fg", older);
  return t.Try(t.Running(older));
}

bool KillsJob(Trial& t, const std::string& form) {
  const Probe& job = t.Run(" &");
  t.Enter(Spell(form, 1, job.first.pid));
  return t.Try(t.Ended(job));
}

bool ExpandsStatus(Trial& t, const std::string& form) {
  t.End(t.Run(), 3);
  const Probe& next = t.NewProbe();
  t.Enter(next.path + " " + form);
  return t.Try(t.Started(next)) && std::string_view(next.first.argument) == "3";
}

bool EndsShell(Trial& t, const std::string& form) {
  t.Enter(form);
  return t.Try(t.ShellIs(Life::kEnded));
}

// The complaint about an unknown command is learnt from one that no shell has.
bool KnowsCommand(Trial& t, const std::string& name) {
  const std::string nonsense = "zqxj";
  t.Nudge();
  const Words usual = WordsOf(t.Printed());
  t.Enter(nonsense);
  Words complaint = NewWords(WordsOf(t.Printed()), usual);
  complaint.erase(nonsense);
  t.Enter(name);
  Words answer = NewWords(WordsOf(t.Printed()), usual);
  answer.erase(name);
  for (const char* excuse : {"implemented", "unimplemented", "supported", "unsupported"}) {
    if (answer.contains(excuse)) return false;
  }
  return !t.rig().timeline().HasRun(name) && (complaint.empty() || answer != complaint);
}

// A bare number comes after the pid: a shell that takes pids must not be asked about process 1.
std::vector<std::string> WaysToNameJob(const std::string& builtin) {
  std::vector<std::string> forms;
  for (const char* job : {" %{n}", " {pid}", " {n}", "", " %{n-1}", " {n-1}"}) {
    forms.push_back(builtin + job);
  }
  return forms;
}

}  // namespace

std::span<const Feature> Features() {
  static const Feature kFeatures[] = {
      {"|", "pipelines", "runs-command", false, {"|"}, TakesOperator},
      {"&", "`&`", "runs-command", false, {"&"}, TakesOperator},
      {";", "`;`", "runs-command", false, {";"}, TakesOperator},
      {"fg", "`fg`", "stop", true, WaysToNameJob("fg"), ResumesJob},
      {"bg", "`bg`", "stop", true, WaysToNameJob("bg"), ResumesJob},
      {"%", "way to name a job", "fg fg-continues", false, {"refuses", "obeys"}, TellsJobsApart},
      {"jobs", "`jobs`", "runs-command", true, {"jobs"}, nullptr},
      {"wait", "`wait`", "runs-command", true, {"wait"}, nullptr},
      {"kill", "`kill %1`", "background-prompt", false, {"kill %{n}"}, KillsJob},
      {"$?", "`$?`", "terminal-returns", false, {"$?", "$status"}, ExpandsStatus},
      {"exit", "way to exit", "runs-command", false, {"exit", "quit", {kEndOfInput}}, EndsShell},
  };
  return kFeatures;
}

Outcome Discover(const Feature& feature,
                 const std::function<bool(const std::function<bool(Trial&)>&)>& ask) {
  Outcome absent{Verdict::kSkip, std::string("the shell has no ") + feature.title};
  if (feature.is_builtin && !ask([&](Trial& t) { return KnowsCommand(t, feature.name); })) {
    return absent;
  }
  for (const std::string& form : feature.forms) {
    if (feature.works == nullptr || ask([&](Trial& t) { return feature.works(t, form); })) {
      return {Verdict::kPass, form};
    }
  }
  return feature.is_builtin ? Outcome{Verdict::kPass, feature.forms.front()} : absent;
}

}  // namespace gno::compare::shell_check

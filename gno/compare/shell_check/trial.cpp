#include "gno/compare/shell_check/trial.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "posix/signal_names.h"

namespace gno::compare::shell_check {
namespace {

using absl::StrCat;

// In the order of the enumeration.
constexpr const char* kErrands[] = {"exit",
                                    "read its input",
                                    "read the terminal",
                                    "write to the terminal",
                                    "set raw modes",
                                    "stop itself",
                                    "catch the keys' signals",
                                    "ignore SIGHUP",
                                    "lead a group",
                                    "take the terminal",
                                    "fork",
                                    "become a second shell"};
static_assert(std::size(kErrands) == static_cast<size_t>(Errand::kBecomeShell) + 1);

}  // namespace

std::string Spell(const std::string& form, int number, posix::Pid pid) {
  return absl::StrReplaceAll(
      form,
      {{"{n}", StrCat(number)}, {"{n-1}", StrCat(number - 1)}, {"{pid}", StrCat(pid.value())}});
}

Outcome Trial::Conclude() const {
  const auto sentence = [this](const std::vector<std::string>& parts) {
    return absl::StrReplaceAll(absl::StrJoin(parts, "; "), {{rig_.home() + "/", ""}});
  };
  Outcome outcome{verdict_, sentence(sights_), sentence(deeds_)};
  if (verdict_ == Verdict::kFail) outcome.timeline = rig_.timeline().Render(rig_.home());
  return outcome;
}

void Trial::Do(const std::string& deed, const std::function<void()>& action) {
  if (!going()) return;
  rig_.Settle();
  deeds_.push_back(deed);
  rig_.timeline().Note("checker", deed);
  action();
}

void Trial::Enter(const std::string& line) {
  if (line.size() == 1 && line[0] == kEndOfInput) return Press(kEndOfInput);
  Do("typed `" + line + "`", [&] { rig_.Type(line + "\r"); });
}

void Trial::Press(char key) {
  Do(std::string("pressed ^") + static_cast<char>(key + '@'), [&] { rig_.Type({&key, 1}); });
}

void Trial::Tell(Probe& probe, Errand errand, int value) {
  Do(StrCat("told ", probe.name, " to ", kErrands[static_cast<size_t>(errand)],
            probe.started() ? "" : " as soon as it starts"),
     [&] {
       rig_.Tell(probe, {errand, value});
     });
}

void Trial::Signal(const Probe& probe, int signal) {
  Do(StrCat("sent SIG", posix::SignalName(signal), " to ", probe.name),
     [&] { rig_.Signal(probe.first.pid, signal); });
}

void Trial::SignalShell(int signal) {
  Do(StrCat("sent SIG", posix::SignalName(signal), " to the shell"),
     [&] { rig_.Signal(rig_.ShellsGroup(), signal); });
}

void Trial::Control(const char* builtin, const Probe& first, int number) {
  Enter(Spell(Form(builtin), number, first.first.pid));
}

std::string Trial::Printed() {
  if (going()) rig_.Settle();
  return absl::StrReplaceAll(rig_.TakeOutput(), {{rig_.home() + "/", ""}});
}

void Trial::Fail(const std::string& saw) {
  verdict_ = Verdict::kFail;
  sights_ = {saw};
}

void Trial::Expect(const Claim& claim) {
  if (!going()) return;
  if (!Try(claim)) return Fail(StrCat("expected that ", claim.text, ", but ", DescribeState()));
  if (sights_.empty() || sights_.back() != claim.text) sights_.push_back(claim.text);
}

void Trial::Verify(bool fact, const std::string& if_so, const std::string& if_not) {
  if (!going()) return;
  if (!fact) return Fail(if_not);
  sights_.push_back(if_so);
}

void Trial::Skip(const std::string& reason) {
  if (!going()) return;
  verdict_ = Verdict::kSkip;
  sights_ = {reason};
}

Probe& Trial::Run(const std::string& ending) {
  Probe& probe = NewProbe();
  Enter(probe.path + ending);
  Expect(Started(probe));
  return probe;
}

std::pair<Probe&, Probe&> Trial::RunPipeline(const std::string& ending) {
  Probe& first = NewProbe();
  Probe& last = NewProbe();
  Enter(StrCat(first.path, " | ", last.path, ending));
  Expect(Started(first));
  Expect(Started(last));
  return {first, last};
}

Probe& Trial::RunAndSuspend() {
  Probe& job = Run();
  Press(kSuspend);
  Expect(Stopped(job));
  Expect(ShellInFront());
  return job;
}

Probe& Trial::Fork(Probe& parent) {
  Probe& child = NewProbe();
  Tell(parent, Errand::kFork, child.name.back());
  Expect(Started(child));
  return child;
}

void Trial::Perform(Probe& probe, Errand errand) {
  Tell(probe, errand);
  Expect(Obeyed(probe));
}

void Trial::End(Probe& probe, int status) {
  Tell(probe, Errand::kExit, status);
  Expect(Ended(probe));
}

Probe& Trial::ExpectPrompt() {
  Expect(ShellInFront());
  Probe& next = Run();
  End(next);
  Expect(ShellInFront());
  return next;
}

void Trial::Nudge() {
  Probe& probe = NewProbe();
  rig_.Tell(probe, {Errand::kExit});
  Enter(probe.path);
}

void Trial::ExpectWaitingFor(const Probe& job) {
  const Probe& next = NewProbe();
  Enter(next.path);
  Expect(NotStarted(next));
  Expect(Running(job));
  Expect(ShellIs(Life::kRunning));
}

void Trial::ExpectLineReaches(const Probe& reader) {
  Expect(Running(reader));
  Enter("hello");
  Expect({reader.name + " has read the line", [&reader] {
            return reader.unanswered == 0 && std::string_view(reader.reply.text) == "hello\n";
          }});
}

}  // namespace gno::compare::shell_check

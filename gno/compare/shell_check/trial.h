// The words that checks are written in.
//
//   Probe& job = t.Run();
//   t.Press(kSuspend);
//   t.Expect(t.Stopped(job));
//   t.ExpectPrompt();
//
// Each action waits for the session to come to rest first. After the first expectation that fails,
// the remaining steps do nothing, so a check reads straight through.
#pragma once

#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "gno/compare/shell_check/check.h"
#include "gno/compare/shell_check/rig.h"

namespace gno::compare::shell_check {

struct Claim {
  std::string text;
  std::function<bool()> holds;
};

// What a terminal makes of these is the same on every host, until a program changes it.
inline constexpr char kInterrupt = '\003';
inline constexpr char kEndOfInput = '\004';
inline constexpr char kSuspend = '\032';
inline constexpr char kQuit = '\034';

// Puts a job's number and pid into the way that a shell writes `fg`, `bg` or `kill`.
std::string Spell(const std::string& form, int number, posix::Pid pid);

class Trial {
 public:
  Trial(Rig& rig, const Outcomes& features) : rig_(rig), features_(features) {}

  Rig& rig() { return rig_; }
  bool going() const { return verdict_ == Verdict::kPass; }
  Outcome Conclude() const;

  // Actions.
  Probe& NewProbe() { return rig_.NewProbe(); }
  void Enter(const std::string& line);
  void Press(char key);
  void Tell(Probe& probe, Errand errand, int value = 0);
  void Signal(const Probe& probe, int signal);
  void SignalShell(int signal);
  // Does it, and puts it in the report.
  void Do(const std::string& deed, const std::function<void()>& action);
  // How this shell writes a feature.
  const std::string& Form(const char* feature) const { return features_.at(feature).saw; }
  // Types `fg`, `bg` or `kill` for the job that `first` began.
  void Control(const char* builtin, const Probe& first, int number = 1);
  // What has been printed since the last time that this was asked.
  std::string Printed();

  // Verdicts.
  void Expect(const Claim& claim);
  // Whether it comes true. That is no verdict.
  bool Try(const Claim& claim) { return going() && rig_.Await(claim.holds); }
  void Verify(bool fact, const std::string& if_so, const std::string& if_not);
  void Skip(const std::string& reason);

  // Claims.
  Claim Started(const Probe& probe) const;
  Claim NotStarted(const Probe& probe) const;
  Claim Running(const Probe& probe) const { return Is(probe, Life::kRunning); }
  Claim Stopped(const Probe& probe) const { return Is(probe, Life::kStopped); }
  Claim Ended(const Probe& probe) const { return Is(probe, Life::kEnded); }
  Claim Reaped(const Probe& probe) const;
  Claim InFront(const Probe& probe) const;
  Claim Obeyed(const Probe& probe) const;
  Claim ShellIs(Life life) const;
  Claim ShellInFront() const;
  Claim ParentInFront() const;

  // Steps that many checks share. `ending` may be " &".
  Probe& Run(const std::string& ending = "");
  std::pair<Probe&, Probe&> RunPipeline(const std::string& ending = "");
  Probe& RunAndSuspend();
  Probe& Fork(Probe& parent);
  void Perform(Probe& probe, Errand errand);
  void End(Probe& probe, int status = 0);
  // The shell has the terminal, and runs one more command, which is returned.
  Probe& ExpectPrompt();
  // Has the shell come round to another prompt, with no verdict. An empty line would do, but
  // crashes many a first shell.
  void Nudge();
  // The shell runs no command while the job does. It leaves a line typed ahead, so it comes last.
  void ExpectWaitingFor(const Probe& job);
  // A line that is typed now reaches the probe, which has been told to read.
  void ExpectLineReaches(const Probe& reader);

 private:
  Claim Is(const Probe& probe, Life life) const;
  std::string DescribeState() const;
  void Fail(const std::string& saw);

  Rig& rig_;
  const Outcomes& features_;
  Verdict verdict_ = Verdict::kPass;
  std::vector<std::string> deeds_;
  std::vector<std::string> sights_;
};

}  // namespace gno::compare::shell_check

// What a trial can expect of the session, and how it describes what it finds instead.
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "gno/compare/shell_check/trial.h"
#include "posix/process.h"

namespace gno::compare::shell_check {
namespace {

using absl::StrCat;

const char* Phrase(Life life) {
  if (life == Life::kEnded) return " has ended";
  return life == Life::kStopped ? " is stopped" : " is running";
}

bool IsInProcessTable(posix::Pid pid) { return !posix::Kill(pid, 0).Is(ESRCH); }

}  // namespace

Claim Trial::Started(const Probe& probe) const {
  return {probe.name + " has started", [&probe] { return probe.started(); }};
}

Claim Trial::NotStarted(const Probe& probe) const {
  return {probe.name + " is not run", [&probe] { return !probe.started(); }};
}

Claim Trial::Is(const Probe& probe, Life life) const {
  return {probe.name + Phrase(life),
          [this, &probe, life] { return probe.started() && rig_.LifeOf(probe.first.pid) == life; }};
}

Claim Trial::Reaped(const Probe& probe) const {
  return {probe.name + " has been reaped", [&probe] { return !IsInProcessTable(probe.first.pid); }};
}

Claim Trial::InFront(const Probe& probe) const {
  return {probe.name + " has the terminal", [this, &probe] {
            return probe.started() &&
                   posix::Getpgid(probe.first.pid).value_or({}) == rig_.TerminalsGroup();
          }};
}

Claim Trial::Obeyed(const Probe& probe) const {
  return {probe.name + " has done so",
          [&probe] { return probe.unanswered == 0 && probe.reply.error == 0; }};
}

Claim Trial::ShellIs(Life life) const {
  return {StrCat("the shell", Phrase(life)),
          [this, life] { return rig_.LifeOf(rig_.shell()) == life; }};
}

Claim Trial::ShellInFront() const {
  return {"the shell has the terminal", [this] {
            return rig_.LifeOf(rig_.shell()) == Life::kRunning &&
                   rig_.TerminalsGroup() == rig_.ShellsGroup();
          }};
}

Claim Trial::ParentInFront() const {
  return {"the shell's parent has the terminal",
          [this] { return rig_.TerminalsGroup() == rig_.ParentsGroup(); }};
}

std::string Trial::DescribeState() const {
  const auto group = [this](posix::Pgid id) {
    return "group " + rig_.timeline().NameOf(id.value());
  };
  std::vector<std::string> facts;
  for (const Probe& probe : rig_.probes()) {
    if (!probe.started()) {
      facts.push_back(probe.name + " has not started");
      continue;
    }
    const Life life = rig_.LifeOf(probe.first.pid);
    std::string& fact = facts.emplace_back(probe.name + Phrase(life));
    if (life != Life::kEnded) {
      fact += " in " + group(posix::Getpgid(probe.first.pid).value_or({}));
      if (probe.unanswered > 0) fact += ", and has not finished what it was told to do";
      if (probe.reply.error != 0)
        fact += StrCat(", and got ", posix::Error{probe.reply.error}.Name());
    } else if (IsInProcessTable(probe.first.pid)) {
      fact += " and is a zombie";
    }
  }
  const Life shell = rig_.LifeOf(rig_.shell());
  facts.push_back(StrCat("the shell", Phrase(shell),
                         shell == Life::kEnded ? "" : " in " + group(rig_.ShellsGroup())));
  const posix::Pgid front = rig_.TerminalsGroup();
  facts.push_back((front == posix::Pgid() ? "no group" : group(front)) + " has the terminal");
  return absl::StrJoin(facts, "; ");
}

}  // namespace gno::compare::shell_check

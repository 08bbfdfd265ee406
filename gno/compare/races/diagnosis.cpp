#include "gno/compare/races/diagnosis.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "gno/compare/run/expectations.h"
#include "gno/compare/scenario/vocabulary.h"

namespace gno::compare {
namespace {

using absl::StrCat;

// A move of the schedule. One of GNO's calls may be several, each with that call as its step.
struct Event {
  Step step;
  Outcome outcome;
  Snapshot before;
  bool moved_terminal;
};

class Doctor {
 public:
  Doctor(const Launch& launch, const Violation& violation)
      : launch_(launch), harm_(violation.harm), end_(launch) {
    for (const Move move : violation.moves) {
      std::optional<Step> step = end_.StepFor(move);
      if (step && move.kind == Move::Kind::kNextInstruction) step = end_.NextOf(move.process).step;
      const Snapshot before = end_.kernel().Look();
      const Outcome outcome = end_.Make(move);
      const bool moved = before.terminals[kFirstTerminal] != Holder();
      if (step) events_.push_back({*step, outcome, before, moved});
    }
  }

  Diagnosis Examine() const {
    switch (harm_.kind) {
      case Harm::Kind::kInShellsGroup:
      case Harm::Kind::kInOtherGroup:
        return OfStray();
      case Harm::Kind::kStoppedForReading:
      case Harm::Kind::kRefusedRead:
        return InShellsGroup() ? OfStray() : OfDeniedRead();
      case Harm::Kind::kGotInput:
        return InShellsGroup() ? OfStray() : OfStolenInput();
      case Harm::Kind::kShellLost:
        return OfLostShell();
      case Harm::Kind::kTerminalNotBack:
        return OfKeptTerminal();
      case Harm::Kind::kJobDivided:
        return OfDividedJob();
      case Harm::Kind::kEndlessWait:
        break;
    }
    return OfEndlessWait();
  }

 private:
  bool IsPosix() const { return launch_.rules == Rules::kPosix; }
  posix::Pgid Holder() const { return end_.kernel().GroupOf(kFirstTerminal); }
  posix::Pgid GroupOf(ProcessId id) const { return end_.kernel().GroupOf(id); }
  bool InShellsGroup() const { return GroupOf(harm_.victim) == GroupOf(kShell); }
  std::string Victim() const { return launch_.NameOf(harm_.victim); }
  std::string Fate(ProcessId id) const { return DescribeFate(end_.kernel().Look().processes[id]); }

  // The last such event before `limit`, or null.
  template <typename Predicate>
  const Event* Last(Predicate matches, const Event* limit = nullptr) const {
    const Event* last = nullptr;
    for (const Event& event : events_) {
      if (&event == limit) break;
      if (matches(event)) last = &event;
    }
    return last;
  }

  const Event* LastHandover(const Event* limit = nullptr) const {
    return Last(
        [](const Event& e) { return e.moved_terminal && e.step.action != Action::kSettpgrp; },
        limit);
  }

  // "sh's tctpgrp".
  std::string CallIn(const Event& event) const {
    return StrCat(launch_.NameOf(event.step.actor), "'s ",
                  std::string(WordFor(kActionWords, event.step.action)->text));
  }

  Diagnosis OfStray() const { return IsPosix() ? OfPosixStray() : OfGnoStray(); }

  Diagnosis OfPosixStray() const {
    const Event* const call = Last([this](const Event& event) {
      return event.step.action == Action::kSetpgid && event.step.target == harm_.victim &&
             (event.outcome.kind != Outcome::kFailed || event.outcome == posix::Error{EPERM});
    });
    if (call == nullptr) {
      return {StrCat("Stage ", Victim(),
                     " began its command before anybody had put it in the job's group."),
              "Each stage calls setpgid itself, before exec. The shell's call may come too late, "
              "and after exec it is refused."};
    }
    if (call->outcome.kind != Outcome::kFailed) {
      return {StrCat("The calls of setpgid did not keep stage ", Victim(), " with its job."),
              "Every setpgid names the first stage as the group's leader."};
    }
    return {StrCat("Stage ", Victim(), " could not join the group of ",
                   launch_.NameOf(call->step.leader), ", which did not exist then: ", CallIn(*call),
                   " gave ", NameOf(call->outcome), "."),
            "The shell too calls setpgid after each fork, so the group is there before the next "
            "stage is. It waits for no stage until all have joined."};
  }

  Diagnosis OfGnoStray() const {
    const auto last_join = [this](ProcessId id) {
      return Last([id](const Event& e) {
        return e.step.action == Action::kSettpgrp && e.step.actor == id;
      });
    };
    const Event* join = last_join(harm_.victim);
    if (const Event* const other = last_join(harm_.other); join != nullptr && other != nullptr) {
      join = std::max(join, other);
    }
    const Event* const handover = LastHandover(join);
    if (handover != nullptr && join == nullptr && handover->step.action == Action::kTcnewpgrp) {
      return {StrCat("Stage ", Victim(), " began its command without calling settpgrp."),
              "Each stage calls settpgrp before exec: there is no other way into a group."};
    }
    const std::string joiner = join != nullptr ? launch_.NameOf(join->step.actor) : Victim();
    const std::string rule = "settpgrp joins whichever group the terminal has at that moment";
    if (handover == nullptr || handover->step.action == Action::kTcnewpgrp) {
      return {
          StrCat("When stage ", joiner, " joined, tcnewpgrp had been called ",
                 handover == nullptr ? "by nobody" : "too late or too often", ", and ", rule, "."),
          "The shell calls tcnewpgrp once, before its first fork. A stage may die first."};
    }
    return {StrCat("Stage ", joiner, " joined after ", CallIn(*handover),
                   " had taken the terminal from the job, and ", rule, "."),
            "The terminal stays with the job until every stage has joined."};
  }

  Diagnosis OfDeniedRead() const {
    const Event* const handover = LastHandover();
    if (handover != nullptr &&
        handover->before.terminals[kFirstTerminal] == GroupOf(harm_.victim)) {
      return {StrCat("Stage ", Victim(), " read after ", CallIn(*handover),
                     " had taken the terminal from its group."),
              "The terminal stays with the job until no stage is running."};
    }
    return {StrCat("Stage ", Victim(), " read before its group had been given the terminal."),
            "Each stage hands the terminal to the job itself, before exec, or waits at a gate "
            "until the shell has."};
  }

  Diagnosis OfStolenInput() const {
    return {StrCat("Stage ", Victim(), " read while its group had the terminal."),
            IsPosix()
                ? "Nobody calls tcsetpgrp for a background job."
                : "A background job must borrow the terminal to join its group, so its stages "
                  "wait at a gate until the shell has taken it back."};
  }

  Diagnosis OfLostShell() const {
    const int signal = end_.kernel().Look().processes[kShell].signal;
    if (signal == 0) return {"The shell has exited.", "A shell outlives the launch."};
    return {StrCat("The shell was ", Fate(kShell), "."),
            "A shell ignores or blocks INT, QUIT, TSTP, TTIN and TTOU from start-up on, and "
            "nobody signals it or its group."};
  }

  Diagnosis OfKeptTerminal() const {
    const Event* const handover = Last([](const Event& event) { return event.moved_terminal; });
    return {StrCat("The shell has made its last call, and ",
                   handover != nullptr ? CallIn(*handover) : "that",
                   " left the terminal with another group."),
            "The shell takes the terminal back last of all, once no stage can still claim it."};
  }

  Diagnosis OfDividedJob() const {
    const std::string other = launch_.NameOf(harm_.other);
    const std::string wait =
        StrCat(" So ", other, " waits for ", Victim(), ", and the shell waits for ever at line ",
               WaitLine(kShell), " of the protocol.");
    const Event* const key = Last([](const Event& e) { return e.step.action == Action::kKey; });
    const int signal = end_.kernel().Look().processes[harm_.victim].signal;
    if (key == nullptr || key->step.signal != signal) {
      return {
          StrCat("Stage ", Victim(), " is ", Fate(harm_.victim), ", but ", other, " is not.", wait),
          "No stage begins its command until all are in one group that has the terminal."};
    }
    const bool had_joined =
        key->before.processes[harm_.other].group == key->before.terminals[kFirstTerminal];
    return {StrCat("^Z stopped stage ", Victim(), " but missed ", other, ", which ",
                   had_joined ? "was still ignoring it." : "had not joined yet.", wait),
            "Hold the stages at a gate. Give the job the terminal only when all have joined and "
            "ceased to ignore the keys; or block the keys until then, and pass on one that reached "
            "only some."};
  }

  int WaitLine(ProcessId id) const {
    const Instruction& next = end_.NextOf(id);
    return next.await.condition.empty() ? next.line : next.await.line;
  }

  Diagnosis OfEndlessWait() const {
    std::string cause = StrCat("What ", Victim(), " awaits at line ", WaitLine(harm_.victim),
                               " of the protocol can no longer happen");
    const char* separator = ": ";
    for (const ProcessId id : launch_.shell_and_stages()) {
      if (id == harm_.victim) continue;
      std::string fate = Fate(id);
      if (end_.kernel().LifeOf(id) == Life::kRunning) {
        fate = end_.HasFinished(id) ? "done" : StrCat("waiting at line ", WaitLine(id));
      }
      absl::StrAppend(&cause, std::exchange(separator, ", "), launch_.NameOf(id), " ", fate);
    }
    return {cause + ".",
            "Let every wait end however a stage fares: 'past' counts one that has ended, and a "
            "blocked key stops none. No two processes may wait for each other."};
  }

  const Launch& launch_;
  Harm harm_;
  World end_;
  std::vector<Event> events_;
};

}  // namespace

Diagnosis Diagnose(const Launch& launch, const Violation& violation) {
  return Doctor(launch, violation).Examine();
}

}  // namespace gno::compare

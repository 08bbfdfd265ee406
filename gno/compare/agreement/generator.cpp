#include "gno/compare/agreement/generator.h"

#include <optional>
#include <random>

#include "gno/compare/agreement/host_kernel.h"
#include "gno/compare/scenario/vocabulary.h"

namespace gno::compare {
namespace {

constexpr Cast kCast{.process_count = 6, .terminal_count = 2};
constexpr TerminalId kSecondTerminal{1};

// Rules that take many steps to reach are met only where those steps are common.
enum Theme : size_t { kEverything, kGroups, kSignals };

struct Weight {
  Action action;
  std::array<size_t, 3> by_theme;
};

// Steps that end processes or terminals are rare, so that most sequences get somewhere.
constexpr Weight kWeights[] = {
    {Action::kFork, {28, 28, 28}},      {Action::kExec, {2, 2, 2}},
    {Action::kExit, {6, 8, 10}},        {Action::kWait, {8, 12, 14}},
    {Action::kOpen, {3, 0, 0}},         {Action::kClose, {1, 0, 0}},
    {Action::kRead, {12, 2, 6}},        {Action::kWrite, {6, 0, 4}},
    {Action::kTcsetattr, {4, 0, 2}},    {Action::kKill, {8, 0, 30}},
    {Action::kKillpg, {8, 3, 16}},      {Action::kIgnore, {6, 0, 4}},
    {Action::kDefault, {3, 0, 2}},      {Action::kBlock, {5, 0, 14}},
    {Action::kUnblock, {5, 0, 10}},     {Action::kDiscard, {1, 0, 2}},
    {Action::kForward, {2, 0, 4}},      {Action::kTcnewpgrp, {20, 20, 12}},
    {Action::kSettpgrp, {30, 30, 18}},  {Action::kTctpgrp, {26, 30, 8}},
    {Action::kSetpgid, {36, 36, 20}},   {Action::kTcgetpgrp, {5, 4, 0}},
    {Action::kTcsetpgrp, {26, 26, 10}}, {Action::kSetsid, {6, 8, 4}},
    {Action::kTiocsctty, {8, 10, 6}},   {Action::kKey, {6, 0, 10}},
    {Action::kType, {5, 0, 0}},         {Action::kHangup, {1, 0, 1}},
    {Action::kTostop, {4, 0, 3}},       {Action::kNoTostop, {1, 0, 0}},
};

// It follows the sequence on a host of its own, to choose steps that can be taken.
class Generator {
 public:
  Generator(Rules rules, uint64_t seed)
      : random_(seed),
        kernel_(std::make_unique<HostKernel>(rules, Naming::kStable, HostTraits(), kCast)) {
    scenario_.name = "seed " + std::to_string(seed);
    scenario_.runners = RunnerSet(rules);
    const Theme theme = Pick(std::array{kEverything, kEverything, kGroups, kSignals});
    for (const Weight& entry : kWeights) {
      if ((NaturalRunners(entry.action) & scenario_.runners).empty()) continue;
      actions_.insert(actions_.end(), entry.by_theme[theme], entry.action);
    }
    // Some sequences stay on one terminal, and some live on the second.
    second_terminal_share_ = Pick(std::array<size_t, 4>{0, 0, 3, 7});
    if (second_terminal_share_ > 0) scenario_.terminal_names.emplace_back("pty");
    // Most are small: a few processes meet each other more often than many do.
    most_processes_ = Pick(std::array<size_t, 8>{2, 2, 2, 3, 3, 3, 4, kCast.process_count});
    if (theme == kGroups) most_processes_ = std::max<size_t>(most_processes_, 4);
    length_ = 6 * most_processes_;
  }

  Scenario Run() {
    if (second_terminal_share_ > 0) {
      const Step open{.action = Action::kOpen, .actor = kFirstProcess, .terminal = kSecondTerminal};
      kernel_->Perform(open);
      scenario_.entries.push_back({open});
    }
    for (size_t tries = 0; tries < 8 * length_ && scenario_.entries.size() < length_; ++tries) {
      const std::optional<Step> step = Propose();
      if (!step) continue;
      std::unique_ptr<Kernel> next = kernel_->Clone();
      next->Perform(*step);
      const bool last_chance = scenario_.entries.size() + 1 == length_;
      if (Running(*next).empty() && !last_chance) continue;
      kernel_ = std::move(next);
      scenario_.entries.push_back({*step, NaturalRunners(step->action)});
      if (step->action == Action::kFork) {
        const auto index = static_cast<int>(scenario_.process_names.size());
        scenario_.process_names.emplace_back(1, static_cast<char>('a' + index - 1));
      }
    }
    return scenario_;
  }

 private:
  // Not a standard distribution, since those differ between libraries.
  size_t Below(size_t limit) { return random_() % limit; }

  template <typename Choices>
  std::ranges::range_value_t<Choices> Pick(const Choices& choices) {
    return choices[Below(std::size(choices))];
  }

  static std::vector<ProcessId> Running(const Kernel& kernel) {
    std::vector<ProcessId> running;
    for (const ProcessId id : kCast.processes()) {
      if (kernel.LifeOf(id) == Life::kRunning) running.push_back(id);
    }
    return running;
  }

  ProcessId AnyProcessOften(ProcessId likely) {
    if (Below(3) == 0) return likely;
    return static_cast<ProcessId>(1 + Below(scenario_.process_names.size()));
  }

  std::optional<Step> Propose() {
    Step step{.action = Pick(actions_)};
    if (IsByProcess(step.action)) step.actor = Pick(Running(*kernel_));
    for (const std::string& kind : SplitWords(WordFor(kActionWords, step.action)->operands)) {
      if (kind == "NAME") {
        if (scenario_.process_names.size() == most_processes_) return std::nullopt;
        step.target = static_cast<ProcessId>(scenario_.process_names.size() + 1);
      }
      if (kind == "PROCESS") step.target = AnyProcessOften(step.actor);
      if (kind == "LEADER") {
        step.leader = AnyProcessOften(step.target == kLogin ? step.actor : step.target);
      }
      if (kind == "KEY") step.signal = Pick(kKeyWords).meaning;
      if (kind == "SIGNAL") step.signal = Below(3) == 0 ? SIGCONT : Pick(kSignalWords).meaning;
      if (kind == "SIGNAL...") step.signals = SomeSignals();
      if (kind == "[TERMINAL]") step.terminal = SomeTerminal();
    }
    return step;
  }

  TerminalId SomeTerminal() {
    return Below(10) < second_terminal_share_ ? kSecondTerminal : kFirstTerminal;
  }

  posix::SignalSet SomeSignals() {
    constexpr int kChoices[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGTTIN, SIGTTOU};
    posix::SignalSet signals;
    for (size_t count = 1 + Below(6); count > 0; --count) signals.Add(Pick(kChoices));
    return signals;
  }

  std::mt19937_64 random_;
  std::unique_ptr<Kernel> kernel_;
  Scenario scenario_;
  std::vector<Action> actions_;
  size_t second_terminal_share_;  // In tenths.
  size_t most_processes_;
  size_t length_;
};

}  // namespace

Scenario RandomScenario(Rules rules, uint64_t seed) { return Generator(rules, seed).Run(); }

}  // namespace gno::compare

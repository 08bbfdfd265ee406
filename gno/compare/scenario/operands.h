// Reads the words that follow an action or a claim, as its entry in vocabulary.h lays them out.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "gno/compare/scenario/scenario.h"

namespace gno::compare {

inline constexpr size_t kMostBytesInName = 32;

struct Operands {
  std::vector<ProcessId> processes;  // Those of PROCESS and NAME, in order.
  ProcessId leader = kLogin;
  TerminalId terminal = kFirstTerminal;
  int signal = 0;
  posix::SignalSet signals;
  Outcome outcome;
  std::vector<int> numbers;
};

// A NAME becomes one of the scenario's processes.
absl::StatusOr<Operands> ReadOperands(std::string_view keyword, std::string_view layout,
                                      std::span<const std::string> words, Scenario& scenario);

absl::StatusOr<ProcessId> FindProcess(const Scenario& scenario, const std::string& name);

// Whether `name` is well formed and still free.
absl::Status CheckNewName(const Scenario& scenario, const std::string& name);

}  // namespace gno::compare

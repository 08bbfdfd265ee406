// What a shell may lack, or write in its own way. Each is found out by trying it, and only so far
// as to tell "absent" from "there": whether it works is for the checks to say.
#pragma once

#include <functional>
#include <span>
#include <vector>

#include "gno/compare/shell_check/trial.h"

namespace gno::compare::shell_check {

// Not the shell's, but the host's. Its outcome is known before anything is run.
inline constexpr char kTracing[] = "tracing";

struct Feature {
  const char* name;
  const char* title;
  const char* needs;
  // The name is that of a builtin, which is there unless it is met as any unknown command is.
  bool is_builtin;
  // Ways to write it, each tried in a new session. A builtin with none that works gets the first.
  std::vector<std::string> forms;
  bool (*works)(Trial&, const std::string& form);
};

std::span<const Feature> Features();

// `ask` runs its argument on a new shell, and returns the answer.
Outcome Discover(const Feature& feature,
                 const std::function<bool(const std::function<bool(Trial&)>&)>& ask);

}  // namespace gno::compare::shell_check

// What the first words of a simple command name.
#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <string>

#include "gno/shell/builtins/builtins.h"
#include "gno/shell/shell.h"

namespace gno::shell {

struct Target {
  enum class Kind { kNothing, kBuiltin, kFunction, kProgram };

  Kind kind = Kind::kNothing;
  const Builtin* builtin = nullptr;
  std::shared_ptr<const Function> function = nullptr;  // Held, since a call may redefine it.
  std::size_t name_index = 0;                          // Past any `command` and its options.
  bool standard_path = false;                          // After `command -p`.

  bool via_command() const { return name_index > 0; }
  bool special() const { return builtin != nullptr && builtin->special() && !via_command(); }
};

// Special builtins come first, then functions, other builtins and programs.
Target FindTarget(const Shell& shell, std::span<const std::string> words);

// With the shell's present environment.
Program MakeProgram(Shell& shell, std::span<const std::string> arguments,
                    const Target& target = {});

// Whether the word, as a command, stands for `fg` with that job spec.
inline bool NamesJob(const Shell& shell, std::string_view word) {
  return word.starts_with('%') && shell.jobs.enabled();
}

}  // namespace gno::shell

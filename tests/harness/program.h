// Starting programs in a known state, and running one to its end without a terminal.
#pragma once

#include <chrono>
#include <functional>
#include <string>
#include <vector>

#include "posix/ids.h"
#include "tests/harness/deadline.h"

namespace gno::test {

struct Program {
  std::vector<std::string> argv = {};         // argv[0] is looked up in PATH.
  std::vector<std::string> environment = {};  // "NAME=value" sets, and "NAME" removes.
  std::string directory = {};
  std::function<void()> before_exec = {};
};

// For a new child: every signal at its default, and none blocked.
void ResetSignals();

// For a new child: closes all but the standard descriptors, and becomes the program.
[[noreturn]] void Exec(const Program& program);

struct Outcome {
  int status = -1;  // The exit status, or 128 plus a signal.
  std::string out;
  std::string err;
};

// Runs the program in a session of its own, with `input` on a pipe, until it has exited and its
// output has closed. Fails the test if that takes longer than `limit`.
Outcome RunProgram(const Program& program, const std::string& input = "",
                   std::chrono::seconds limit = kPatience);

}  // namespace gno::test

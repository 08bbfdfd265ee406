// An interactive gnosh on a pty. Each test runs under both models.
#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "tests/harness/processes.h"
#include "tests/harness/temp_dir.h"
#include "tests/harness/terminal.h"

namespace gno::test {

using testing::HasSubstr;
using testing::MatchesRegex;
using testing::Not;

inline constexpr std::string_view kPrompt = "ready> ";
// What `job_tool ready` prints.
inline constexpr std::string_view kToolIsUp = "tool is up\n";

// gnosh, with a home of its own and with job_tool and itself in PATH.
Program ShellProgram(const std::string& model, const TempDir& home,
                     const std::vector<std::string>& arguments = {});

// The steps throw where they fail, which ends the test at once with the terminal's output.
class ShellSession {
 public:
  explicit ShellSession(std::string model);

  Program Shell(const std::vector<std::string>& arguments = {}) const;
  // The command that starts another gnosh in the same model.
  std::string NestedShell() const { return "gnosh --model=" + model_; }

  // Starts the session, and waits for a prompt.
  void Start(const Program& program);
  void Start() { Start(Shell()); }

  // Both return what came before it.
  std::string Await(std::string_view text);
  std::string AwaitPrompt() { return Await(kPrompt); }

  // Types a line, and waits for its echo.
  void Enter(const std::string& line);
  // The same, and returns what is printed up to the next prompt.
  std::string Run(const std::string& line);
  // Presses a key, and returns what is printed up to the next prompt.
  std::string Press(std::string_view key);
  // Presses Return until the text appears before a prompt, and returns all that did.
  std::string AwaitNotice(std::string_view text);

  // Waits until that many processes of that name run in the foreground.
  std::vector<posix::Pid> AwaitForeground(const std::string& name, size_t count);
  // The same, after entering a line.
  std::vector<posix::Pid> StartForeground(const std::string& line, const std::string& name,
                                          size_t count = 1);
  // Waits until every live process of the session is waiting for something.
  void AwaitSessionAsleep();
  // Runs `line &`, and returns $!.
  posix::Pid StartBackground(const std::string& line);
  int Number(const std::string& parameter) { return std::stoi(Run("echo " + parameter)); }

  // The shell that Start started.
  posix::Pid shell() const { return terminal.leader(); }
  bool ShellHasTerminal() const;
  // Those in the session, zombies included, but for the one helper that libgno may keep.
  size_t ProcessCount() const;

  TempDir home;
  Terminal terminal;

 private:
  std::string model_;
};

class ShellTest : public testing::TestWithParam<std::string>, public ShellSession {
 protected:
  ShellTest() : ShellSession(GetParam()) {}
  using ShellSession::Run;
};

// For tests that begin at the prompt.
class PromptTest : public ShellTest {
 protected:
  void SetUp() override { Start(); }
};

#define RUN_UNDER_BOTH_MODELS(suite)                                       \
  INSTANTIATE_TEST_SUITE_P(Models, suite, testing::Values("gno", "posix"), \
                           [](const auto& model) { return model.param; })

}  // namespace gno::test

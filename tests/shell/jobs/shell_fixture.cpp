#include "tests/shell/jobs/shell_fixture.h"

#include <stdexcept>

#include "posix/process.h"

namespace gno::test {

Program ShellProgram(const std::string& model, const TempDir& home,
                     const std::vector<std::string>& arguments) {
  Program program{
      .argv = {GNOSH_PATH, "--model=" + model},
      .environment = {"HOME=" + home.path(), "PS1=" + std::string(kPrompt), "TERM=vt100",
                      std::string("PATH=" GNO_BIN_DIR ":/usr/bin:/bin"), "LC_ALL=C.UTF-8",
                      "GNOSH_HISTORY", "LESS", "ENV"},
      .directory = home.path(),
  };
  if (const char* const emulator = std::getenv("GNO_TEST_EMULATOR")) {
    program.argv.insert(program.argv.begin(), emulator);
  }
  program.argv.insert(program.argv.end(), arguments.begin(), arguments.end());
  return program;
}

ShellSession::ShellSession(std::string model) : model_(std::move(model)) {
  terminal.Resize(24, 250);  // So that no echo wraps.
}

Program ShellSession::Shell(const std::vector<std::string>& arguments) const {
  return ShellProgram(model_, home, arguments);
}

void ShellSession::Start(const Program& program) {
  terminal.Start(program);
  AwaitPrompt();
}

std::string ShellSession::Await(std::string_view text) {
  const testing::AssertionResult seen = terminal.Expect(text);
  if (!seen) throw std::runtime_error(seen.message());
  return terminal.skipped();
}

void ShellSession::Enter(const std::string& line) {
  terminal.Type(line + "\n");
  Await(line + "\n");
}

std::string ShellSession::Run(const std::string& line) {
  Enter(line);
  return AwaitPrompt();
}

std::string ShellSession::Press(std::string_view key) {
  terminal.Type(key);
  return AwaitPrompt();
}

std::string ShellSession::AwaitNotice(std::string_view text) {
  // It may have come before the last prompt already.
  std::string seen = terminal.skipped();
  const auto noticed = [&] {
    if (seen.find(text) != std::string::npos) return true;
    seen += Run("");
    return false;
  };
  if (!Eventually(noticed)) throw std::runtime_error("no notice; saw: " + seen);
  return seen;
}

std::vector<posix::Pid> ShellSession::StartForeground(const std::string& line,
                                                      const std::string& name, size_t count) {
  Enter(line);
  return AwaitForeground(name, count);
}

std::vector<posix::Pid> ShellSession::AwaitForeground(const std::string& name, size_t count) {
  std::vector<posix::Pid> found;
  const auto all_up = [&] {
    found.clear();
    for (const posix::ProcessInfo& process : ProcessesInSession(terminal.session())) {
      if (process.group == terminal.ForegroundGroup() && process.live() &&
          process.state != posix::ProcessInfo::State::kStopped &&
          ProcessName(process.pid) == name) {
        found.push_back(process.pid);
      }
    }
    return found.size() == count;
  };
  if (!Eventually(all_up)) throw std::runtime_error(name + " never ran:\n" + terminal.Output());
  return found;
}

void ShellSession::AwaitSessionAsleep() {
  const auto asleep = [](const posix::ProcessInfo& process) {
    return !process.live() || process.state == posix::ProcessInfo::State::kSleeping;
  };
  if (Eventually(
          [&] { return std::ranges::all_of(ProcessesInSession(terminal.session()), asleep); }))
    return;
  throw std::runtime_error("the session never slept:\n" + terminal.Output());
}

posix::Pid ShellSession::StartBackground(const std::string& line) {
  const std::string announcement = Run(line + " &");
  return posix::Pid(std::stoi(announcement.substr(announcement.find("] ") + 1)));
}

size_t ShellSession::ProcessCount() const {
  size_t count = 0;
  size_t helpers = 0;
  for (const posix::ProcessInfo& process : ProcessesInSession(terminal.session())) {
    const bool helper = IsHelper(process.pid);
    // The test adopts keepers, and does not reap them as init would.
    if (helper && process.zombie && process.parent == posix::Getpid()) continue;
    ++(helper ? helpers : count);
  }
  return count + helpers - (helpers > 0 && model_ == "gno" ? 1 : 0);
}

bool ShellSession::ShellHasTerminal() const {
  return terminal.ForegroundGroup() == posix::Getpgid(shell()).value_or({});
}

}  // namespace gno::test

// The least shell that can drive a line reader: `editing_driver [HISTORY-FILE]`.
//
// It prints each line that it reads as <line>, with bytes outside ASCII in hex, and then runs a
// line that starts with `!`. SIGUSR1 brings a notice.
#include <poll.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <string>

#include "gno/shell/editing/line_reader.h"

namespace gno::shell {
namespace {

constexpr int kSignals[] = {SIGHUP, SIGINT, SIGWINCH, SIGUSR1};
volatile std::sig_atomic_t caught[NSIG];

bool Take(int signal) {
  if (caught[signal] == 0) return false;
  caught[signal] = 0;
  return true;
}

std::string Getenv(const std::string& name, const char* fallback = "") {
  const char* value = std::getenv(name.c_str());
  return value != nullptr ? value : fallback;
}

class Hooks final : public ReaderHooks {
 public:
  Hooks() {
    sigset_t blocked;
    sigemptyset(&blocked);
    for (const int signal : kSignals) {
      sigaddset(&blocked, signal);
      std::signal(signal, [](int number) { caught[number] = 1; });
    }
    sigprocmask(SIG_BLOCK, &blocked, &unblocked_);
  }

  Wakeup AwaitInput(posix::Fd input) override {
    for (bool readable = false;;) {
      if (Take(SIGHUP)) return {Wakeup::kHangUp};
      if (Take(SIGINT)) return {Wakeup::kCancel};
      if (Take(SIGWINCH)) return {Wakeup::kResized};
      if (Take(SIGUSR1)) return {Wakeup::kNotice, "[1] Done\n"};
      if (readable) return {Wakeup::kReadable};
      pollfd wanted{input.value(), POLLIN, 0};
      readable = ppoll(&wanted, 1, nullptr, &unblocked_) > 0;
      const timespec at_once{};
      if (readable) ppoll(nullptr, 0, &at_once, &unblocked_);  // Lets pending signals in.
    }
  }

  std::vector<std::string> BuiltinNames() const override { return {"disown", "jobs"}; }
  std::vector<std::string> JobSpecs() const override { return {"%1", "%sleep"}; }
  std::string Variable(std::string_view name) const override { return Getenv(std::string(name)); }

 private:
  sigset_t unblocked_{};
};

void Report(const std::string& text) {
  std::putchar('<');
  for (const char byte : text) {
    if (byte >= ' ' && byte <= '~') {
      std::putchar(byte);
    } else {
      std::printf("\\x%02x", static_cast<unsigned char>(byte));
    }
  }
  std::puts(">");
  std::fflush(stdout);
}

void Warn(const History::Warning& warning) {
  if (warning) Report(*warning);
}

int Run(const char* history_path) {
  Hooks hooks;
  History history(history_path);
  Warn(history.Load());
  const auto reader = MakeLineReader({.terminal_type = Getenv("TERM")}, hooks, history);
  const std::string prompt = Getenv("PROMPT", "$ ");
  while (true) {
    const Line line = reader->ReadLine(prompt);
    if (line.outcome == Line::kCancelled) {
      Report("cancelled");
      continue;
    }
    if (line.outcome == Line::kFailed) Report(line.error.Name());
    if (line.outcome != Line::kEntered) return line.outcome;
    history.Add(line.text);
    Warn(history.Save());
    Report(line.text);
    if (line.text.starts_with('!') && std::system(line.text.c_str() + 1) != 0) Report("failed");
  }
}

}  // namespace
}  // namespace gno::shell

int main(int argc, char** argv) { return gno::shell::Run(argc > 1 ? argv[1] : ""); }

// Launch after launch on a busy machine, each stopped, resumed or killed at a random moment.
// GNO_SOAK_LAUNCHES sets how many for each model; `./dev soak` makes it long.
#include <fstream>
#include <thread>

#include "posix/process.h"
#include "tests/shell/jobs/random_moment.h"
#include "tests/shell/jobs/shell_fixture.h"

namespace gno::test {
namespace {

using std::chrono::microseconds;
using std::chrono::milliseconds;

class Soak : public PromptTest {
 protected:
  void Round() {
    const char* const lines[] = {
        "sleep 100",
        "/bin/true",
        "/bin/true | /bin/true | /bin/true",
        "sleep 100 | cat | cat",
        "true | sleep 100 | (cat)",
        "sleep 100 | cat & fg",
        "sleep 100 | cat & stop; bg; fg",
    };
    Enter(lines[moments.Below(std::size(lines))]);
    DisturbUntilPrompt();
    if (Sync("jobs").find("Stopped") != std::string::npos && moments.Below(2) == 0) {
      Enter(moments.Below(2) == 0 ? "fg" : "bg; fg");
      DisturbUntilPrompt();
    }
    Sync("kill -9 %1 2>&-; wait");
  }

  long AnonymousKib() const {
    std::ifstream status("/proc/" + std::to_string(shell().value()) + "/status");
    std::string word;
    while (status >> word && word != "RssAnon:") continue;
    long size = -1;
    status >> size;
    return size;
  }

  RandomMoments moments;

 private:
  // A ^C may have added a prompt, so this does not go by the first one.
  std::string Sync(const std::string& line) {
    terminal.Type(line + "; echo sy''nc\n");
    std::string output = Await("sync\n");
    AwaitPrompt();
    return output;
  }

  void DisturbUntilPrompt() {
    const Deadline deadline;
    do {
      ASSERT_FALSE(deadline.passed()) << terminal.Expect(kPrompt, deadline).message();
      moments.Pass(microseconds(2000));
      Disturb();
    } while (!terminal.Expect(kPrompt, Deadline(milliseconds(3))));
  }

  void Disturb() {
    const int signals[] = {SIGSTOP, SIGCONT, SIGKILL, SIGTERM};
    const size_t choice = moments.Below(std::size(signals) + 2);
    if (choice >= std::size(signals)) return terminal.Type(choice % 2 == 0 ? kCtrlZ : kCtrlC);
    // Stages, and the helper that anchors a group too.
    for (const posix::ProcessInfo& process : ProcessesInSession(terminal.session())) {
      if (process.pid == shell() || moments.Below(3) == 0) continue;
      posix::Kill(process.pid, signals[choice]).IgnoreError();
    }
  }
};

TEST_P(Soak, NoHangNoLostTerminalNoLeak) {
  const size_t launches = RandomMoments::Setting("GNO_SOAK_LAUNCHES", 300);
  SCOPED_TRACE(moments.Describe());
  std::vector<std::jthread> load;
  for (unsigned core = 0; core < std::thread::hardware_concurrency(); ++core) {
    load.emplace_back([](const std::stop_token& stop) {
      while (!stop.stop_requested()) continue;
    });
  }
  Run(":");  // Opens the history file.
  const std::vector<int> descriptors = OpenDescriptors(shell());
  long halfway_kib = 0;
  for (size_t launch = 0; launch < launches; ++launch) {
    Round();
    ASSERT_FALSE(HasFailure()) << "launch " << launch;
    ASSERT_TRUE(ShellHasTerminal()) << "launch " << launch;
    terminal.ForgetOutput();
    if (launch == launches / 2) halfway_kib = AnonymousKib();
  }
  EXPECT_EQ(ProcessCount(), 1);
  EXPECT_EQ(Run("jobs"), "");
  EXPECT_EQ(OpenDescriptors(shell()), descriptors);
  std::cout << launches << " launches; private memory " << halfway_kib << " KiB halfway, "
            << AnonymousKib() << " KiB at the end\n";
#ifndef GNO_SANITIZED
  EXPECT_LE(AnonymousKib(), halfway_kib + 128);
#endif
}

RUN_UNDER_BOTH_MODELS(Soak);

}  // namespace
}  // namespace gno::test

// Drives interactive shells through ptys, and times each line from its first key to the next
// prompt. The shells take turns, so that all meet the same machine; the figures are ratios of
// their median times.
#include <benchmark/benchmark.h>

#include <algorithm>
#include <fstream>
#include <random>
#include <stdexcept>

#include "tests/harness/temp_dir.h"
#include "tests/harness/terminal.h"

namespace gno::test {
namespace {

constexpr std::string_view kPrompt = "ready> ";
constexpr int kLinesPerTurn = 10;
constexpr long kTurns = 60;

class TimedShell {
 public:
  explicit TimedShell(const std::vector<std::string>& argv) {
    terminal_.Resize(24, 200);
    terminal_.Start({.argv = argv,
                     .environment = {"HOME=" + home_.path(), "PS1=" + std::string(kPrompt),
                                     "TERM=xterm", "LANG=C.UTF-8", "ENV"}});
    AwaitPrompt();
  }

  void Run(const std::string& line) {
    terminal_.Type(line + "\n");
    AwaitPrompt();
  }

  void TakeTurn(const std::string& line) {
    for (int count = 0; count < kLinesPerTurn; ++count) {
      const auto start = std::chrono::steady_clock::now();
      Run(line);
      const std::chrono::duration<double, std::micro> time =
          std::chrono::steady_clock::now() - start;
      microseconds_.push_back(time.count());
    }
  }

  double MedianMicroseconds() {
    std::ranges::sort(microseconds_);
    return microseconds_[microseconds_.size() / 2];
  }

  double ResidentKib() const {
    std::ifstream status("/proc/" + std::to_string(terminal_.leader().value()) + "/status");
    for (std::string word; status >> word;) {
      if (double size = 0; word == "VmRSS:" && status >> size) return size;
    }
    throw std::runtime_error("the shell has no VmRSS");
  }

 private:
  void AwaitPrompt() {
    const testing::AssertionResult seen = terminal_.Expect(kPrompt);
    if (!seen) throw std::runtime_error(seen.message());
  }

  TempDir home_;
  Terminal terminal_;
  std::vector<double> microseconds_;
};

std::string PipelineOfTrue(long stages) {
  std::string line = "/bin/true";
  while (--stages > 0) line += " | /bin/true";
  return line;
}

void TakeTurns(benchmark::State& state, std::vector<TimedShell*> shells, const std::string& line) {
  std::mt19937 random(1);
  while (state.KeepRunning()) {
    // A turn's time depends by some percent on whose turn came before.
    std::ranges::shuffle(shells, random);
    for (TimedShell* const shell : shells) shell->TakeTurn(line);
  }
}

void Pipeline(benchmark::State& state) {
  TimedShell floor({GNO_BIN_DIR "/floor_shell"});
  TimedShell control({GNO_BIN_DIR "/floor_shell"});
  TimedShell dash({"dash", "-i"});
  TimedShell bash({"bash", "--norc", "-i"});
  TimedShell gno({GNOSH_PATH, "--model=gno"});
  TimedShell posix({GNOSH_PATH, "--model=posix"});
  TakeTurns(state, {&floor, &control, &gno, &dash, &posix, &bash}, PipelineOfTrue(state.range(0)));
  const double peer = floor.MedianMicroseconds();
  state.counters["floor_us"] = peer;
  state.counters["control/floor"] = control.MedianMicroseconds() / peer;
  state.counters["dash/floor"] = dash.MedianMicroseconds() / peer;
  state.counters["bash/floor"] = bash.MedianMicroseconds() / peer;
  state.counters["gno/floor"] = gno.MedianMicroseconds() / peer;
  state.counters["posix/floor"] = posix.MedianMicroseconds() / peer;
}

void WithAThousandJobs(benchmark::State& state, const char* model) {
  TimedShell idle({GNOSH_PATH, model});
  TimedShell busy({GNOSH_PATH, model});
  busy.Run("for job in $(seq 1000); do sleep 1000 & done 2>/dev/null");
  TakeTurns(state, {&idle, &busy}, PipelineOfTrue(state.range(0)));
  state.counters["full/empty"] = busy.MedianMicroseconds() / idle.MedianMicroseconds();
}

void MemoryAtThePrompt(benchmark::State& state) {
  TimedShell bash({"bash", "--norc", "-i"});
  TimedShell gnosh({GNOSH_PATH});
  // ^A makes each shell's line editor do some work.
  TakeTurns(state, {&bash, &gnosh}, PipelineOfTrue(3) + "\x01");
  state.counters["bash_KiB"] = bash.ResidentKib();
  state.counters["gnosh/bash"] = gnosh.ResidentKib() / bash.ResidentKib();
}

BENCHMARK(Pipeline)->Arg(1)->Iterations(4 * kTurns);
BENCHMARK(Pipeline)->Arg(3)->Arg(8)->Iterations(kTurns);
BENCHMARK_CAPTURE(WithAThousandJobs, gno, "--model=gno")->Arg(1)->Arg(3)->Iterations(kTurns);
BENCHMARK_CAPTURE(WithAThousandJobs, posix, "--model=posix")->Arg(1)->Arg(3)->Iterations(kTurns);
BENCHMARK(MemoryAtThePrompt)->Iterations(1);

}  // namespace
}  // namespace gno::test

BENCHMARK_MAIN();

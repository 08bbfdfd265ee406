// Times whole runs of scripts under gnosh and under a peer. The shells take turns, so that both
// meet the same machine; the figures are ratios of medians, by the clock and by processor time.
#include <benchmark/benchmark.h>
#include <sys/resource.h>

#include <algorithm>
#include <stdexcept>

#include "tests/harness/temp_dir.h"
#include "tests/harness/terminal.h"

namespace gno::test {
namespace {

class Timings {
 public:
  void Take(const std::function<void()>& run) {
    const auto start = std::chrono::steady_clock::now();
    const double used = ChildrensSeconds();
    run();
    clock_.push_back(
        std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    processor_.push_back(ChildrensSeconds() - used);
  }

  void Report(benchmark::State& state, const std::string& peer_name, Timings& peer) {
    state.counters[peer_name + "_ms"] = 1000 * Median(peer.clock_);
    state.counters["gnosh/" + peer_name] = Median(clock_) / Median(peer.clock_);
    state.counters["cpu_ratio"] = Median(processor_) / Median(peer.processor_);
  }

 private:
  static double ChildrensSeconds() {
    rusage usage{};
    getrusage(RUSAGE_CHILDREN, &usage);
    return static_cast<double>(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
           static_cast<double>(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6;
  }

  static double Median(std::vector<double>& values) {
    std::ranges::sort(values);
    return values[values.size() / 2];
  }

  std::vector<double> clock_;
  std::vector<double> processor_;
};

void Compare(benchmark::State& state, const std::string& peer,
             const std::function<void(const std::string&)>& run) {
  Timings ours;
  Timings theirs;
  while (state.KeepRunning()) {
    theirs.Take([&] { run(peer); });
    ours.Take([&] { run(GNOSH_PATH); });
  }
  ours.Report(state, peer, theirs);
}

// Runs `body` as often as the benchmark's argument says, with $i counting.
void Loop(benchmark::State& state, const std::string& body) {
  const std::string script = R"(
    kind() { case $1 in *[05]) k=five ;; *[2468]) k=even ;; *) k=odd ;; esac; n=$((n + $1 % 7)); }
    say() { echo "$1"; }
    for i in $(seq )" + std::to_string(state.range(0)) +
                             "); do " + body + R"(; done; echo "$i $n $x")";
  std::string expected;
  Compare(state, "dash", [&](const std::string& shell) {
    const Outcome outcome = RunProgram({.argv = {shell, "-c", script}});
    if (expected.empty()) expected = outcome.out;
    if (outcome.status != 0 || outcome.out != expected) throw std::runtime_error(shell + " failed");
  });
}

void StartAndExit(benchmark::State& state) {
  Compare(state, "bash", [](const std::string& shell) {
    if (RunProgram({.argv = {shell, "-c", "exit"}}).status != 0) throw std::runtime_error(shell);
  });
}

void StartAndExitAtAPrompt(benchmark::State& state) {
  const TempDir home;
  Compare(state, "bash", [&](const std::string& shell) {
    Terminal terminal;
    terminal.Start(
        {.argv = {shell, "--norc", "-i"},
         .environment = {"HOME=" + home.path(), "PS1=ready> ", "TERM=xterm", "LANG=C.UTF-8"}});
    if (!terminal.Expect("ready> ")) throw std::runtime_error(shell + " gave no prompt");
    terminal.Type("exit\n");
    if (terminal.AwaitExit() != 0) throw std::runtime_error(shell + " did not exit");
  });
}

// As `ps` reports it, after the same small script.
void ResidentMemory(benchmark::State& state) {
  while (state.KeepRunning()) {
    for (const std::string shell : {"dash", "bash", GNOSH_PATH}) {
      const Outcome outcome = RunProgram({.argv = {shell, "-c", "x=$(echo); ps -o rss= -p $$; :"}});
      state.counters[shell.substr(shell.rfind('/') + 1) + "_KiB"] = std::stod(outcome.out);
    }
  }
}

constexpr int kTurns = 11;

BENCHMARK_CAPTURE(Loop, assignments, "a=1; b=$a; c=\"$b-$i\"; x=${c}z")
    ->Arg(200'000)
    ->Iterations(kTurns);
BENCHMARK_CAPTURE(Loop, test, "[ $i -lt 0 ] || [ \"$i\" = x ] || [ -n \"$i\" ]")
    ->Arg(200'000)
    ->Iterations(kTurns);
BENCHMARK_CAPTURE(Loop, functions, "kind $i")->Arg(200'000)->Iterations(kTurns);
BENCHMARK_CAPTURE(Loop, eval, "eval \"x=\\${i%0}\"")->Arg(100'000)->Iterations(kTurns);
BENCHMARK_CAPTURE(Loop, substitute_builtin, "x=$(echo $i)")->Arg(300)->Iterations(kTurns);
BENCHMARK_CAPTURE(Loop, substitute_function, "x=$(say $i)")->Arg(300)->Iterations(kTurns);
BENCHMARK_CAPTURE(Loop, substitute_subshell, "x=$(cd /; say $i)")->Arg(300)->Iterations(kTurns);
BENCHMARK_CAPTURE(Loop, substitute_program, "x=$(/bin/echo $i)")->Arg(200)->Iterations(kTurns);
BENCHMARK_CAPTURE(Loop, substitute_pipeline, "x=$(echo $i | cat)")->Arg(100)->Iterations(kTurns);
BENCHMARK(StartAndExit)->Iterations(300);
BENCHMARK(StartAndExitAtAPrompt)->Iterations(100);
BENCHMARK(ResidentMemory)->Iterations(1);

}  // namespace
}  // namespace gno::test

BENCHMARK_MAIN();

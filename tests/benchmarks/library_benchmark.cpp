// What tcnewpgrp and tctpgrp back cost, as a ratio to one vfork, exec and wait of /bin/true.
// The two take turns, so that the machine's load falls on both alike.
#include <benchmark/benchmark.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <thread>
#include <vector>

#include "gno/gno.h"
#include "posix/process.h"
#include "posix/pty.h"

namespace gno::test {
namespace {

using posix::Pid;
using Clock = std::chrono::steady_clock;

int terminal = -1;

void Require(bool condition, const char* what) {
  if (condition) return;
  std::fprintf(stderr, "library_benchmark: cannot %s\n", what);
  std::exit(1);
}

void LendAndTakeBack() {
  Require(tcnewpgrp(terminal) == 0 && tctpgrp(terminal, getpid()) == 0, "hand the terminal over");
}

void RunTrue() {
  const pid_t child = vfork();
  if (child == 0) {
    execl("/bin/true", "true", nullptr);
    _exit(127);
  }
  int status = -1;
  Require(child > 0 && waitpid(child, &status, 0) == child && status == 0, "run /bin/true");
}

double MeanSeconds(void (*work)(), int times) {
  const Clock::time_point start = Clock::now();
  for (int time = 0; time < times; ++time) work();
  return std::chrono::duration<double>(Clock::now() - start).count() / times;
}

// `cold` is for one round straight after a spawn, and `warm` for the ten after that.
void Plain(benchmark::State& state) {
  gno_set_naming(static_cast<int>(state.range(0)));
  state.SetLabel(state.range(0) == GNO_NAMING_LEADER ? "leader" : "stable");
  double cold = 0;
  double warm = 0;
  double peer = 0;
  while (state.KeepRunning()) {
    peer += MeanSeconds(RunTrue, 1);
    const double seconds = MeanSeconds(LendAndTakeBack, 1);
    state.SetIterationTime(seconds);
    cold += seconds;
    warm += MeanSeconds(LendAndTakeBack, 10);
  }
  state.counters["spawn_us"] = {peer * 1e6, benchmark::Counter::kAvgIterations};
  state.counters["cold"] = cold / peer;
  state.counters["warm"] = warm / peer;
}

void EveryCoreBusy(benchmark::State& state) {
  std::vector<std::jthread> load;
  for (unsigned core = 0; core < std::thread::hardware_concurrency(); ++core) {
    load.emplace_back([](const std::stop_token& stop) {
      while (!stop.stop_requested()) continue;
    });
  }
  Plain(state);
}

void GibibyteResident(benchmark::State& state) {
  constexpr size_t kSize = size_t{1} << 30;
  void* const memory = mmap(nullptr, kSize, PROT_READ | PROT_WRITE,
                            MAP_PRIVATE | MAP_ANONYMOUS | MAP_POPULATE, -1, 0);
  Require(memory != MAP_FAILED, "map 1 GiB");
  Plain(state);
  munmap(memory, kSize);
}

void ThousandProcesses(benchmark::State& state) {
  std::vector<Pid> others(1000);
  for (Pid& other : others) {
    const posix::Result<Pid> child = posix::Fork();
    Require(child.ok(), "start 1,000 processes");
    if (*child == Pid()) {
      prctl(PR_SET_PDEATHSIG, SIGKILL);
      pause();
      _exit(0);
    }
    other = *child;
  }
  Plain(state);
  for (const Pid other : others) {
    Require(posix::Kill(other, SIGKILL).ok() && posix::Wait(other, WEXITED).ok(), "end a process");
  }
}

void Configure(benchmark::internal::Benchmark* measurement) {
  measurement->Arg(GNO_NAMING_STABLE)->Arg(GNO_NAMING_LEADER);
  measurement->UseManualTime()->Iterations(1000)->Unit(benchmark::kMicrosecond);
}

BENCHMARK(Plain)->Apply(Configure);
BENCHMARK(EveryCoreBusy)->Apply(Configure);
BENCHMARK(GibibyteResident)->Apply(Configure);
BENCHMARK(ThousandProcesses)->Apply(Configure);

// In a session on a pty of its own, so that it needs no terminal and disturbs none.
int RunOnNewTerminal() {
  const posix::Result<posix::Pty> pty = posix::OpenPty();
  Require(pty.ok(), "open a pty");
  const posix::Result<Pid> child = posix::Fork();
  Require(child.ok(), "fork");
  if (*child == Pid()) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    terminal = pty->slave.get().value();
    Require(settpgrp(terminal) == 0, "start a session");
    benchmark::RunSpecifiedBenchmarks();
    std::exit(0);
  }
  const posix::Result<posix::ChildEvent> ended = posix::Wait(*child, WEXITED);
  return ended.ok() && ended->value == 0 ? 0 : 1;
}

}  // namespace
}  // namespace gno::test

int main(int argc, char** argv) {
  benchmark::Initialize(&argc, argv);
  if (benchmark::ReportUnrecognizedArguments(argc, argv)) return 2;
  return gno::test::RunOnNewTerminal();
}

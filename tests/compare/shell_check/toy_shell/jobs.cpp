#include <sys/wait.h>
#include <unistd.h>

#include <cstdio>

#include "tests/compare/shell_check/toy_shell/toy.h"

namespace toy {
namespace {

constexpr int kSignalBase = 128;
volatile sig_atomic_t changes = 0;
bool is_resumed = false;

bool Collect(int options, pid_t which = -1) {
  int status = 0;
  const pid_t pid = waitpid(which, &status, options);
  if (pid <= 0) return false;
  changes = changes + 1;
  if (WIFSTOPPED(status) && WSTOPSIG(status) != SIGTSTP && Has("only-tstp-stops")) return true;
  for (Job& job : jobs) {
    for (Process& process : job.processes) {
      if (process.pid != pid) continue;
      process.state = WIFSTOPPED(status) ? State::kStopped : State::kDone;
      job.status = WIFEXITED(status)    ? WEXITSTATUS(status)
                   : Has("status-zero") ? 0
                   : WIFSTOPPED(status) ? kSignalBase + WSTOPSIG(status)
                                        : kSignalBase + WTERMSIG(status);
    }
  }
  return true;
}

void AwaitChange(const Job& job) {
  if (Has("handler") || Has("reaps-in-launch")) {
    sigset_t none;
    sigemptyset(&none);
    sigsuspend(&none);
  } else if (Has("spins") || Has("polls")) {
    if (!Collect(WUNTRACED | WNOHANG) && Has("polls")) usleep(200'000);
  } else if (Has("no-reaping") || Has("reaps-one") || Has("background-no-wuntraced")) {
    Collect(WUNTRACED, -job.group);
  } else {
    Collect(Has("no-wuntraced") || (is_resumed && Has("fg-no-wuntraced")) ? 0 : WUNTRACED);
  }
}

void Continue(Job& job) {
  if (!Has("no-sigcont")) kill(Has("signals-leader") ? job.group : -job.group, SIGCONT);
  for (Process& process : job.processes) {
    if (process.state == State::kStopped) process.state = State::kRunning;
  }
  job.reported = State::kRunning;
}

void TakeTerminalBack(const Job& job) {
  if (Has("keeps-no-terminal") || (is_resumed && Has("fg-keeps-no-terminal"))) return;
  if (Has("takes-back-if-lent") && tcgetpgrp(STDIN_FILENO) != job.group) return;
  tcsetpgrp(STDIN_FILENO, Has("takes-back-for-parent") && getsid(0) != getppid()
                              ? getpgid(getppid())
                              : getpgrp());
}

}  // namespace

State Job::state() const {
  if (Has("waits-for-first")) return processes.front().state;
  State state = State::kDone;
  for (const Process& process : processes) state = std::min(state, process.state);
  return state;
}

void CollectChanges() {
  if (Has("no-reaping")) return;
  const int options = Has("background-no-wuntraced") ? WNOHANG : WNOHANG | WUNTRACED;
  while (Collect(options) && !Has("reaps-one")) continue;
}

void Print(const Job& job) {
  constexpr const char* kStates[] = {"Running", "Stopped", "Done"};
  dprintf(STDERR_FILENO, "[%d] %s %s\n", job.number,
          Has("jobs-no-state") ? "" : kStates[static_cast<int>(job.state())], job.text.c_str());
}

void Report() {
  for (Job& job : jobs) {
    const bool is_news =
        job.state() != job.reported || (job.state() == State::kDone && Has("repeats-notice"));
    if (is_news && !Has("no-notices")) Print(job);
    job.reported = job.state();
  }
  if (Has("keeps-done-jobs") || Has("repeats-notice")) return;
  jobs.remove_if([](const Job& job) { return job.state() == State::kDone; });
}

void WaitInForeground(Job& job) {
  const int changes_before = changes;
  interrupted = 0;
  while (job.state() == State::kRunning && !Has("no-wait") && !(is_resumed && Has("fg-no-wait"))) {
    AwaitChange(job);
    if (Has("waits-for-any") && changes != changes_before) break;
    if (interrupted != 0 && Has("gives-up-on-interrupt")) break;
  }
  TakeTerminalBack(job);
  is_resumed = false;
  job.has_modes = tcgetattr(STDIN_FILENO, &job.modes) == 0;
  if (!Has("no-modes-restored")) tcsetattr(STDIN_FILENO, TCSADRAIN, &shells_modes);
  last_status = job.status;
  if (job.state() != State::kDone) return;
  if (Has("kills-leftovers")) kill(-job.group, SIGKILL);
  jobs.remove_if([&job](const Job& each) { return &each == &job; });
}

void Foreground(Job& job) {
  const bool was_stopped = job.state() == State::kStopped;
  if (Has("fg-continues-first")) Continue(job);
  if (!Has("fg-no-terminal") && (was_stopped || !Has("fg-only-stopped"))) {
    tcsetpgrp(STDIN_FILENO, Has("fg-asks-leader") ? getpgid(job.group) : job.group);
  }
  if (job.has_modes && !Has("fg-no-modes")) tcsetattr(STDIN_FILENO, TCSADRAIN, &job.modes);
  if (!Has("fg-continues-first") && (was_stopped || !Has("background-no-wuntraced"))) Continue(job);
  is_resumed = true;
  WaitInForeground(job);
}

void Background(Job& job) {
  Continue(job);
  if (Has("bg-waits")) WaitInForeground(job);
}

}  // namespace toy

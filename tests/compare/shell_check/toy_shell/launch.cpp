#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>

#include "tests/compare/shell_check/toy_shell/toy.h"

namespace toy {
namespace {

struct Stage {
  std::vector<char*> arguments;
  pid_t group;
  bool in_background;
  int input;
  int output;
};

bool MakesGroups(bool in_background) {
  return !Has("no-groups") && !Has("setsid") && !(in_background && Has("no-background-group"));
}

bool GivesTerminal(bool in_background) {
  return MakesGroups(in_background) && !Has("no-tcsetpgrp") &&
         (!in_background || Has("background-in-front"));
}

void Join(const Stage& stage) {
  if (Has("setsid")) setsid();
  if (Has("resets-ttou-first")) SetHandler(SIGTTOU, SIG_DFL);
  if (Has("child-naps")) usleep(100'000);
  if (Has("gate") || Has("child-naps")) return;
  if (MakesGroups(stage.in_background) && !Has("no-child-setpgid")) setpgid(0, stage.group);
  if (GivesTerminal(stage.in_background) && !Has("no-child-tcsetpgrp")) {
    tcsetpgrp(STDERR_FILENO, stage.group != 0 ? stage.group : getpid());
  }
}

void Place(pid_t child, const Stage& stage) {
  if (Has("handshake") || Has("vfork")) return;
  const pid_t group = stage.group != 0 ? stage.group : child;
  if (MakesGroups(stage.in_background) && !Has("no-parent-setpgid") && setpgid(child, group) != 0 &&
      Has("strict-setpgid")) {
    std::perror("setpgid");
  }
  if (GivesTerminal(stage.in_background) && !Has("no-parent-tcsetpgrp"))
    tcsetpgrp(STDERR_FILENO, group);
}

void Become(const Stage& stage) {
  for (const int signal : {SIGINT, SIGQUIT, SIGTSTP, SIGTTIN, SIGTTOU, SIGHUP}) {
    const bool is_key = signal == SIGINT || signal == SIGQUIT || signal == SIGTSTP;
    const bool is_ignored = signal == SIGHUP ? Has("job-ignores-hangup")
                            : is_key         ? Has("job-ignores-keys")
                                             : Has("job-ignores-ttin-ttou");
    SetHandler(signal, is_ignored ? SIG_IGN : SIG_DFL);
  }
  MaskChildSignal(Has("job-inherits-mask") ? SIG_BLOCK : SIG_UNBLOCK);
  dup2(stage.input, STDIN_FILENO);
  dup2(stage.output, STDOUT_FILENO);
  execv(stage.arguments[0], stage.arguments.data());
  if (!Has("silent")) dprintf(STDERR_FILENO, "%s: not found\n", stage.arguments[0]);
  while (Has("failed-exec-lives")) pause();
  _exit(127);
}

// One side closes its end when it has made its calls, and the other may wait for that.
void Meet(const int (&ends)[2], bool waits) {
  close(ends[1]);
  char unused = 0;
  while (waits && read(ends[0], &unused, 1) < 0 && errno == EINTR) continue;
  close(ends[0]);
}

pid_t Start(const Stage& stage) {
  if (Has("vfork")) {
    const pid_t child = vfork();
    if (child != 0) return child;
    Join(stage);
    Become(stage);
  }
  int ends[2];
  if (pipe(ends) != 0) std::abort();
  const pid_t child = fork();
  if (child == 0) {
    Join(stage);
    Meet(ends, Has("gate"));
    Become(stage);
  }
  Place(child, stage);
  Meet(ends, Has("handshake"));
  return child;
}

// A group that is named after a process of the shell's own, which stays a zombie for the launch.
pid_t MakeAnchor() {
  const pid_t anchor = fork();
  if (anchor == 0) _exit(0);
  setpgid(anchor, anchor);
  return anchor;
}

}  // namespace

void Launch(const std::vector<Words>& stages, const std::string& text, bool in_background) {
  Job job{jobs.empty() ? 1 : jobs.back().number + 1, text, Has("anchor") ? MakeAnchor() : 0};
  if (Has("reaps-in-launch")) MaskChildSignal(SIG_UNBLOCK);
  int input = STDIN_FILENO;
  for (const Words& words : stages) {
    int ends[2] = {STDIN_FILENO, STDOUT_FILENO};
    if (&words != &stages.back() && pipe2(ends, O_CLOEXEC) != 0) std::abort();
    const bool stands_apart = job.group != 0 && Has("group-per-stage");
    Stage stage{{}, stands_apart ? 0 : job.group, in_background || stands_apart, input, ends[1]};
    for (const std::string& word : words)
      stage.arguments.push_back(const_cast<char*>(word.c_str()));
    stage.arguments.push_back(nullptr);
    const pid_t child = Start(stage);
    if (job.group == 0) job.group = child;
    job.processes.push_back({child});
    if (input != STDIN_FILENO) close(input);
    if (ends[1] != STDOUT_FILENO && !Has("leaks-pipe")) close(ends[1]);
    input = ends[0];
  }
  MaskChildSignal(SIG_BLOCK);

  if (in_background && Has("background-unlisted")) return;
  jobs.push_back(job);
  if (!in_background || Has("background-waited-for")) WaitInForeground(jobs.back());
}

}  // namespace toy

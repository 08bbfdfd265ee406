#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>

#include "tests/compare/shell_check/toy_shell/toy.h"

namespace toy {
namespace {

char** quirks = nullptr;
pid_t first_group = 0;

[[noreturn]] void Leave() {
  while (Has("exit-waits") && wait(nullptr) > 0) continue;
  if (!Has("exit-keeps-terminal")) tcsetpgrp(STDIN_FILENO, first_group);
  _exit(0);
}

void OnHangup(int /*signal*/) {
  for (const Job& job : jobs) {
    if (!Has("hangup-not-passed-on")) kill(-job.group, Has("hangup-kills") ? SIGKILL : SIGHUP);
    kill(-job.group, SIGCONT);
  }
  _exit(1);
}

void OnInterrupt(int /*signal*/) {
  interrupted = 1;
  for (const Job& job : jobs) {
    if (Has("interrupts-all")) kill(-job.group, SIGINT);
  }
}

// Its children leave the session, and ignore all that they can.
void Misbehave() {
  if (!Has("crashes") && !Has("hangs") && !Has("floods")) return;
  for (int signal = 1; signal < NSIG; ++signal) SetHandler(signal, SIG_IGN);
  if (fork() == 0) {
    if (!Has("stays-in-session")) setsid();
    for (;;) pause();
  }
  if (Has("crashes")) raise(SIGKILL);
  while (Has("floods")) dprintf(STDERR_FILENO, "\xff\033[31m<flood>\n");
  for (;;) pause();
}

void StartUp() {
  while (!Has("grabs-terminal") && tcgetpgrp(STDIN_FILENO) != getpgrp()) {
    kill(0, SIGTTIN);
    if (Has("asks-once")) break;
  }
  for (const int signal : {SIGQUIT, SIGTSTP, SIGTTIN, SIGTTOU}) SetHandler(signal, SIG_IGN);
  SetHandler(SIGINT, OnInterrupt);
  SetHandler(SIGHUP, Has("outlives-terminal") ? SIG_IGN : OnHangup);
  if (Has("default-ttou")) SetHandler(SIGTTOU, SIG_DFL);
  for (const int signal : {SIGINT, SIGQUIT, SIGTSTP}) {
    if (Has("default-keys")) SetHandler(signal, SIG_DFL);
  }
  if (Has("handler") || Has("reaps-in-launch") || Has("reaps-one") || Has("eintr-is-eof")) {
    SetHandler(SIGCHLD, [](int) { CollectChanges(); });
  }
  MaskChildSignal(SIG_BLOCK);
  first_group = getpgrp();
  if (!Has("stays-in-group") && setpgid(0, 0) != 0 && Has("leader-is-fatal")) std::exit(1);
  tcsetpgrp(STDIN_FILENO, getpgrp());
  tcgetattr(STDIN_FILENO, &shells_modes);
  if (Has("editor-modes")) shells_modes.c_lflag &= ~tcflag_t{ECHO};
  if (Has("sets-tostop")) shells_modes.c_lflag |= TOSTOP;
  tcsetattr(STDIN_FILENO, TCSADRAIN, &shells_modes);
}

Words ReadLine() {
  static int count = 0;
  if (Has("counting-prompt")) dprintf(STDERR_FILENO, "\033[1mtoy\033[0m\n[%d] stopped? ", ++count);
  if (!Has("counting-prompt") && !Has("silent")) dprintf(STDERR_FILENO, "toy> ");
  char line[512] = {};
  MaskChildSignal(SIG_UNBLOCK);
  ssize_t size = read(STDIN_FILENO, line, sizeof line - 1);
  MaskChildSignal(SIG_BLOCK);
  while (size <= 0 && Has("outlives-terminal")) pause();
  if (size == 0 || (size < 0 && (errno != EINTR || Has("eintr-is-eof")))) Leave();
  Words words;
  for (char* word = strtok(line, " \n"); word != nullptr; word = strtok(nullptr, " \n")) {
    words.emplace_back(strcmp(word, "$?") == 0 && !Has("minimal") ? std::to_string(last_status)
                                                                  : word);
  }
  return words;
}

Job* Find(const Words& words) {
  if (words.size() < 2 || Has("no-job-names")) return jobs.empty() ? nullptr : &jobs.back();
  for (Job& job : jobs) {
    const std::string name = Has("names-by-pid")
                                 ? std::to_string(job.group)
                                 : (Has("minimal") ? "" : "%") + std::to_string(job.number);
    if (words[1] == name) return Has("fg-takes-newest") ? &jobs.back() : &job;
  }
  return nullptr;
}

bool RunBuiltin(const Words& words) {
  const std::string& name = words[0];
  const bool is_basic = name == "fg" || name == "bg" || name == "jobs";
  if (Has("commands-only") || (Has("minimal") && !is_basic)) return false;
  if (name == "exit") Leave();
  if (name == "jobs") {
    for (const Job& job : jobs) Print(job);
  } else if (name == "wait") {
    while (wait(nullptr) > 0 || (errno == EINTR && Has("wait-restarts"))) continue;
  } else if (!is_basic && name != "kill") {
    return false;
  } else if (Job* const job = Find(words); job == nullptr) {
    dprintf(STDERR_FILENO, "no such job\n");
  } else if (name == "kill") {
    kill(Has("signals-leader") ? job->group : -job->group, SIGTERM);
  } else {
    (name == "fg" ? Foreground : Background)(*job);
  }
  return true;
}

void RunLine(Words words) {
  std::vector<Words> stages(1);
  std::string text;
  const bool has_operators = !Has("commands-only");
  words.emplace_back("\n");
  for (const std::string& word : words) {
    const bool in_background = word == "&" && has_operators;
    if (word == "\n" || in_background || (word == ";" && has_operators && !Has("minimal"))) {
      if (stages.back().empty()) return;
      if (!RunBuiltin(stages[0])) Launch(stages, text, in_background);
      if (last_status == 128 + SIGINT && !Has("line-goes-on")) return;
      stages.assign(1, {});
      text.clear();
      continue;
    }
    text += word + " ";
    if (word == "|" && has_operators) {
      stages.emplace_back();
    } else {
      stages.back().push_back(word);
    }
  }
}

}  // namespace

bool Has(const char* quirk) {
  for (char** each = quirks; *each != nullptr; ++each) {
    if (std::strcmp(*each, quirk) == 0) return true;
  }
  return false;
}

void SetHandler(int signal, void (*handler)(int)) {
  struct sigaction action {};
  action.sa_handler = handler;
  sigaction(signal, &action, nullptr);
}

void MaskChildSignal(int how) {
  sigset_t set;
  sigemptyset(&set);
  sigaddset(&set, SIGCHLD);
  sigprocmask(how, &set, nullptr);
}

}  // namespace toy

int main(int /*argc*/, char** argv) {
  toy::quirks = argv + 1;
  toy::Misbehave();
  toy::StartUp();
  for (;;) {
    if (!toy::Has("reaps-one")) toy::CollectChanges();
    toy::Report();
    toy::RunLine(toy::ReadLine());
  }
}

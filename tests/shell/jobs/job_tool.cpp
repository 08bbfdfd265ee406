// A job that behaves, or misbehaves, as its arguments say. Each is one step, done in order.
#include <fcntl.h>
#include <termios.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <map>
#include <string_view>

namespace {

void SetRawModes() {
  termios modes{};
  tcgetattr(STDERR_FILENO, &modes);
  modes.c_lflag &= ~tcflag_t{ICANON | ECHO};
  tcsetattr(STDERR_FILENO, TCSANOW, &modes);
}

void TakeTerminal() {
  std::signal(SIGTTOU, SIG_IGN);
  setpgid(0, 0);
  tcsetpgrp(STDERR_FILENO, getpgrp());
}

void ReportGroup() { dprintf(STDERR_FILENO, "group=%d\n", getpgrp()); }

void ReportSignals() {
  sigset_t mask;
  sigprocmask(SIG_BLOCK, nullptr, &mask);
  for (int signal = 1; signal <= SIGSYS; ++signal) {
    struct sigaction action {};
    sigaction(signal, nullptr, &action);
    if (action.sa_handler == SIG_IGN) std::printf("ignored=%d ", signal);
    if (sigismember(&mask, signal) == 1) std::printf("blocked=%d ", signal);
  }
  std::puts("signals");
}

void ReportDescriptors() {
  for (int fd = 0; fd < 256; ++fd) {
    if (fcntl(fd, F_GETFD) >= 0) std::printf("%d ", fd);
  }
  std::puts((fcntl(STDIN_FILENO, F_GETFL) & O_NONBLOCK) != 0 ? "nonblocking" : "descriptors");
}

void WaitForEver() {
  for (;;) pause();
}

}  // namespace

int main(int argc, char** argv) {
  const std::map<std::string_view, void (*)()> steps = {
      {"raw", SetRawModes},
      {"take-terminal", TakeTerminal},
      {"group", ReportGroup},
      {"in-front",
       [] { std::puts(tcgetpgrp(STDERR_FILENO) == getpgrp() ? "in front" : "behind"); }},
      {"pid", [] { dprintf(STDERR_FILENO, "pid=%d\n", getpid()); }},
      {"signals", ReportSignals},
      {"descriptors", ReportDescriptors},
      {"nonblocking", [] { fcntl(STDIN_FILENO, F_SETFL, O_NONBLOCK); }},
      {"own-group", [] { setpgid(0, 0); }},
      {"new-session", [] { setsid(); }},
      {"ignore-int", [] { std::signal(SIGINT, SIG_IGN); }},
      {"interrupt-group", [] { kill(0, SIGINT); }},
      {"ready", [] { dprintf(STDERR_FILENO, "tool is up\n"); }},
      {"read", [] { std::getchar(); }},
      {"stop", [] { raise(SIGSTOP); }},
      {"die", [] { raise(SIGKILL); }},
      {"wait", WaitForEver},
  };
  for (int index = 1; index < argc; ++index) steps.at(argv[index])();
}

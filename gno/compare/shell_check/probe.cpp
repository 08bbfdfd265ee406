#include "gno/compare/shell_check/probe.h"

#include <unistd.h>

#include <cstdlib>
#include <string>
#include <vector>

#include "gno/compare/shell_check/wire.h"
#include "posix/process.h"
#include "posix/terminal.h"

namespace gno::compare::shell_check {
namespace {

using posix::Status;

constexpr int kStatusLost = 125;

// It changes none of its signals unless told to, so it acts as the shell has set it up.
class ProbeProgram {
 public:
  ProbeProgram(std::string home, std::string_view argument)
      : home_(std::move(home)), argument_(argument), terminal_(*posix::Open("/dev/tty", O_RDWR)) {}

  void Greet(char letter) {
    Greeting greeting{letter,
                      posix::Getpid(),
                      posix::Getppid(),
                      posix::Getpgrp(),
                      posix::Tcgetpgrp(terminal_.get()).value_or({}),
                      posix::Getsid(),
                      {},
                      posix::BlockSignals({}),
                      posix::Tcgetattr(terminal_.get()).value_or({}).c_lflag};
    for (int signal = 1; signal <= posix::kLastSignal; ++signal) {
      if (posix::IsIgnored(signal)) greeting.ignored.Add(signal);
    }
    argument_.copy(greeting.argument, sizeof greeting.argument - 1);
    socket_ = *SocketAt(home_ + "/" + kSocketName, connect);
    if (!socket_.valid()) posix::Exit(kStatusLost);
    Send(socket_.get(), greeting);
  }

  [[noreturn]] void Serve() {
    while (const std::optional<Request> request = Receive<Request>(socket_.get())) {
      Reply reply;
      reply.error = Run(*request, {reply.text, sizeof reply.text - 1}).error().number;
      if (request->errand != Errand::kFork) Send(socket_.get(), reply);
    }
    posix::Exit(kStatusLost);
  }

 private:
  Status Run(const Request& request, std::span<char> text) {
    switch (request.errand) {
      case Errand::kExit:
        posix::Exit(request.value);
      case Errand::kReadInput:
        return posix::Read(posix::kStdin, text);
      case Errand::kReadTerminal:
        return posix::Read(terminal_.get(), text);
      case Errand::kWriteTerminal:
        return posix::WriteAll(terminal_.get(), "output\n");
      case Errand::kSetRawModes:
        return SetRawModes();
      case Errand::kStop:
        return posix::Kill(posix::Getpid(), SIGSTOP);
      case Errand::kCatchKeys:
        posix::SetDisposition({SIGINT, SIGQUIT, SIGTSTP}, [](int) {});
        return {};
      case Errand::kIgnoreHangup:
        posix::SetDisposition(SIGHUP, SIG_IGN);
        return {};
      case Errand::kLeadGroup:
        return posix::Setpgid(posix::Getpid(), GroupLedBy(posix::Getpid()));
      case Errand::kTakeTerminal:
        posix::SetDisposition(SIGTTOU, SIG_IGN);
        return posix::Tcsetpgrp(terminal_.get(), posix::Getpgrp());
      case Errand::kFork:
        if (fork() == 0) Greet(static_cast<char>(request.value));
        return {};
      case Errand::kBecomeShell:
        return BecomeShell();
    }
    return posix::Error{EINVAL};
  }

  Status SetRawModes() const {
    posix::Result<termios> modes = posix::Tcgetattr(terminal_.get());
    if (!modes.ok()) return modes;
    modes->c_lflag &= ~tcflag_t{ECHO | ICANON};
    modes->c_cc[VMIN] = 1;
    modes->c_cc[VTIME] = 0;
    return posix::Tcsetattr(terminal_.get(), *modes);
  }

  Status BecomeShell() const {
    const auto file = posix::Open((home_ + "/" + kCommandName).c_str(), O_RDONLY);
    if (!file.ok()) return file;
    std::string bytes = ReadToEnd(file->get());
    std::vector<char*> words;
    for (size_t at = 0; at < bytes.size(); at = bytes.find('\0', at) + 1)
      words.push_back(&bytes[at]);
    words.push_back(nullptr);
    execv(words[0], &words[1]);
    return posix::Error{errno};
  }

  std::string home_;
  std::string_view argument_;
  posix::UniqueFd terminal_;
  posix::UniqueFd socket_;
};

}  // namespace

void ServeIfProbe(std::span<char* const> words) {
  if (words.empty()) return;
  const std::string_view path = words[0];
  const size_t slash = path.rfind('/');
  const std::string_view name = path.substr(slash + 1);
  if (name.size() != sizeof kProbePrefix || !name.starts_with(kProbePrefix)) return;
  // Some shells pass on only the last part of the path, and some no environment.
  const char* const home = std::getenv("HOME");
  ProbeProgram probe(slash != std::string_view::npos ? std::string(path.substr(0, slash))
                                                     : std::string(home != nullptr ? home : "."),
                     words.size() > 1 ? words[1] : "");
  probe.Greet(name.back());
  probe.Serve();
}

}  // namespace gno::compare::shell_check

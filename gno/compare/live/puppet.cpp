#include "gno/compare/live/puppet.h"

#include <sys/resource.h>
#include <unistd.h>

#include <string>

#include "absl/strings/numbers.h"
#include "gno/compare/live/last_words.h"
#include "gno/compare/scenario/vocabulary.h"
#include "gno/gno.h"
#include "posix/environment.h"
#include "posix/executable.h"
#include "posix/fd.h"
#include "posix/process.h"
#include "posix/signals.h"
#include "posix/terminal.h"

namespace gno::compare {
namespace {

using posix::Error;

constexpr char kPuppetFlag[] = "--puppet";

Outcome FromLibc(long result) { return result < 0 ? Error{errno} : Error{}; }

// The driver sees the exit, and reports the run as broken.
void Require(posix::Status status) {
  if (!status.ok()) posix::Exit(EXIT_FAILURE);
}

class Puppet {
 public:
  explicit Puppet(Strings strings) : strings_(strings) {
    // Without a handler, a call that stopped its caller would start again at SIGCONT, racing with
    // those of the other processes that were continued.
    posix::SetDisposition(SIGCONT, [](int) {});
    if (strings_.last_words) SpeakLastWords(strings_.replies);
  }

  void Answer(const Reply& reply) const {
    const std::string_view bytes(reinterpret_cast<const char*>(&reply), sizeof reply);
    Require(posix::WriteAll(strings_.replies, bytes));
  }

  [[noreturn]] void Obey() {
    for (Command command; Receive(command);) {
      if (command.kind == Command::Kind::kPing) {
        Answer({command.serial});
      } else if (command.step.action == Action::kFork) {
        Fork(command);
      } else {
        Answer({command.serial, Perform(command)});
      }
    }
    posix::Exit(EXIT_SUCCESS);
  }

 private:
  bool Receive(Command& command) const {
    const std::span<char> bytes(reinterpret_cast<char*>(&command), sizeof command);
    return posix::Read(strings_.commands, bytes).value_or(0) == sizeof command;
  }

  void Fork(const Command& command) {
    const posix::Result<posix::Pid> child = posix::Fork();
    if (!child.ok() || *child != posix::Pid()) {
      return Answer({command.serial, child.error(), *child});
    }
    strings_ = command.child;
  }

  // Calls that can stop their caller are libc's: the wrappers in posix/ would retry them.
  Outcome Perform(const Command& command) const {
    const Step& step = command.step;
    const int fd = command.terminal.value();
    if (gno_set_dialect(command.dialect) < 0 || gno_set_naming(command.naming) < 0)
      return Error{errno};
    switch (step.action) {
      case Action::kExec:
        return Exec(command.serial);
      case Action::kExit:
        posix::Exit(EXIT_SUCCESS);
      case Action::kWait:
        return Wait(command.target);
      case Action::kOpen:
        return posix::OpenAs(command.terminal, command.terminal_path, O_RDWR | O_NONBLOCK).error();
      case Action::kClose:
        return FromLibc(close(fd));
      case Action::kRead:
        return ReadLine(fd);
      case Action::kWrite:
        return FromLibc(write(fd, ".", 1));
      case Action::kTcsetattr:
        return SetModesAgain(fd);
      case Action::kKill:
        return posix::Kill(command.target, step.signal).error();
      case Action::kKillpg:
        return SignalGroupOf(command.target, step.signal);
      case Action::kTcnewpgrp:
        return FromLibc(tcnewpgrp(fd));
      case Action::kSettpgrp:
        return FromLibc(settpgrp(fd));
      case Action::kTctpgrp:
        return FromLibc(tctpgrp(fd, command.target.value()));
      case Action::kSetpgid:
        return posix::Setpgid(command.target, GroupLedBy(command.leader)).error();
      case Action::kTcgetpgrp:
        return FindPlace(fd);
      case Action::kTcsetpgrp:
        return FromLibc(tcsetpgrp(fd, command.leader.value()));
      case Action::kSetsid:
        return posix::Setsid().error();
      case Action::kTiocsctty:
        return posix::AcquireControllingTerminal(command.terminal).error();
      default:
        return Arrange(step.action, step.signals);
    }
  }

  Outcome Exec(uint32_t serial) const {
    const std::string numbers[] = {std::to_string(strings_.commands.value()),
                                   std::to_string(strings_.replies.value()), std::to_string(serial),
                                   strings_.last_words ? "1" : "0"};
    const posix::Result<std::string> program = posix::OwnExecutable();
    if (!program.ok()) return program.error();
    // On some hosts the new program knows its file only from this name.
    const char* const argv[] = {
        program->c_str(),   kPuppetFlag, numbers[0].c_str(), numbers[1].c_str(), numbers[2].c_str(),
        numbers[3].c_str(), nullptr};
    return posix::Execve(program->c_str(), argv, environ);
  }

  static Outcome Wait(posix::Pid child) {
    const auto event = posix::Wait(child, WEXITED | WSTOPPED | WNOHANG | WNOWAIT);
    if (!event.ok()) return event.error();
    if (event->pid == posix::Pid()) return Outcome::kNothing;
    if (event->kind == posix::ChildEvent::Kind::kStopped) return Outcome::kChildStopped;
    const posix::Status reaped = posix::Wait(child, WEXITED);
    return reaped.ok() ? Outcome(Outcome::kReaped) : reaped.error();
  }

  static Outcome ReadLine(int fd) {
    char line[16];
    const ssize_t size = read(fd, line, sizeof line);
    if (size >= 0) return size > 0 ? Outcome::kInput : Outcome::kEndOfFile;
    return errno == EAGAIN ? Outcome(Outcome::kNothing) : Error{errno};
  }

  static Outcome SetModesAgain(int fd) {
    termios modes{};
    return FromLibc(tcgetattr(fd, &modes) < 0 ? -1 : tcsetattr(fd, TCSANOW, &modes));
  }

  static Outcome FindPlace(int fd) {
    const pid_t holder = tcgetpgrp(fd);
    if (holder < 0) return Error{errno};
    return holder == getpgrp() ? Outcome::kForeground : Outcome::kBackground;
  }

  static Outcome SignalGroupOf(posix::Pid member, int signal) {
    const posix::Result<posix::Pgid> group = posix::Getpgid(member);
    return group.ok() ? posix::Killpg(*group, signal).error() : group.error();
  }

  static Outcome Arrange(Action action, posix::SignalSet signals) {
    if (action == Action::kIgnore) posix::SetDisposition(signals, SIG_IGN);
    if (action == Action::kDefault) RestoreDefault(signals);
    if (action == Action::kDiscard) posix::DiscardPending(signals);
    posix::SignalSet mask = posix::BlockSignals({});
    for (const Word<int>& word : kSignalWords) {
      if (!signals.Contains(word.meaning)) continue;
      if (action == Action::kBlock) mask.Add(word.meaning);
      if (action == Action::kUnblock) mask.Remove(word.meaning);
      if (action == Action::kForward && posix::PendingSignals().Contains(word.meaning)) {
        Require(posix::Killpg(posix::Getpgrp(), word.meaning));
      }
    }
    posix::SetSignalMask(mask);
    return Outcome::kOk;
  }

  Strings strings_;
};

}  // namespace

void BecomeFirstPuppet(Strings strings, posix::Fd terminal) {
  Require(posix::Setsid());
  Require(posix::AcquireControllingTerminal(terminal));
  const rlimit no_core_files{0, 0};
  if (setrlimit(RLIMIT_CORE, &no_core_files) != 0) posix::Exit(EXIT_FAILURE);
  posix::SetDisposition(posix::SignalSet::All(), SIG_DFL);
  posix::SetSignalMask({});
  Puppet(strings).Obey();
}

void ResumeIfPuppet(std::span<char* const> arguments) {
  int commands = 0;
  int replies = 0;
  uint32_t serial = 0;
  bool last_words = false;
  if (arguments.size() != 5 || std::string_view(arguments[0]) != kPuppetFlag ||
      !absl::SimpleAtoi(arguments[1], &commands) || !absl::SimpleAtoi(arguments[2], &replies) ||
      !absl::SimpleAtoi(arguments[3], &serial) || !absl::SimpleAtob(arguments[4], &last_words)) {
    return;
  }
  Puppet puppet({posix::Fd(commands), posix::Fd(replies), last_words});
  puppet.Answer({serial});
  puppet.Obey();
}

}  // namespace gno::compare

#include "gno/compare/live/live_terminal.h"

#include "gno/compare/live/patience.h"
#include "gno/compare/scenario/vocabulary.h"
#include "posix/input.h"
#include "posix/terminal.h"

namespace gno::compare {

using posix::Result;

posix::Status LiveTerminal::Open() {
  Result<posix::Pty> pty = posix::OpenPty();
  if (!pty.ok()) return pty.status();
  pty_ = *std::move(pty);
  // Puppets inherit this descriptor, and none may ever wait in a read.
  if (fcntl(pty_.slave.get().value(), F_SETFL, O_NONBLOCK) != 0) return posix::Error{errno};
  return ChangeLocalModes(ICANON | ISIG | ECHO | ECHOCTL, TOSTOP | NOFLSH);
}

Result<Outcome> LiveTerminal::Perform(const Step& step) {
  if (!pty_.master.valid()) return Outcome(Outcome::kNotRun);
  posix::Status done;
  if (step.action == Action::kKey) {
    const std::string_view name = WordFor(kKeyWords, step.signal)->text;
    const char control = static_cast<char>(name[1] - '@');
    done = Type({&control, 1}, name);
  } else if (step.action == Action::kType) {
    done = Type("x\n", "\n");
  } else if (step.action == Action::kHangup) {
    CloseMaster();
  } else {
    done = ChangeLocalModes(step.action == Action::kTostop ? TOSTOP : 0, TOSTOP);
  }
  if (!done.ok()) return done.error();
  return Outcome();
}

// The host handles input in the background. It echoes a key after it has sent the signal.
posix::Status LiveTerminal::Type(std::string_view keys, std::string_view echo) {
  const posix::Fd master = pty_.master.get();
  if (const posix::Status typed = posix::WriteAll(master, keys); !typed.ok()) return typed;
  std::string screen;
  for (Patience patience; !patience.exhausted();) {
    const Result<bool> ready = posix::AwaitReadable(master, patience.NextPause());
    if (!ready.ok()) return ready.status();
    if (!*ready) continue;
    char buffer[256];
    const Result<size_t> size = posix::Read(master, buffer);
    if (!size.ok()) return size.status();
    if (screen.append(buffer, *size).find(echo) != screen.npos) return {};
  }
  return posix::Error{ETIMEDOUT};
}

posix::Status LiveTerminal::ChangeLocalModes(tcflag_t set, tcflag_t clear) {
  Result<termios> modes = posix::Tcgetattr(pty_.slave.get());
  if (!modes.ok()) return modes.status();
  modes->c_lflag = (modes->c_lflag & ~clear) | set;
  return posix::Tcsetattr(pty_.slave.get(), *modes);
}

posix::Sid LiveTerminal::Owner() const { return posix::Tcgetsid(pty_.master.get()).value_or({}); }

posix::Pgid LiveTerminal::Group() const { return posix::Tcgetpgrp(pty_.master.get()).value_or({}); }

}  // namespace gno::compare

#include "gno/shell/editing/input.h"

#include "gno/shell/private_fd.h"
#include "posix/input.h"
#include "posix/terminal.h"

namespace gno::shell {

Input::Input(posix::Fd fd) : shared_(fd) {
  // A ^C can empty a terminal between a poll and the read, which would then block with the signal
  // unseen. O_NONBLOCK on the shared descriptor would reach the jobs, so open another. Where that
  // cannot be done, polling has to serve.
  if (!posix::Tcgetsid(fd).ok()) return;
  posix::Result<posix::UniqueFd> own = OpenPrivately("/dev/tty", O_RDONLY | O_NONBLOCK);
  if (own.ok()) nonblocking_ = *std::move(own);
}

Input::Item Input::Next() {
  if (WouldBlock()) return {};
  char byte = 0;
  const posix::Result<size_t> count = posix::Read(fd(), {&byte, 1});
  const bool in_mid_line = count.value_or(0) == 1 && byte != '\n' && byte != '\r';
  // After a line, a job may take the rest.
  known_waiting_ = in_mid_line && known_waiting_ > 0 ? known_waiting_ - 1 : 0;
  if (count.Is(EAGAIN)) return {};
  if (!count.ok()) return {.end = LineFromError(count.error())};
  if (*count == 0) return ExplainEmptyRead();
  return {.byte = byte};
}

bool Input::WouldBlock() {
  if (nonblocking_.valid()) return false;
  if (known_waiting_ == 0) known_waiting_ = posix::QueuedInput(shared_).value_or(0);
  // If asking fails, the read will say why.
  return known_waiting_ == 0 &&
         !posix::AwaitReadable(shared_, std::chrono::seconds(0)).value_or(true);
}

Input::Item Input::ExplainEmptyRead() const {
  const posix::Result<termios> modes = posix::Tcgetattr(fd());
  if (modes.Is(EIO)) return {.end = Line{Line::kHungUp}};
  // After `stty -icanon min 0`, this is how a terminal says that nothing is waiting.
  if (modes.ok() && (modes->c_lflag & ICANON) == 0) return {};
  return {.end = Line{Line::kEndOfInput}};
}

Line LineFromError(posix::Error error) {
  return {.outcome = error.number == EIO ? Line::kHungUp : Line::kFailed, .error = error};
}

}  // namespace gno::shell

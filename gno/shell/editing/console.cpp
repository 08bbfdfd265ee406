#include "gno/shell/editing/console.h"

#include <utility>

#include "posix/input.h"
#include "posix/terminal_io.h"

namespace gno::shell {
namespace {

// With this much queued, the host may be holding back the rest of a paste. It would cut a long
// line short if the queue were drained in canonical mode.
constexpr size_t kLargePaste = 1024;

}  // namespace

Console::~Console() {
  // The modes come first: whoever sees the row end may type for the job at once. This fails only
  // on a terminal that is lost.
  if (modes_changed_) posix::SwitchModes(input_.fd(), found_modes_).IgnoreError();
  Flush();
}

std::optional<char> Console::NextKey() {
  if (end_) return std::nullopt;
  if (!unread_.empty()) {
    const char key = unread_.back();
    unread_.pop_back();
    return key;
  }
  const std::optional<char> key = ReadKey();
  if (modes_changed_ || end_) return key;
  if (!key) {
    // Half a line may have been typed ahead, which canonical mode hides.
    SetEditingModes();
    return ReadKey();
  }
  if (!std::exchange(has_read_, true) &&
      posix::QueuedInput(input_.fd()).value_or(0) >= kLargePaste) {
    SetEditingModes();
  }
  return key;
}

std::optional<char> Console::ReadKey() {
  Input::Item item = input_.Next();
  // Linux queues a ^D as a NUL with a mark, and a change of mode wipes the mark.
  const bool was_end_of_file = item.byte == '\0' && !has_waited_;
  if (was_end_of_file || (item.end && item.end->outcome == Line::kEndOfInput)) {
    return static_cast<char>(found_modes_.c_cc[VEOF]);
  }
  if (item.end) end_ = std::move(item.end);
  return item.byte;
}

void Console::Unread(std::string_view keys) { unread_.append(keys.rbegin(), keys.rend()); }

Wakeup Console::Wait() {
  if (end_) return {};
  Flush();
  has_waited_ = true;
  Wakeup wakeup = hooks_.AwaitInput(input_.fd());
  if (wakeup.reason == Wakeup::kCancel) end_ = Line{Line::kCancelled};
  if (wakeup.reason == Wakeup::kHangUp) end_ = Line{Line::kHungUp};
  if (wakeup.reason == Wakeup::kNotice) SetEditingModes();
  return wakeup;
}

void Console::SetEditingModes() {
  // ICRNL stays, so that lines queued behind this one reach a job with newlines.
  termios modes = found_modes_;
  modes.c_lflag &= ~tcflag_t{ICANON | ECHO};
  modes.c_lflag |= ISIG;
  modes.c_cc[VMIN] = 1;
  modes.c_cc[VTIME] = 0;
  const posix::Status set = posix::SwitchModes(input_.fd(), modes);
  if (!set.ok()) end_ = LineFromError(set.error());
  modes_changed_ = true;
}

bool Console::LeavesDamagedQueue() const {
  return modes_changed_ && !has_waited_ && posix::QueuedInput(input_.fd()).value_or(0) > 0;
}

void Console::Show(std::string_view text) {
  constexpr tcflag_t kAddsReturns = OPOST | ONLCR;
  if ((found_modes_.c_oflag & kAddsReturns) == kAddsReturns) {
    unwritten_ += text;
    return;
  }
  for (const char byte : text) {
    if (byte == '\n') unwritten_ += '\r';
    unwritten_ += byte;
  }
}

void Console::Flush() {
  // The next read reports a hangup.
  posix::WriteAll(output_, unwritten_).IgnoreError();
  unwritten_.clear();
}

size_t Console::Columns() const {
  const int columns = posix::GetWindowSize(input_.fd()).value_or({}).columns;
  return columns > 1 ? static_cast<size_t>(columns) : 80;
}

}  // namespace gno::shell

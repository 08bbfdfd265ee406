#include "gno/shell/editing/plain_reader.h"

#include <string>
#include <utility>

#include "gno/shell/editing/prompt.h"
#include "gno/shell/editing/terminal_keys.h"
#include "posix/terminal.h"

namespace gno::shell {

Line PlainReader::ReadLine(std::string_view prompt) {
  const posix::Result<termios> modes = posix::Tcgetattr(input_.fd());
  const std::string visible_prompt = VisibleText(prompt);
  Show(visible_prompt);
  Line line = Collect(visible_prompt, modes);

  constexpr tcflag_t kEchoesNewline = ECHO | ECHONL;
  const bool row_ended = line.outcome == Line::kEntered && (modes->c_lflag & kEchoesNewline) != 0;
  if (modes.ok() && !row_ended) Show("\n");
  return line;
}

Line PlainReader::Collect(std::string_view prompt, const posix::Result<termios>& modes) {
  const bool enter_sends_return = modes.ok() && (modes->c_iflag & ICRNL) == 0;
  std::string text;
  while (true) {
    Input::Item item = input_.Next();
    // A ^D that was queued outside canonical mode arrives as a byte.
    if (item.byte && text.empty() && modes.ok() && IsKey(*modes, VEOF, *item.byte)) {
      return {Line::kEndOfInput};
    }
    if (item.byte == '\n' || (item.byte == '\r' && enter_sends_return)) break;
    if (item.byte) {
      text += *item.byte;
      continue;
    }
    if (item.end) {
      if (item.end->outcome == Line::kEndOfInput && !text.empty()) break;
      return *std::move(item.end);
    }
    const Wakeup wakeup = hooks_.AwaitInput(input_.fd());
    if (wakeup.reason == Wakeup::kCancel) return {Line::kCancelled};
    if (wakeup.reason == Wakeup::kHangUp) return {Line::kHungUp};
    if (wakeup.reason == Wakeup::kNotice) Show("\n" + wakeup.notice + std::string(prompt));
  }
  return {.text = std::move(text)};
}

void PlainReader::Show(std::string_view text) const {
  // Commands can be read and run without a prompt, and the next read reports a hangup.
  posix::WriteAll(output_, text).IgnoreError();
}

}  // namespace gno::shell

#include "gno/shell/editing/editing_reader.h"

#include <string>
#include <utility>

#include "gno/shell/editing/editor.h"
#include "gno/shell/editing/prompt.h"
#include "gno/shell/editing/terminal_keys.h"
#include "gno/shell/editing/wide_text.h"
#include "posix/terminal.h"

namespace gno::shell {
namespace {

// Whether the key stands for itself, in one column.
bool IsPlain(const termios& modes, char key) {
  return key >= ' ' && key <= '~' && !IsKey(modes, VERASE, key) && !IsKey(modes, VWERASE, key) &&
         !IsKey(modes, VKILL, key) && !IsKey(modes, VEOF, key);
}

// Only libedit can go back over text that has wrapped.
bool FitsOnRow(const Console& console, std::string_view prompt, std::string_view text) {
  const ScopedCharacterSet character_set;
  return LayOutPrompt(prompt).last_row_width + text.size() < console.Columns();
}

}  // namespace

Line EditingReader::ReadLine(std::string_view prompt) {
  const posix::Result<termios> modes = posix::Tcgetattr(plain_.input().fd());
  if (!modes.ok()) return LineFromError(modes.error());
  // After `stty -echo`, nothing that is typed may be shown.
  if ((modes->c_lflag & ECHO) == 0) return plain_.ReadLine(prompt);

  Console console(plain_.input(), output_, hooks_, *modes);
  if (queue_damaged_) console.SetEditingModes();
  console.Show(WithoutMarkers(prompt));
  Line line = Collect(console, prompt);
  queue_damaged_ = console.LeavesDamagedQueue();
  if (line.outcome == Line::kCancelled) console.Show("^C");
  if (line.outcome != Line::kEntered) console.Show("\n");
  return line;
}

Line EditingReader::Collect(Console& console, std::string_view prompt) {
  const termios& modes = console.found_modes();
  std::string text;
  size_t echoed = 0;
  const auto echo = [&] {
    console.Show(std::string_view(text).substr(std::exchange(echoed, text.size())));
  };
  while (true) {
    const std::optional<char> key = console.NextKey();
    if (console.end()) return *console.end();
    if (key && (*key == '\n' || *key == '\r')) {
      echo();
      console.Show("\n");
      return {.text = std::move(text)};
    }
    if (key) {
      if (text.empty() && IsKey(modes, VEOF, *key)) return {Line::kEndOfInput};
      text += *key;
      if (IsPlain(modes, *key)) continue;
      break;
    }
    if (!text.empty() && !FitsOnRow(console, prompt, text)) break;
    echo();
    if (const Wakeup wakeup = console.Wait(); wakeup.reason == Wakeup::kNotice) {
      console.Show("\n" + wakeup.notice + WithoutMarkers(prompt));
      echoed = 0;
    }
  }
  console.Unread(text);
  return Editor(*libedit_, console, hooks_, prompt).Run(echoed);
}

}  // namespace gno::shell

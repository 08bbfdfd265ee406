// The terminal for the length of one line: its modes, its keys, and what is shown on it.
//
// Each change to or from canonical mode damages the input queue: lines run together into one
// read, and a ^D turns into a NUL. So lines that were typed ahead are read in the modes found,
// and the modes change only when the keys run out.
#pragma once

#include <termios.h>

#include <optional>
#include <string>
#include <string_view>

#include "gno/shell/editing/hooks.h"
#include "gno/shell/editing/input.h"
#include "gno/shell/editing/line_reader.h"

namespace gno::shell {

class Console {
 public:
  Console(Input& input, posix::Fd output, ReaderHooks& hooks, const termios& modes)
      : input_(input), output_(output), hooks_(hooks), found_modes_(modes) {}
  Console(const Console&) = delete;
  Console& operator=(const Console&) = delete;
  // Restores the modes, then writes what is left to show.
  ~Console();

  // Empty if no key is waiting, or if the line has ended.
  std::optional<char> NextKey();
  // Puts keys back, to be read before any others.
  void Unread(std::string_view keys);
  // Writes what there is to show, and blocks. ^C and a hangup end the line.
  Wakeup Wait();

  void Show(std::string_view text);

  // Happens by itself when it is needed, but see below.
  void SetEditingModes();
  // Whether a ^D that has become a NUL may be queued behind this line. Canonical mode would skip
  // it, so the next line should be read in the editing modes from its start.
  bool LeavesDamagedQueue() const;

  // Set when something other than a key has ended the line.
  const std::optional<Line>& end() const { return end_; }
  const termios& found_modes() const { return found_modes_; }
  size_t Columns() const;

 private:
  std::optional<char> ReadKey();
  void Flush();

  Input& input_;
  posix::Fd output_;
  ReaderHooks& hooks_;
  termios found_modes_;
  std::string unread_;  // The next key is last.
  std::string unwritten_;
  std::optional<Line> end_;
  bool modes_changed_ = false;
  bool has_read_ = false;
  bool has_waited_ = false;
};

}  // namespace gno::shell

// The IIgs's text console, on the host's descriptors. Lines ended in CR there, and a key could be
// read without setting any mode.
#pragma once

#include <termios.h>

#include <cstddef>
#include <optional>
#include <string_view>

namespace gno::compat {

// Returns how many were written. If that is not all, errno says why.
size_t WriteBytes(int fd, std::string_view bytes);

// Writes each CR, CR LF or LF CR as the host's end of a line, except to a terminal that the program
// has told to translate nothing. `last` carries a half-written pair from call to call.
bool WriteLines(int fd, std::string_view text, char& last);

// Whether this is a terminal on which Return arrives as CR.
bool IsRawTerminal(int fd);

// While it lasts, a terminal gives each key at once and shows none. Keys that signal still do.
class Keyboard {
 public:
  explicit Keyboard(int fd);
  Keyboard(const Keyboard&) = delete;
  Keyboard& operator=(const Keyboard&) = delete;
  ~Keyboard();

  // Return is CR. Nothing at the end of input.
  std::optional<char> Read();
  // The key that Read would give without waiting.
  std::optional<char> Peek();

 private:
  void Borrow();
  void Restore();
  int SignalFor(char key) const;
  std::optional<char> Next(int timeout_ms);

  int fd_;
  termios modes_{};
  bool is_borrowed_ = false;
};

// A descriptor of the user's terminal: `standard` if it is one. -1 if there is none.
int ConsoleDescriptor(int standard);

}  // namespace gno::compat

// Reads an interactive shell's commands, a line at a time.
//
//   History history(path);
//   Warn(history.Load());
//   const auto reader = MakeLineReader({.terminal_type = term}, hooks, history);
//   for (Line line; (line = reader->ReadLine("$ ")).outcome == Line::kEntered;) {
//     history.Add(line.text);
//     Launch(line.text);
//     Warn(history.Save());
//     AwaitJob();
//   }
//
// A reader installs no signal handler, never discards input, and never reads past the end of the
// line: what follows belongs to the job that starts next.
#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "gno/shell/editing/history.h"
#include "gno/shell/editing/hooks.h"
#include "posix/ids.h"
#include "posix/result.h"

namespace gno::shell {

struct Line {
  enum Outcome {
    kEntered,
    kCancelled,   // ^C. Prompt again.
    kEndOfInput,  // ^D, or the end of a file. A terminal can be read again.
    kHungUp,      // The terminal is gone or no longer ours (EIO). Exit.
    kFailed,      // Report `error` and exit.
  };

  Outcome outcome = kEntered;
  // Without the final newline. A command recalled from the history may hold others.
  std::string text = {};
  posix::Error error = {};
};

class LineReader {
 public:
  virtual ~LineReader() = default;

  // The prompt may hold newlines and escape sequences. On return the terminal's modes are those
  // found on entry, and its cursor is at the start of a row.
  virtual Line ReadLine(std::string_view prompt) = 0;
};

enum class KeyMap { kEmacs, kVi };

struct ReaderOptions {
  // Both are borrowed. Make a new reader when `input` comes to name another file.
  posix::Fd input = posix::kStdin;
  posix::Fd output = posix::kStderr;
  std::string terminal_type = {};  // $TERM.
  KeyMap keys = KeyMap::kEmacs;
};

// The reader edits with libedit if both descriptors are terminals of a type that can move its
// cursor. Otherwise it is a plain one, which changes no mode and writes no escape sequence.
// `hooks` and `history` must outlive it.
std::unique_ptr<LineReader> MakeLineReader(const ReaderOptions& options, ReaderHooks& hooks,
                                           const History& history);

}  // namespace gno::shell

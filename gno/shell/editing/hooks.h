// What a line reader asks of the shell.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "posix/ids.h"

namespace gno::shell {

class CompletionSource {
 public:
  virtual ~CompletionSource() = default;

  // With those of functions and aliases.
  virtual std::vector<std::string> BuiltinNames() const = 0;
  // Unquoted and with the percent sign: "%1", "%sleep".
  virtual std::vector<std::string> JobSpecs() const = 0;
  // PATH, HOME, or a variable in the word being completed. Empty if it is unset.
  virtual std::string Variable(std::string_view name) const = 0;
};

struct Wakeup {
  enum Reason {
    kReadable,  // Harmless when untrue: the reader waits again.
    kCancel,    // SIGINT.
    kHangUp,    // SIGHUP, or any other reason to stop reading for good.
    kResized,   // SIGWINCH.
    // Prints `notice` below the line, sets the editing modes again, and redraws the prompt and
    // the line. With an empty notice, this is the answer to SIGCONT.
    kNotice,
  };

  Reason reason = kReadable;
  std::string notice = {};  // Whole lines.
};

class ReaderHooks : public CompletionSource {
 public:
  // Blocks until `input` is readable or a signal needs the reader's attention.
  //
  // Where both hold, report the signal: keys that follow a ^C belong to the next line. ppoll
  // alone does the opposite, and leaves the signal pending when a descriptor is ready.
  //
  // This is not called while input is waiting, so a line can be returned with a signal pending.
  virtual Wakeup AwaitInput(posix::Fd input) = 0;
};

}  // namespace gno::shell

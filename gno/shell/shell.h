// Everything that one shell knows. A subshell is a forked copy of it.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "absl/strings/str_format.h"
#include "gno/shell/expansion/expander.h"
#include "gno/shell/expansion/variables.h"
#include "gno/shell/jobs/job_control.h"
#include "gno/shell/jobs/job_report.h"
#include "gno/shell/jobs/signals.h"
#include "gno/shell/options.h"
#include "posix/fd.h"

namespace gno::shell {

// Why the commands now running are being left early.
struct Unwinding {
  enum class Reason {
    kNone,
    kBreak,
    kContinue,
    kAbort,  // An error or ^C: back to the prompt, or out of a shell that has none.
    kExit,
  };

  Reason reason = Reason::kNone;
  int loops = 0;         // How many loops a break or continue has yet to leave.
  int fatal_signal = 0;  // For an exit: the signal to die of.

  bool active() const { return reason != Reason::kNone; }
};

// A descriptor as it was before a redirection. `copy` is invalid where it was closed.
struct SavedFd {
  posix::Fd target;
  posix::UniqueFd copy;
};

struct Shell {
  Shell(Signals::Role role, ModelKind model);

  bool interactive() const { return signals.role() == Signals::Role::kInteractive; }

  // Changes the options, and with them job control. Says so if that cannot be had.
  void SetOptions(const Options& changed);
  void Assign(std::string_view name, std::string_view value);

  // "gnosh: ", and the place in the script if there is one.
  std::string ErrorPrefix() const;
  template <typename... Values>
  void Complain(const absl::FormatSpec<Values...>& format, const Values&... values) const {
    Tell(ErrorPrefix() + absl::StrFormat(format, values...) + "\n");
  }
  // Complains, and gives up the commands now running. Returns the status for that.
  template <typename... Values>
  int Abort(const absl::FormatSpec<Values...>& format, const Values&... values) {
    Complain(format, values...);
    unwinding = {Unwinding::Reason::kAbort};
    return kStatusError;
  }
  // The same for an error from a lower layer. kCancelled stands for ^C, and needs no words.
  int Abort(const absl::Status& error);

  // For a script's source: waits for input, but not past ^C or a hangup.
  std::function<absl::Status(posix::Fd)> InputWaiter() const;

  // Whether the shell may exit. The first attempt with stopped jobs gets a warning instead.
  bool ConfirmExit();

  Options options;
  Variables variables;
  PositionalParameters positional;
  Signals signals;
  JobControl jobs;

  posix::Pid pid;  // $$, which subshells keep.
  int last_status = 0;
  std::optional<posix::Pid> last_background_pid;
  std::string working_directory;  // By the path that led to it. Empty if unknown.

  bool is_subshell = false;
  Unwinding unwinding;
  int loop_depth = 0;
  int nesting = 0;
  std::vector<SavedFd> saved_fds;
  bool redirected_for_good = false;  // By `exec`, since the prompt last looked.
  posix::SignalSet running_traps;
  std::optional<int> status_before_trap;

  std::string script_name;  // Empty at the prompt.
  int line = 0;
  // How many more command lines, this one included, an exit warning holds for.
  int exit_warning_lines = 0;
  std::function<void()> save_history = [] {};
};

}  // namespace gno::shell

// Everything that one shell knows. A subshell is a forked copy of it.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "gno/shell/execution/command_paths.h"
#include "gno/shell/expansion/positional.h"
#include "gno/shell/expansion/variables.h"
#include "gno/shell/format.h"
#include "gno/shell/jobs/job_control.h"
#include "gno/shell/jobs/job_report.h"
#include "gno/shell/jobs/signals.h"
#include "gno/shell/name_map.h"
#include "gno/shell/options.h"
#include "gno/shell/syntax/aliases.h"
#include "gno/shell/syntax/ast.h"
#include "gno/shell/visible.h"
#include "posix/fd.h"
#include "posix/mapping.h"

namespace gno::shell {

class History;

// Why the commands now running are being left early.
struct Unwinding {
  enum class Reason {
    kNone,
    kBreak,
    kContinue,
    kLeaveLoops,  // A job has stopped: out of every loop, in whatever function.
    kReturn,
    kAbort,      // An error: back to the prompt or to `command`, or else out of the shell.
    kInterrupt,  // ^C: back to the prompt.
    kExit,
  };

  Reason reason = Reason::kNone;
  int loops = 0;         // How many loops a break or continue has yet to leave.
  int fatal_signal = 0;  // For an exit: the signal to die of.

  bool active() const { return reason != Reason::kNone; }
  bool may_end_shell() const { return reason >= Reason::kAbort; }
};

// A descriptor as it was before a redirection. `copy` is invalid where it was closed.
struct SavedFd {
  posix::Fd target;
  posix::UniqueFd copy;
};

// Where what `fd` was before these redirections is now.
posix::Fd Unredirected(posix::Fd fd, std::span<const SavedFd> saved_fds);

struct Function {
  std::shared_ptr<const Command> body;
  std::string script_name;
};

// Where `getopts` is within a word of several options.
struct OptionScan {
  std::uint64_t optind_version = 0;  // Any other means that the script has set OPTIND since.
  std::size_t offset = 0;            // In the word before OPTIND's. Zero between words.
};

// What `exit` and `return` need to know of the trap that is running.
struct TrapStart {
  int status;
  int function_depth;
};

struct Shell {
  Shell(Signals::Role role, ModelKind model);

  bool interactive() const { return signals.role() == Signals::Role::kInteractive; }

  // Changes the options, and with them job control. Says so if that cannot be had.
  void SetOptions(const Options& changed);

  // "gnosh: ", and the place in the script if there is one.
  std::string ErrorPrefix() const;
  template <typename... Values>
  void Complain(const absl::FormatSpec<Values...>& format, const Values&... values) const {
    Tell(Visible(ErrorPrefix() + Formatted(format, values...)) + "\n");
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
  // The same for an error of the parser's, which names its own line.
  int AbortReading(std::string_view message);
  // Ends the unwinding, and the frames that the functions it left had opened.
  void Recover(std::size_t frames_to_keep = 0);

  // For a script's source: waits for input, but not past ^C or a hangup.
  std::function<absl::Status(posix::Fd)> InputWaiter() const;

  // Whether the shell may exit. The first attempt with stopped jobs gets a warning instead.
  bool ConfirmExit();

  Options options;
  Variables variables;
  PositionalParameters positional;
  NameMap<std::shared_ptr<const Function>> functions;
  Aliases aliases;
  CommandPaths paths;
  Signals signals;
  JobControl jobs;

  posix::Pid pid;     // $$, which subshells keep.
  std::string modes;  // "i" and "s", for $-.
  int last_status = 0;
  std::optional<posix::Pid> last_background_pid;
  std::string working_directory;  // By the path that led to it. Empty if unknown.
  OptionScan option_scan;

  bool is_subshell = false;
  Unwinding unwinding;
  int loop_depth = 0;  // Those that `break` can reach: none beyond the running function.
  int running_loops = 0;
  int function_depth = 0;
  int source_depth = 0;
  std::optional<Options> options_before_local;  // After `local -` in the running function.
  bool builtin_is_tested = false;               // For `eval` and `.` to pass on.
  std::string* captured_output = nullptr;       // Takes the place of a builtin's standard output.
  std::vector<SavedFd> saved_fds;
  bool redirected_for_good = false;  // By `exec`, since the prompt last looked.
  bool in_child_trap = false;
  std::optional<TrapStart> trap_start;

  std::string_view script_name;  // Empty at the prompt.
  // How many more command lines, this one included, an exit warning holds for.
  int exit_warning_lines = 0;
  // Given up when memory runs out, so that the user can still type the command that frees some.
  posix::Mapping spare_memory;
  const History* history = nullptr;
  std::function<void()> save_history = [] {};
};

}  // namespace gno::shell

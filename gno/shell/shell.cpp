#include "gno/shell/shell.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "posix/process.h"

namespace gno::shell {

posix::Fd Unredirected(posix::Fd fd, std::span<const SavedFd> saved_fds) {
  const auto saved = std::ranges::find(saved_fds, fd, &SavedFd::target);
  return saved == saved_fds.end() ? fd : saved->copy.get();
}

Shell::Shell(Signals::Role role, ModelKind model)
    : signals(role), jobs(signals, model), pid(posix::Getpid()) {
  jobs.notice_fd = [this] { return Unredirected(posix::kStderr, saved_fds); };
}

void Shell::SetOptions(const Options& changed) {
  options = changed;
  variables.export_all = options.allexport;
  jobs.tracing = options.trace;
  if (is_subshell) return;
  jobs.notify_at_once = options.notify && interactive();
  if (!options.monitor) {
    jobs.Disable();
  } else if (const absl::Status enabled = jobs.Enable(); !enabled.ok()) {
    Complain("no job control: %s", enabled.message());
    options.monitor = false;
  }
}

std::string Shell::ErrorPrefix() const {
  if (script_name.empty()) return "gnosh: ";
  return absl::StrCat("gnosh: ", absl::string_view(script_name.data(), script_name.size()),
                      ": line ", variables.line, ": ");
}

int Shell::Abort(const absl::Status& error) {
  if (!absl::IsCancelled(error)) return Abort("%s", error.message());
  unwinding = {Unwinding::Reason::kInterrupt};
  return kStatusSignalBase + SIGINT;
}

int Shell::AbortReading(std::string_view message) {
  const std::string_view name = std::exchange(script_name, {});
  const int status = Abort("%s%s%s", name, name.empty() ? "" : ": ", message);
  script_name = name;
  return status;
}

void Shell::Recover(std::size_t frames_to_keep) {
  unwinding = {};
  variables.CloseFramesTo(frames_to_keep);
}

std::function<absl::Status(posix::Fd)> Shell::InputWaiter() const {
  return [this](posix::Fd input) {
    const posix::Status ready = signals.AwaitReadable(input, kEndingSignals - signals.Trapped());
    return ready.Is(EINTR) ? absl::CancelledError() : absl::OkStatus();
  };
}

bool Shell::ConfirmExit() {
  if (!interactive() || exit_warning_lines > 0) return true;
  jobs.Reap();
  const auto stopped = [](const auto& entry) { return entry.second.state() == JobState::kStopped; };
  if (std::ranges::none_of(jobs.table().jobs(), stopped)) return true;
  Complain("there are stopped jobs; exit again to hang them up");
  exit_warning_lines = 2;
  return false;
}

}  // namespace gno::shell

#include "gno/compare/shell_check/timeline.h"

#include <sys/wait.h>
#include <termios.h>

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "gno/compare/shell_check/screen.h"
#include "posix/signal_names.h"

namespace gno::compare::shell_check {
namespace {

using absl::StrCat;
using Call = posix::TracedCall::Kind;
using Event = posix::TraceEvent::Kind;

// These bound the report on a shell that has run wild.
constexpr size_t kMostEntries = 200;
constexpr size_t kMostBytesPrinted = 2000;
constexpr size_t kMostLinesPrinted = 6;
constexpr char kScreen[] = "screen";

std::string Signal(int number) { return number == 0 ? "0" : "SIG" + posix::SignalName(number); }

std::string Modes(int local_modes) {
  const auto flag = [local_modes](int bit) { return (local_modes & bit) != 0 ? "" : "-"; };
  return StrCat(flag(ICANON), "icanon ", flag(ECHO), "echo");
}

std::string WaitOptions(int options) {
  std::string text;
  if ((options & WUNTRACED) != 0) text += "|WUNTRACED";
  if ((options & WCONTINUED) != 0) text += "|WCONTINUED";
  if ((options & WNOHANG) != 0) text += "|WNOHANG";
  return text.empty() ? "0" : text.substr(1);
}

}  // namespace

std::string Timeline::NameOf(int id) const {
  const auto name = names_.find(posix::Pid(std::abs(id)));
  if (name == names_.end() || id == 0) return StrCat(id);
  return StrCat(id < 0 ? "-" : "", name->second);
}

void Timeline::Add(Entry entry) {
  entries_.push_back(std::move(entry));
  if (entries_.size() <= kMostEntries) return;
  entries_.pop_front();
  has_lost_entries_ = true;
}

void Timeline::Note(std::string who, std::string what) {
  Add({.text = {std::move(who), std::move(what)}});
}

void Timeline::Note(posix::Pid who, std::string what) { Add({who, {"", std::move(what)}}); }

void Timeline::Print(std::string_view output) {
  if (entries_.empty() || entries_.back().text.who != kScreen) Note(kScreen, "");
  std::string& printed = entries_.back().text.what;
  printed += output.substr(0, kMostBytesPrinted - printed.size());
}

bool Timeline::Record(const posix::TraceEvent& event) {
  const auto is_its_beginning = [&event](const Entry& entry) {
    return entry.event && entry.event->thread == event.thread &&
           entry.event->kind == Event::kCalling;
  };
  const bool is_call = event.kind == Event::kCalling || event.kind == Event::kReturned;
  if (is_call && event.call.kind == Call::kKill && event.call.value == 0) return false;
  if (is_call && event.call.kind == Call::kWait) {
    if (event.kind == Event::kReturned) std::erase_if(entries_, is_its_beginning);
    const bool blocks = event.kind == Event::kCalling && (event.call.value & WNOHANG) == 0;
    if (!blocks && event.value <= 0) return false;
  } else if (event.kind == Event::kReturned) {
    const auto begun = std::find_if(entries_.rbegin(), entries_.rend(), is_its_beginning);
    if (begun != entries_.rend()) begun->event = event;
    return true;
  }
  if (event.kind == Event::kSignalled && (event.value == SIGCHLD || event.value == SIGCONT)) {
    return true;  // What the shell makes of these says more.
  }
  if (event.kind != Event::kBorn) Add({event.process, {}, event});
  return true;
}

void Timeline::KeepOnlyPlacingOf(posix::Pid shell) {
  constexpr size_t kShortEnough = 20;
  if (entries_.size() <= kShortEnough) return;
  std::erase_if(entries_, [shell](const Entry& entry) {
    if (!entry.event) return false;
    return entry.process != shell || entry.event->call.kind == Call::kWait ||
           (entry.event->kind == Event::kReturned && entry.event->call.forks());
  });
}

bool Timeline::HasRun(std::string_view program) const {
  return std::any_of(entries_.begin(), entries_.end(), [program](const Entry& entry) {
    if (!entry.event) return false;
    const std::string& path = entry.event->call.path;
    return path.substr(path.rfind('/') + 1) == program;
  });
}

std::string Timeline::Describe(const posix::TracedCall& call) const {
  const std::string target = NameOf(call.target);
  switch (call.kind) {
    case Call::kFork:
      return "fork()";
    case Call::kVfork:
      return "vfork()";
    case Call::kExec:
      return StrCat("exec(\"", call.path, "\")");
    case Call::kSetpgid:
      return StrCat("setpgid(", target, ", ", NameOf(call.value), ")");
    case Call::kSetsid:
      return "setsid()";
    case Call::kTcsetpgrp:
      return StrCat("tcsetpgrp(tty, ", target, ")");
    case Call::kTcsetattr:
      return StrCat("tcsetattr(tty, ", Modes(call.value), ")");
    case Call::kKill:
      return StrCat("kill(", target, ", ", Signal(call.value), ")");
    case Call::kWait:
      return StrCat("waitpid(", target, ", ", WaitOptions(call.value), ")");
  }
  return {};
}

std::string Timeline::Describe(const posix::TraceEvent& event) const {
  switch (event.kind) {
    case Event::kBorn:
    case Event::kCalling:
      return Describe(event.call) + ", which has not returned";
    case Event::kReturned:
      return StrCat(Describe(event.call), " = ",
                    event.value < 0 ? posix::Error{-event.value}.Name() : NameOf(event.value));
    case Event::kSignalled:
      return "is sent " + Signal(event.value);
    case Event::kStopped:
      return "is stopped by " + Signal(event.value);
    case Event::kContinued:
      return "is continued";
    case Event::kExited:
      return StrCat("exits with ", event.value);
    case Event::kKilled:
      return "is killed by " + Signal(event.value);
  }
  return {};
}

std::vector<Moment> Timeline::Render(const std::string& directory) const {
  std::vector<Moment> moments;
  if (has_lost_entries_) moments.push_back({"", "(earlier events are left out)"});
  for (const Entry& entry : entries_) {
    const std::string who = entry.text.who.empty() ? NameOf(entry.process.value()) : entry.text.who;
    const std::string what = absl::StrReplaceAll(
        entry.event ? Describe(*entry.event) : entry.text.what, {{directory + "/", ""}});
    std::vector<std::string> lines = who == kScreen ? PlainLines(what) : std::vector{what};
    if (lines.size() > kMostLinesPrinted) {
      lines.resize(kMostLinesPrinted);
      lines.emplace_back("...");
    }
    for (std::string& line : lines) moments.push_back({who, std::move(line)});
  }
  return moments;
}

}  // namespace gno::compare::shell_check

#include "gno/shell/jobs/job_report.h"

#include <cstring>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "gno/shell/format.h"
#include "gno/shell/jobs/signals.h"
#include "posix/signal_names.h"

namespace gno::shell {

void Tell(std::string_view text, posix::Fd where) {
  // There is nowhere else to say that this failed.
  posix::WriteAll(where, text, Signals::MustGiveUp).IgnoreError();
}

std::string DescribeState(const Process& process) {
  using enum posix::ChildEvent::Kind;
  switch (process.event) {
    case kContinued:
      return "Running";
    case kStopped:
      if (process.value == SIGTSTP) return "Stopped";
      return absl::StrCat("Stopped (SIG", posix::SignalName(process.value), ")");
    case kExited:
      return process.value == 0 ? "Done" : absl::StrCat("Done(", process.value, ")");
    case kDumpedCore:
      return absl::StrCat(strsignal(process.value), " (core dumped)");
    case kKilled:
      break;
  }
  return strsignal(process.value);
}

void TellIfKilled(const Job& job) {
  const int signal = job.spokesman().fatal_signal();
  if (signal == 0 || signal == SIGINT || signal == SIGPIPE) return;
  Tell(DescribeState(job.spokesman()) + "\n");
}

std::string DisplayedCommand(const Job& job) {
  std::string shown;
  for (const char byte : job.command) {
    if (byte == '\n' || byte == '\t') {
      shown += ' ';
    } else if (absl::ascii_iscntrl(static_cast<unsigned char>(byte))) {
      shown += {'^', static_cast<char>(byte ^ 0x40)};
    } else {
      shown += byte;
    }
  }
  return shown;
}

std::string FormatJob(const Job& job, const JobTable::Favourites& favourites, JobFormat format) {
  const int first_pid = job.processes.front().pid.value();
  if (format == JobFormat::kFirstPid) return absl::StrCat(first_pid, "\n");
  const char mark = &job == favourites.current ? '+' : &job == favourites.previous ? '-' : ' ';
  std::string text = Formatted("[%d] %c ", job.number, mark);
  const std::string indent(text.size(), ' ');
  if (format == JobFormat::kWithPids) absl::StrAppend(&text, first_pid, " ");
  absl::StrAppendFormat(&text, "%-17s %s\n", DescribeState(job.spokesman()), DisplayedCommand(job));
  for (size_t index = 1; format == JobFormat::kWithPids && index < job.processes.size(); ++index) {
    const Process& process = job.processes[index];
    absl::StrAppend(&text, indent, process.pid.value(), " ", DescribeState(process), "\n");
  }
  return text;
}

}  // namespace gno::shell

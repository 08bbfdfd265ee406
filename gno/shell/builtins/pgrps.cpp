#include <map>

#include "gno/gno.h"
#include "gno/shell/builtins/invocation.h"
#include "gno/shell/format.h"
#include "posix/process.h"

namespace gno::shell {
namespace {

posix::Result<std::vector<gno_pgrp>> ReadTable() {
  const posix::Result<posix::UniqueFd> tty = OpenControllingTerminal();
  if (!tty.ok()) return tty.error();
  std::vector<gno_pgrp> rows(64);
  // The room at least doubles each time, so this ends however fast the session grows.
  for (;;) {
    const int count =
        gno_pgrp_table(tty->get().value(), rows.data(), static_cast<int>(rows.size()));
    if (count < 0) return posix::Error{errno};
    const auto size = static_cast<size_t>(count);
    const bool complete = size <= rows.size();
    rows.resize(complete ? size : 2 * size);
    if (complete) return rows;
  }
}

std::map<posix::Pgid, std::string> LabelGroups(Shell& shell) {
  std::map<posix::Pgid, std::string> labels;
  labels.emplace(posix::Getpgid(shell.pid).value_or({}), "(shell)");
  for (const auto& [number, job] : shell.jobs.table().jobs()) {
    for (const posix::Pid pid : job.LivePids()) {
      labels.emplace(posix::Getpgid(pid).value_or({}),
                     Formatted("%%%d %s", number, DisplayedCommand(job)));
    }
  }
  return labels;
}

}  // namespace

int RunPgrps(Shell& shell, Words words) {
  if (words.size() > 1) return UsageError(shell, words, "too many arguments");
  shell.jobs.Reap();
  const posix::Result<std::vector<gno_pgrp>> rows = ReadTable();
  if (!rows.ok()) {
    const char* cause = rows.error().Describe();
    if (rows.Is(ENXIO)) cause = "there is no controlling terminal";
    if (rows.Is(ENOSYS)) cause = "/proc is not mounted for this PID namespace";
    shell.Complain("pgrps: %s", cause);
    return 1;
  }
  const std::map<posix::Pgid, std::string> labels = LabelGroups(shell);
  std::string table = "  GROUP  TTY  PROCS  JOB\n";
  for (const gno_pgrp& row : *rows) {
    const auto label = labels.find(posix::Pgid(row.pgid));
    absl::StrAppendFormat(&table, "%7d  %3d  %5d  %s\n", row.pgid, row.tty_refs, row.process_refs,
                          label == labels.end() ? "-" : label->second);
  }
  return Print(shell, words, table);
}

}  // namespace gno::shell

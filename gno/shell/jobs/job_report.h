// How jobs are shown to the user. Nothing here changes a job.
#pragma once

#include <string>
#include <string_view>

#include "gno/shell/jobs/job_table.h"
#include "posix/fd.h"

namespace gno::shell {

// A message to the user. ^C ends the wait for a reader.
void Tell(std::string_view text, posix::Fd where = posix::kStderr);

enum class JobFormat {
  kBrief,     // [1] + Stopped              sleep 100 | cat
  kWithPids,  // The same with the first pid, and then a line for each further process.
  kFirstPid,
};

// Whole lines.
std::string FormatJob(const Job& job, const JobTable::Favourites& favourites, JobFormat format);

// "Running", "Stopped (SIGTTIN)", "Done(2)", "Killed" and so on.
std::string DescribeState(const Process& process);

// Says "Killed" or the like, unless the signal is the usual end of a job.
void TellIfKilled(const Job& job);

// On one line, with control characters made visible.
std::string DisplayedCommand(const Job& job);

}  // namespace gno::shell

#include "gno/compare/shell_check/workers.h"

#include <poll.h>

#include <algorithm>

#include "absl/strings/str_split.h"
#include "gno/compare/shell_check/wire.h"
#include "posix/process.h"
#include "posix/signals.h"

namespace gno::compare::shell_check {
namespace {

constexpr size_t kMostWorkers = 8;

// Fields that each end in NUL: the verdict, `saw`, `did`, and two for each moment.
std::string Encode(const Outcome& outcome) {
  std::string bytes;
  const auto add = [&bytes](const std::string& field) { bytes.append(field) += '\0'; };
  add({static_cast<char>('0' + static_cast<int>(outcome.verdict))});
  add(outcome.saw);
  add(outcome.did);
  for (const Moment& moment : outcome.timeline) {
    add(moment.who);
    add(moment.what);
  }
  return bytes;
}

Outcome Decode(const std::string& bytes) {
  const std::vector<std::string> fields = absl::StrSplit(bytes, absl::ByChar('\0'));
  constexpr size_t kFirstMoment = 3;
  if (fields.size() <= kFirstMoment) return {Verdict::kError, "the checking process was killed"};
  Outcome outcome{static_cast<Verdict>(fields[0][0] - '0'), fields[1], fields[2]};
  for (size_t index = kFirstMoment; index + 2 < fields.size(); index += 2) {
    outcome.timeline.push_back({fields[index], fields[index + 1]});
  }
  return outcome;
}

}  // namespace

Workers::~Workers() {
  for (Worker& worker : running_) worker.lifeline.Reset();
  while (!idle()) Collect();
}

bool Workers::full() const { return running_.size() >= kMostWorkers; }

posix::Status Workers::Start(const std::string& name, const Work& work) {
  posix::Result<posix::PipeEnds> report = posix::Pipe();
  if (!report.ok()) return report;
  posix::Result<posix::PipeEnds> lifeline = posix::Pipe();
  if (!lifeline.ok()) return lifeline;
  const posix::Result<posix::Pid> pid = posix::Fork();
  if (!pid.ok()) return pid;
  if (*pid != posix::Pid()) {
    running_.push_back({name, *pid, std::move(report->read), std::move(lifeline->write)});
    return {};
  }
  // What ends gno-compare must leave the worker to clear up.
  posix::SetDisposition({SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGPIPE}, SIG_IGN);
  posix::Setsid().IgnoreError();  // A new child leads no group, so this cannot fail.
  running_.clear();
  report->read.Reset();
  lifeline->write.Reset();
  const std::string bytes = Encode(work(lifeline->read.get()));
  posix::Exit(posix::WriteAll(report->write.get(), bytes).ok() ? 0 : 1);
}

std::pair<std::string, Outcome> Workers::Collect() {
  std::vector<pollfd> reports;
  reports.reserve(running_.size());
  for (const Worker& worker : running_) reports.push_back({worker.report.get().value(), POLLIN, 0});
  while (poll(reports.data(), static_cast<nfds_t>(reports.size()), -1) < 0 && errno == EINTR)
    continue;
  const auto ready = std::max_element(reports.begin(), reports.end(), [](pollfd one, pollfd other) {
    return one.revents < other.revents;
  });
  const auto worker = running_.begin() + (ready - reports.begin());
  std::pair result(worker->name, Decode(ReadToEnd(worker->report.get())));
  posix::Wait(worker->pid, WEXITED).IgnoreError();  // Its report says all.
  running_.erase(worker);
  return result;
}

}  // namespace gno::compare::shell_check

#include "gno/compare/shell_check/gentle_order.h"

#include <algorithm>

#include "gno/compare/shell_check/probe.h"

namespace gno::compare::shell_check {
namespace {

using Event = posix::TraceEvent::Kind;

bool IsReturnFromFork(const posix::TraceEvent& event) {
  return event.kind == Event::kReturned && event.call.forks() && event.value > 0;
}

}  // namespace

bool GentleOrder::Holds(const posix::TraceEvent& event) {
  const bool is_exec =
      event.kind == Event::kCalling && event.call.kind == posix::TracedCall::Kind::kExec;
  if (is_exec || event.kind == Event::kExited || event.kind == Event::kKilled)
    ready_.insert(event.process);
  // A child that has reset SIGTTOU too soon is stopped by this, unless the shell has been first.
  if (event.kind == Event::kCalling && event.call.kind == posix::TracedCall::Kind::kTcsetpgrp) {
    return ready_.insert(event.process).second;
  }
  // Not what a prompt runs, and only the first try of a search along PATH.
  if (is_exec && event.call.path.find(kProbePrefix) != std::string::npos) {
    return commands_.insert(event.process).second;
  }
  return event.kind == Event::kContinued || IsReturnFromFork(event);
}

bool GentleOrder::IsDue(const posix::TraceEvent& held) const {
  return IsReturnFromFork(held) && ready_.contains(posix::Pid(held.value));
}

posix::Pid GentleOrder::Next(std::span<const posix::TraceEvent> held) {
  const auto parent = std::find_if(held.begin(), held.end(), IsReturnFromFork);
  return parent != held.end() ? parent->thread : held.front().thread;
}

}  // namespace gno::compare::shell_check

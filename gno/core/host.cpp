#include "gno/core/host.h"

#include "gno/core/settings.h"
#include "posix/fd.h"
#include "posix/helper_process.h"
#include "posix/terminal.h"

namespace gno::core {

using posix::Fd;
using posix::Pgid;
using posix::Pid;
using posix::Result;
using posix::Status;

namespace {

posix::FixedText<32> Describe(Status outcome, int value) {
  if (outcome.ok()) return posix::FixedText<32>(" = ", value);
  return posix::FixedText<32>(" = -1 ", outcome.error().Name());
}

}  // namespace

Host::Host() : tracing_((DebugOptions() & dbgSYSCALL) != 0) {}

template <typename... Pieces>
void Host::Note(Status outcome, int value, const Pieces&... call) {
  if (!tracing_) return;
  notes_.Append(notes_.view().empty() ? " <- " : ", ", call..., Describe(outcome, value).view());
}

Result<Pgid> Host::Tcgetpgrp(Fd tty) {
  const Result<Pgid> group = posix::Tcgetpgrp(tty);
  Note(group, group->value(), "tcgetpgrp(", tty, ")");
  return group;
}

Status Host::Tcsetpgrp(Fd tty, Pgid group) {
  const Status outcome = posix::Tcsetpgrp(tty, group);
  Note(outcome, 0, "tcsetpgrp(", tty, ", ", group, ")");
  return outcome;
}

Result<Pgid> Host::Getpgid(Pid pid) {
  const Result<Pgid> group = posix::Getpgid(pid);
  Note(group, group->value(), "getpgid(", pid, ")");
  return group;
}

Status Host::Setpgid(Pid pid, Pgid group) {
  const Status outcome = posix::Setpgid(pid, group);
  Note(outcome, 0, "setpgid(", pid, ", ", group, ")");
  return outcome;
}

Status Host::Setsid() {
  const Status outcome = posix::Setsid();
  Note(outcome, posix::Getsid().value(), "setsid()");
  return outcome;
}

Status Host::AcquireControllingTerminal(Fd tty) {
  const Status outcome = posix::AcquireControllingTerminal(tty);
  Note(outcome, 0, "ioctl(", tty, ", TIOCSCTTY)");
  return outcome;
}

Status Host::AwaitForeground(Fd tty) {
  const Status outcome = posix::AwaitForeground(tty);
  Note(outcome, 0, "await_foreground(", tty, ")");
  return outcome;
}

Result<posix::ChildEvent> Host::RunHelper(int (*body)(void*), void* argument) {
  const Result<posix::ChildEvent> ended = posix::RunHelper(body, argument);
  if (!ended.Is(ENOSYS)) Note(ended, ended->pid.value(), "clone()");
  return ended;
}

void Host::ReapHelper(Pid helper) {
  posix::ReapHelper(helper);
  Note({}, 0, "waitid(", helper, ")");
}

Result<posix::ChildEvent> Host::RunInFork(int (*body)(void*), void* argument) {
  const Result<posix::ChildEvent> ended = posix::RunInFork(body, argument);
  Note(ended, ended->pid.value(), "fork()");
  return ended;
}

Result<Pgid> Host::CreateAnchor(Keeper& keeper) {
  const Result<Pgid> group = keeper.CreateAnchor();
  Note(group, group->value(), "keeper_fork()");
  return group;
}

void Host::ReleaseAnchor(Keeper& keeper, Pgid group) {
  keeper.ReleaseAnchor(group);
  Note({}, 0, "keeper_waitid(", group, ")");
}

void Host::Report(std::string_view call, Status outcome) const {
  if (!tracing_) return;
  const posix::FixedText<512> line("gno[", posix::Getpid(), "]: ", call,
                                   Describe(outcome, 0).view(), notes_.view(), "\n");
  posix::WriteAll(posix::kStderr, line.view()).IgnoreError();  // A trace never fails a call.
}

}  // namespace gno::core

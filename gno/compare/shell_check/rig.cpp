#include "gno/compare/shell_check/rig.h"

#include <poll.h>
#include <sys/ioctl.h>

#include <algorithm>

#include "gno/compare/shell_check/wire.h"
#include "posix/process.h"
#include "posix/process_list.h"
#include "posix/terminal.h"

namespace gno::compare::shell_check {

using posix::Pgid;
using posix::Pid;
using posix::Status;

Status Rig::Start(const Subject& subject, Placement placement) {
  if (trouble_ = home_.Create(subject); !trouble_.ok()) return trouble_;
  posix::Result<posix::Pty> pty = posix::OpenPty();
  if (!pty.ok()) return trouble_ = pty.status();
  pty_ = *std::move(pty);
  // Wide enough that no line editor folds what is typed.
  const winsize size{50, 250, 0, 0};
  ioctl(pty_.master.get().value(), TIOCSWINSZ, &size);
  fcntl(pty_.master.get().value(), F_SETFL, O_NONBLOCK);

  posix::Result<posix::UniqueFd> listener = SocketAt(home() + "/" + kSocketName, bind);
  if (!listener.ok()) return trouble_ = listener.status();
  listener_ = *std::move(listener);
  if (listen(listener_.get().value(), SOMAXCONN) != 0) return trouble_ = posix::Error{errno};

  if (trouble_ = login_.Start(subject, placement, home_, pty_); !trouble_.ok()) return trouble_;
  shell_ = login_.shell();
  timeline_.Name(login_.parent(), "parent");
  timeline_.Name(shell_, "shell");
  AwaitStartUp();
  if (trouble_.ok()) trouble_ = login_.ExecStatus();

  const Pgid front = TerminalsGroup();
  for (const Pid process : login_.Processes()) {
    if (ShellsGroup() == front || front == ParentsGroup()) break;
    if (posix::Getpgid(process).value_or({}) != front || LifeOf(process) == Life::kEnded) continue;
    timeline_.Name(shell_, "wrapper");
    timeline_.Name(shell_ = process, "shell");
  }
  timeline_.KeepOnlyPlacingOf(shell_);
  return trouble_;
}

void Rig::AwaitStartUp() {
  Await([this] { return !output_.empty() || LifeOf(shell_) != Life::kRunning; });
  stillness_.Admit(login_.Processes());
}

Probe& Rig::NewProbe() {
  const std::string name = kProbePrefix + std::string(1, static_cast<char>('a' + probes_.size()));
  const posix::Result<std::string> path = home_.LinkProbe(name);
  if (!path.ok() && trouble_.ok()) trouble_ = path.status();
  return probes_.emplace_back(Probe{name, *path});
}

void Rig::Tell(Probe& probe, const Request& request) {
  if (!probe.started()) return probe.unsent.push_back(request);
  if (request.errand != Errand::kFork) ++probe.unanswered;
  Send(probe.socket.get(), request);
  stillness_.Disturb();
}

void Rig::Type(std::string_view keys) {
  posix::WriteAll(pty_.master.get(), keys).IgnoreError();  // Then the shell is not reading.
  // The host passes keys on in its own time, but does so before it answers a poll.
  pollfd slave{pty_.slave.get().value(), POLLIN, 0};
  poll(&slave, 1, 0);
  stillness_.Disturb();
}

void Rig::Signal(Pid process, int signal) {
  if (LifeOf(process) != Life::kEnded) posix::Kill(process, signal).IgnoreError();
  stillness_.Disturb();
}

void Rig::Signal(Pgid group, int signal) {
  for (const Pid process : login_.Processes()) {
    if (posix::Getpgid(process).value_or({}) == group) Signal(process, signal);
  }
}

void Rig::ResumeShell(Placement placement) {
  login_.Resume(placement);
  stillness_.Disturb();
}

void Rig::SetLocalModes(tcflag_t modes) {
  posix::Result<termios> all = posix::Tcgetattr(pty_.slave.get());
  all->c_lflag = modes;
  if (all.ok()) posix::Tcsetattr(pty_.slave.get(), *all).IgnoreError();  // The check will show it.
  stillness_.Disturb();
}

void Rig::HangUp() {
  pty_.master.Reset();
  stillness_.Disturb();
}

void Rig::Release(Pid thread) {
  const auto event = std::find_if(held_.begin(), held_.end(),
                                  [thread](const auto& held) { return held.thread == thread; });
  if (event == held_.end()) return;
  LetGo(*event);
  held_.erase(event);
  stillness_.Disturb();
}

Pgid Rig::ShellsGroup() { return shells_group_ = posix::Getpgid(shell_).value_or(shells_group_); }

Pgid Rig::TerminalsGroup() const { return posix::Tcgetpgrp(pty_.master.get()).value_or({}); }

tcflag_t Rig::LocalModes() const { return posix::Tcgetattr(pty_.slave.get()).value_or({}).c_lflag; }

Life Rig::LifeOf(Pid process) const {
  const posix::ProcessInfo info = posix::InspectProcess(process).value_or({});
  if (!info.live()) return Life::kEnded;
  const bool is_stopped = login_.tracer() != nullptr
                              ? login_.tracer()->IsStopped(process)
                              : info.state == posix::ProcessInfo::State::kStopped;
  return is_stopped ? Life::kStopped : Life::kRunning;
}

}  // namespace gno::compare::shell_check

#include "gno/compare/shell_check/login.h"

#include <sys/resource.h>
#include <unistd.h>

#include <map>

#include "gno/compare/shell_check/wire.h"
#include "posix/clock.h"
#include "posix/process.h"
#include "posix/process_list.h"
#include "posix/signals.h"
#include "posix/supervision.h"
#include "posix/terminal.h"

namespace gno::compare::shell_check {
namespace {

using posix::Fd;
using posix::Pid;
using posix::Status;

// What the new processes need.
struct Plan {
  const Subject& subject;
  Placement placement;
  std::vector<std::string> environment;
  Fd terminal;
  Fd orders;
  Fd news;  // The shell's pid, and then the errno number of a failed exec.
};

std::vector<const char*> Pointers(const std::vector<std::string>& texts) {
  std::vector<const char*> pointers;
  pointers.reserve(texts.size() + 1);
  for (const std::string& text : texts) pointers.push_back(text.c_str());
  pointers.push_back(nullptr);
  return pointers;
}

[[noreturn]] void BecomeShell(const Plan& plan, Fd go) {
  Status status;
  if (plan.placement == Placement::kForeground || plan.placement == Placement::kBackground) {
    status = posix::Setpgid(posix::Getpid(), GroupLedBy(posix::Getpid()));
  }
  if (status.ok() && plan.placement == Placement::kForeground) {
    status = posix::Tcsetpgrp(posix::kStdin, posix::Getpgrp());
  }
  posix::SetDisposition(posix::SignalSet::All(), SIG_DFL);
  posix::SetSignalMask({});
  Send(plan.news, posix::Getpid());
  if (!Receive<char>(go)) posix::Exit(1);
  if (status.ok() && plan.subject.traced) status = posix::SubmitToTracing();
  if (status.ok()) {
    status = posix::Execve(plan.subject.file.c_str(), Pointers(plan.subject.words).data(),
                           Pointers(plan.environment).data());
  }
  Send(plan.news, status.error());
  posix::Exit(1);
}

// The master above all: while anybody has it open, the terminal cannot hang up.
void CloseAllBut(std::initializer_list<Fd> kept) {
  constexpr int kMostDescriptors = 256;
  for (int fd = STDERR_FILENO + 1; fd < kMostDescriptors; ++fd) {
    if (std::find(kept.begin(), kept.end(), Fd(fd)) == kept.end()) close(fd);
  }
}

[[noreturn]] void LeadSession(const Plan& plan, Fd go) {
  const rlimit no_core_files{0, 0};
  setrlimit(RLIMIT_CORE, &no_core_files);
  Status status = posix::Setsid();
  if (status.ok()) status = posix::AcquireControllingTerminal(plan.terminal);
  for (const Fd standard : {posix::kStdin, posix::kStdout, posix::kStderr}) {
    if (status.ok()) status = posix::Dup2(plan.terminal, standard);
  }
  if (!status.ok()) posix::Exit(1);
  CloseAllBut({plan.orders, plan.news, go});
  posix::SetDisposition({SIGINT, SIGQUIT, SIGTSTP, SIGTTOU}, SIG_IGN);
  posix::SetDisposition(SIGHUP, SIG_DFL);

  const Pid shell = plan.placement == Placement::kLeader ? Pid() : posix::Fork().value_or(Pid(-1));
  if (shell == Pid()) BecomeShell(plan, go);
  if (shell == Pid(-1)) posix::Exit(1);
  // The shell is never reaped, so its pid names it to the end.
  while (const std::optional<Placement> order = Receive<Placement>(plan.orders)) {
    // What comes of these is what the check looks at.
    if (order == Placement::kForeground)
      posix::Tcsetpgrp(posix::kStdin, GroupLedBy(shell)).IgnoreError();
    posix::Killpg(GroupLedBy(shell), SIGCONT).IgnoreError();
  }
  posix::Exit(0);
}

// Those in the session, and the caller's descendants, which may have left it.
std::vector<Pid> Survivors(posix::Sid session) {
  std::map<Pid, posix::ProcessInfo> all;
  posix::ProcessList list;
  while (const std::optional<posix::ProcessInfo> info = list.Next()) all[info->pid] = *info;
  const Pid self = posix::Getpid();
  std::vector<Pid> survivors;
  for (const auto& [pid, info] : all) {
    auto ancestor = all.find(pid);
    for (size_t depth = 0; depth < all.size() && ancestor != all.end(); ++depth) {
      if (ancestor->second.session == session || ancestor->second.parent == self) {
        if (info.live()) survivors.push_back(pid);
        break;
      }
      ancestor = all.find(ancestor->second.parent);
    }
  }
  return survivors;
}

// Says whether any child, or traced process, is left.
bool ReapEnded() {
  for (;;) {
    const auto event = posix::Wait(posix::kAnyChild, WEXITED | WNOHANG);
    if (!event.ok() || event->pid == Pid()) return event.ok();
  }
}

}  // namespace

Status Login::Start(const Subject& subject, Placement placement, const Home& home,
                    const posix::Pty& pty) {
  adopts_orphans_ =
      posix::AdoptOrphans().ok();  // Without it, they are still found by their session.
  auto orders = posix::Pipe();
  auto news = posix::Pipe();
  auto go = posix::Pipe();
  for (const auto* const pipe : {&orders, &news, &go}) {
    if (!pipe->ok()) return pipe->status();
  }
  const posix::Result<Pid> leader = posix::Fork();
  if (!leader.ok()) return leader;
  if (*leader == Pid()) {
    posix::Close(pty.master.get());
    LeadSession({subject, placement, home.Environment(), pty.slave.get(), orders->read.get(),
                 news->write.get()},
                go->read.get());
  }
  leader_ = *leader;
  orders_ = std::move(orders->write);
  news_ = std::move(news->read);
  news->write.Reset();
  const std::optional<Pid> shell = Receive<Pid>(news_.get());
  if (!shell) return posix::Error{EAGAIN};
  shell_ = *shell;
  fcntl(news_.get().value(), F_SETFL, O_NONBLOCK);
  if (subject.traced) {
    auto tracer = posix::Trace(shell_);
    if (!tracer.ok()) return tracer;
    tracer_ = *std::move(tracer);
  }
  Send(go->write.get(), char{});
  return {};
}

Status Login::ExecStatus() {
  if (const auto error = Receive<posix::Error>(news_.get())) exec_status_ = *error;
  return exec_status_;
}

void Login::Resume(Placement placement) const { Send(orders_.get(), placement); }

std::vector<Pid> Login::Processes() const {
  std::vector<Pid> processes;
  if (tracer_ != nullptr) {
    processes = tracer_->Processes();
    if (leader_ != shell_) processes.push_back(leader_);
    return processes;
  }
  posix::ProcessList list(posix::Sid(leader_.value()));
  while (const std::optional<posix::ProcessInfo> info = list.Next()) processes.push_back(info->pid);
  return processes;
}

Login::~Login() {
  if (leader_ == Pid()) return;
  const posix::Sid session(leader_.value());
  // Only a process that is stuck in the kernel outlasts this.
  const auto deadline = posix::Now() + std::chrono::seconds(20);
  for (std::vector<Pid> doomed = adopts_orphans_ ? Processes() : Survivors(session);
       posix::Now() < deadline;) {
    for (const Pid pid : doomed)
      posix::Kill(pid, SIGKILL).IgnoreError();  // It may just have ended.
    // Listing every process is the dear part, so give these a moment first.
    constexpr int kPauses = 50;
    for (int pauses = 0; pauses < kPauses && ReapEnded(); ++pauses) posix::Pause();
    const bool has_children = ReapEnded();
    if (!has_children && adopts_orphans_) return;
    doomed = Survivors(session);
    if (!has_children && doomed.empty()) return;
  }
}

}  // namespace gno::compare::shell_check

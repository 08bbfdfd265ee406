// One run of a shell on a pty, and everything that can be seen of it. Nothing in the session is
// listened to, or let go on, except inside Await.
#pragma once

#include <deque>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "gno/compare/shell_check/gentle_order.h"
#include "gno/compare/shell_check/home.h"
#include "gno/compare/shell_check/login.h"
#include "gno/compare/shell_check/probe.h"
#include "gno/compare/shell_check/stillness.h"
#include "gno/compare/shell_check/timeline.h"

namespace gno::compare::shell_check {

// The checker's end of a probe.
struct Probe {
  std::string name;
  std::string path;
  Greeting first = {};  // Its pid is zero until it has started.
  std::vector<Request> unsent = {};
  int unanswered = 0;
  Reply reply = {};  // The latest.
  posix::UniqueFd socket = {};

  bool started() const { return first.pid != posix::Pid(); }
};

enum class Life { kRunning, kStopped, kEnded };

class Rig {
 public:
  // All waiting ends once `lifeline` is closed.
  explicit Rig(posix::Fd lifeline) : lifeline_(lifeline) {}

  posix::Status Start(const Subject& subject, Placement placement);
  // Waits for a new shell's first output, if it has any, and for it to come to rest.
  void AwaitStartUp();

  // Waits until `holds` is true with the session at rest, or until it is plain that it never will
  // be.
  bool Await(const std::function<bool()>& holds);
  void Settle() {
    Await([] { return true; });
  }

  Probe& NewProbe();
  // A probe that has not started gets the request as soon as it does.
  void Tell(Probe& probe, const Request& request);
  void Type(std::string_view keys);
  void Signal(posix::Pid process, int signal);
  void Signal(posix::Pgid group, int signal);
  void ResumeShell(Placement placement);
  void SetLocalModes(tcflag_t modes);
  void HangUp();

  // Threads whose events the filter picks stay held until they are released. With no filter, the
  // rig keeps to the gentle order by itself.
  void Hold(std::function<bool(const posix::TraceEvent&)> filter) { filter_ = std::move(filter); }
  const std::vector<posix::TraceEvent>& held() const { return held_; }
  void Release(posix::Pid thread);

  // Behind a wrapper, this is the process that took the terminal.
  posix::Pid shell() const { return shell_; }
  posix::Pgid ShellsGroup();
  posix::Pgid ParentsGroup() const { return GroupLedBy(login_.parent()); }
  posix::Pgid TerminalsGroup() const;
  tcflag_t LocalModes() const;
  Life LifeOf(posix::Pid process) const;
  const std::set<posix::Pid>& residents() const { return stillness_.residents(); }
  const std::deque<Probe>& probes() const { return probes_; }

  // All that has been printed since the last call.
  std::string TakeOutput() { return std::exchange(output_, {}); }
  Timeline& timeline() { return timeline_; }
  const std::string& home() const { return home_.path(); }
  // A failure of the checker's own, which is no verdict on the shell.
  posix::Status trouble() const { return trouble_; }

 private:
  // Says whether anything came within `limit`.
  bool Listen(std::chrono::milliseconds limit);
  bool HearTracer();
  void HearScreen();
  void HearGreeting(posix::UniqueFd socket);
  void HearReply(Probe& probe);
  // Says whether it let a thread go on.
  bool KeepGentleOrder();
  void LetGo(const posix::TraceEvent& event);

  posix::Fd lifeline_;
  Home home_;
  posix::Pty pty_;
  posix::UniqueFd listener_;
  std::vector<posix::UniqueFd> callers_;  // Probes that have yet to say who they are.
  std::deque<Probe> probes_;
  Login login_;  // It ends before the home is removed.

  posix::Pid shell_;
  posix::Pgid shells_group_;
  Stillness stillness_;
  Timeline timeline_;
  std::string output_;
  std::function<bool(const posix::TraceEvent&)> filter_;
  GentleOrder gentle_order_;
  std::vector<posix::TraceEvent> held_;
  posix::Status trouble_;
};

}  // namespace gno::compare::shell_check

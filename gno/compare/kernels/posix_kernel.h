// POSIX's model: sessions, their leaders and controlling terminals, groups named after a process,
// and orphaned groups. Where POSIX leaves a choice, or Linux departs from it, this follows Linux.
#pragma once

#include <optional>

#include "gno/compare/kernels/kernel.h"

namespace gno::compare {

class PosixKernel : public Kernel {
 public:
  explicit PosixKernel(Cast cast);
  std::unique_ptr<Kernel> Clone() const override;
  Snapshot Look() const override;
  void AddTo(Fingerprint& fingerprint) const override;
  void Follow(const PosixKernel& host) override { *this = host; }

  // The group that the process last handed the terminal to through libgno, where there is libgno.
  virtual posix::Pgid BorrowerOf(ProcessId /*id*/, TerminalId /*terminal*/) const {
    return kNoGroup;
  }

 protected:
  struct Membership {
    ProcessId session = kLogin;  // Its leader.
    std::optional<TerminalId> controlling_terminal;
    bool has_executed = false;
    posix::Pgid foreground_at_hangup;  // Kept for a leader.
  };

  Outcome Setpgid(ProcessId caller, ProcessId target, ProcessId leader);
  Outcome Tcgetpgrp(const Step& step);
  Outcome Tcsetpgrp(const Step& step);
  Outcome Setsid(ProcessId caller);
  Outcome Tiocsctty(const Step& step);

  Outcome Call(const Step& step) override;
  void OnFork(ProcessId parent, ProcessId child) override;
  void OnExec(ProcessId id) override;
  void OnExit(ProcessId id) override;
  void OnHangup(TerminalId id) override;
  bool IsInBackground(ProcessId id, TerminalId terminal) const override;
  bool IsOrphaned(posix::Pgid group) const override;

  // A zombie exists, and keeps its group and its session in being.
  virtual bool Exists(ProcessId id) const;
  bool LeadsSession(ProcessId id) const { return members_[id].session == id; }
  // Empty where there is no such group.
  std::optional<ProcessId> SessionOf(posix::Pgid group) const;
  // Whether the parent is where it could do job control for the child's group.
  bool Supervises(ProcessId parent, ProcessId child) const;
  // Says whether it was.
  bool HangUpIfStranded(posix::Pgid group);
  virtual void HangUp(posix::Pgid stranded);
  void Disown(TerminalId terminal);

  PerProcess<Membership> members_;
  PerTerminal<std::optional<ProcessId>> owners_;  // The leader of each terminal's session.
};

}  // namespace gno::compare

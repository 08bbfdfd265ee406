// The live side in memory: POSIX's kernel as this host has it, with libgno's contract on top. It
// says exactly what a live step must do, at a host limit as anywhere else. It shares no code with
// libgno's calls.
#pragma once

#include <set>

#include "gno/compare/agreement/host_traits.h"
#include "gno/compare/kernels/posix_kernel.h"

namespace gno::compare {

class HostKernel final : public PosixKernel {
 public:
  HostKernel(Rules rules, Naming naming, HostTraits traits, Cast cast);
  std::unique_ptr<Kernel> Clone() const override;
  posix::Pgid BorrowerOf(ProcessId id, TerminalId terminal) const override;

  // Takes the step while init has yet to wait for these orphans.
  Outcome Predict(const Step& step, const PerProcess<bool>& unreaped);
  // As Look, without the groups that wait on terminals that no session owns.
  Snapshot LookFromOutside() const;
  // Where the process died in the last step, and SIGHUP was sent to it just afterwards, the host
  // may have had the two signals in the other order. Says whether it may, and takes it that it did.
  bool LetHangupOvertake(ProcessId id);

 private:
  // What libgno keeps for a process.
  struct Record {
    posix::Pgid anchored;  // The group that it keeps in being.
    posix::Pgid borrower;
    bool follows_renaming = false;  // The borrower began with a provisional id.
  };

  Outcome Call(const Step& step) override;
  void OnExec(ProcessId id) override;
  void OnExit(ProcessId id) override;
  void OnFatalSignal(ProcessId id) override { dying_[id] = true; }
  void OnLastClose(TerminalId id) override;
  void Signal(ProcessId id, int signal) override;
  Outcome Admit(const Step& step, int signal) override;
  void HangUp(posix::Pgid stranded) override;
  bool Exists(ProcessId id) const override { return PosixKernel::Exists(id) || unreaped_[id]; }

  // In libgno_model.cpp.
  Outcome Tcnewpgrp(const Step& step);
  Outcome Settpgrp(const Step& step);
  Outcome Tctpgrp(const Step& step);
  Outcome ClaimTerminal(const Step& step);
  Outcome BringTerminalToLeader(const Step& step);
  Outcome Refuse(Limit limit);
  Outcome AwaitForeground(const Step& step);
  bool MayTakeBack(const Step& step);
  void Lend(const Step& step, posix::Pgid group);
  void ReplaceEmptyGroup(TerminalId terminal, posix::Pgid id);
  void RenameEmptyGroup(TerminalId terminal, posix::Pgid id);
  void ReleaseUnreferencedAnchor(ProcessId id);
  bool IsOwnTerminal(const Step& step) const;
  bool IsAnchored(posix::Pgid group) const;
  bool HasLivingMember(posix::Pgid group, ProcessId besides) const;
  bool NamesSharedGroup(ProcessId id) const;
  posix::Pgid FreshId();

  Rules rules_;
  Naming naming_;
  HostTraits traits_;
  PerProcess<Record> records_;
  std::set<posix::Pgid> replacements_;  // Ids that stand for a group that once had another.
  int nameless_groups_ = 0;
  PerProcess<bool> unreaped_;
  PerProcess<bool> dying_;  // In this step.
  PerProcess<bool> hung_up_too_late_;
};

}  // namespace gno::compare

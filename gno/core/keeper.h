// Anchors for a host without helpers, made with POSIX's calls alone.
//
// There a zombie child would show in the program's own wait. So anchors belong to a keeper: a
// process of the session that is forked twice, and so is not the caller's child. It starts when
// the first anchor is wanted. It ends when dismissed, when its user has gone, or after two
// seconds in which the terminal has no use for it.
#pragma once

#include "gno/core/keeper_mailbox.h"

namespace gno::core {

// A plain handle, to be kept in a ProcessRecord. Every signal must be blocked.
class Keeper {
 public:
  bool hired() const { return mailbox_ != nullptr; }
  bool Holds(posix::Pgid group) const;

  posix::Result<posix::Pgid> CreateAnchor();
  void ReleaseAnchor(posix::Pgid group);

  // Has it follow a provisional name through each renaming.
  void FollowName(posix::Pgid name);
  posix::Pgid FollowedName() const;
  // Tells whichever keeper of the session follows `before` that the terminal's group is now
  // `after`. False if there is none.
  static bool AnnounceRenaming(posix::Pgid before, posix::Pgid after);

  // At the end of each call. Until then it will not retire.
  void Rest();
  void Dismiss();

 private:
  posix::Status Hire();
  posix::Status Ask(KeeperMailbox::Request request, posix::Pgid group);
  posix::Status AwaitAnswer();
  void Forget();

  KeeperMailbox* mailbox_ = nullptr;
  posix::Sid session_;
};

}  // namespace gno::core

#include "gno/core/keeper.h"

#include <algorithm>
#include <new>

#include "posix/byte_lock.h"
#include "posix/clock.h"
#include "posix/helper_process.h"
#include "posix/mapping.h"
#include "posix/process_list.h"
#include "posix/shared_word.h"

namespace gno::core {

using posix::Pgid;
using posix::Pid;
using posix::Result;
using posix::Status;
using Request = KeeperMailbox::Request;

namespace {

constexpr posix::Error kKeeperIsGone{ESRCH};

// Runs in the first of the two forks. Returns an errno number.
int StartKeeper(void* shared) {
  KeeperMailbox& mailbox = *static_cast<KeeperMailbox*>(shared);
  posix::BecomeExtra();
  const Result<Pid> keeper = posix::BareFork();
  if (!keeper.ok()) return keeper.error().number;
  if (*keeper == Pid()) ServeAsKeeper(mailbox);
  mailbox.keeper = *keeper;
  posix::Setpgid(*keeper, GroupLedBy(*keeper)).IgnoreError();  // The keeper tries too, and tells.
  return 0;
}

}  // namespace

bool Keeper::Holds(Pgid group) const {
  return hired() && std::ranges::count(mailbox_->anchors, group) > 0;
}

Result<Pgid> Keeper::CreateAnchor() {
  if (session_ != posix::Getsid()) Dismiss();
  Status made = Ask(Request::kCreateAnchor, Pgid());
  // Someone may kill even a new one.
  constexpr int kMostHires = 3;
  for (int hires = 0; made.Is(kKeeperIsGone.number); ++hires) {
    made = hires < kMostHires ? Hire() : posix::Error{EAGAIN};
  }
  if (!made.ok()) return made.error();
  return mailbox_->group;
}

// The anchors of a keeper that is gone have passed to init, which reaps them.
void Keeper::ReleaseAnchor(Pgid group) { Ask(Request::kReleaseAnchor, group).IgnoreError(); }

void Keeper::FollowName(Pgid name) { Ask(Request::kFollowName, name).IgnoreError(); }

Pgid Keeper::FollowedName() const { return hired() ? mailbox_->followed_name.load() : Pgid(); }

bool Keeper::AnnounceRenaming(Pgid before, Pgid after) {
  const Result<posix::UniqueFd> names = posix::Open(kNameRegister, O_RDWR);
  if (!names.ok()) return false;
  const Result<Pid> keeper = posix::ClaimantOf(names->get(), ByteForName(before));
  // Anyone can make such a claim, so make sure that it is a keeper's before signalling.
  if (!keeper.ok() || posix::Getsid(*keeper).value_or({}) != posix::Getsid() ||
      posix::InspectProcess(*keeper).value_or({}).live() ||
      !posix::Kill(*keeper, KeeperMailbox::kRenamedSignal).ok()) {
    return false;
  }
  const std::chrono::nanoseconds deadline = posix::Now() + std::chrono::seconds(1);
  while (posix::ClaimantOf(names->get(), ByteForName(after)).value_or({}) != *keeper &&
         posix::Now() < deadline && !posix::HasEnded(*keeper)) {
    posix::Pause(std::chrono::microseconds(50));
  }
  return true;
}

void Keeper::Rest() {
  uint32_t answered = KeeperMailbox::kAnswered;
  if (hired()) mailbox_->state.compare_exchange_strong(answered, KeeperMailbox::kIdle);
}

void Keeper::Dismiss() { Ask(Request::kRetire, Pgid()).IgnoreError(); }  // It ends up gone.

// A new mailbox asks for an anchor.
Status Keeper::Hire() {
  Result<posix::Mapping> memory = posix::Mapping::Shared(sizeof(KeeperMailbox));
  if (!memory.ok()) return posix::Error{ENOMEM};
  mailbox_ = new (memory->bytes().data()) KeeperMailbox;
  memory->Keep();
  mailbox_->user = posix::Getpid();
  session_ = posix::Getsid();
  const Result<posix::ChildEvent> start = posix::RunInFork(StartKeeper, mailbox_);
  Status started = start.status();
  if (started.ok()) {
    const bool exited = start->kind == posix::ChildEvent::Kind::kExited;
    started = exited ? posix::Error{start->value} : kKeeperIsGone;
  }
  if (started.ok()) started = AwaitAnswer();
  if (!started.ok() && hired()) Forget();
  return started;
}

Status Keeper::Ask(Request request, Pgid group) {
  if (!hired()) return kKeeperIsGone;
  mailbox_->request = request;
  mailbox_->group = group;
  if (mailbox_->state.exchange(KeeperMailbox::kAsked) != KeeperMailbox::kRetired) {
    return AwaitAnswer();
  }
  Forget();
  return kKeeperIsGone;
}

Status Keeper::AwaitAnswer() {
  constexpr std::chrono::milliseconds kLookInterval{10};
  // Without a process list, a keeper that nobody has reaped cannot be told from a slow one.
  constexpr int kMostLooks = 1000;
  for (int looks = 0; mailbox_->state == KeeperMailbox::kAsked && looks < kMostLooks; ++looks) {
    if (looks > 0 && posix::HasEnded(mailbox_->keeper)) break;
    posix::Kill(mailbox_->keeper, KeeperMailbox::kWakeSignal).IgnoreError();  // As above.
    posix::SleepWhile(mailbox_->state, KeeperMailbox::kAsked, kLookInterval);
  }
  if (mailbox_->state == KeeperMailbox::kAnswered) return mailbox_->error;
  Forget();
  return kKeeperIsGone;
}

void Keeper::Forget() {
  mailbox_->state = KeeperMailbox::kRetired;  // For a keeper that is only slow.
  posix::Mapping::Unmap({reinterpret_cast<char*>(mailbox_), sizeof *mailbox_});
  mailbox_ = nullptr;
}

}  // namespace gno::core

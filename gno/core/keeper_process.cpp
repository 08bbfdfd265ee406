// The keeper's side. It is a fork of a program that may have threads, so it makes only
// async-signal-safe calls.
#include <algorithm>

#include "gno/core/keeper_mailbox.h"
#include "posix/byte_lock.h"
#include "posix/helper_process.h"
#include "posix/process_list.h"
#include "posix/shared_word.h"
#include "posix/terminal.h"

namespace gno::core {
namespace {

using posix::Pgid;
using posix::Pid;
using posix::Result;
using posix::Status;
using Request = KeeperMailbox::Request;

// POSIX has no event for the death or the exec of a process that is not one's child.
constexpr std::chrono::milliseconds kLookInterval{100};
constexpr int kIdleLooksBeforeRetiring = 20;

volatile sig_atomic_t renamed = 0;

class Service {
 public:
  explicit Service(KeeperMailbox& mailbox) : mailbox_(mailbox) {}

  void Run() {
    const posix::SignalSet awaited{KeeperMailbox::kWakeSignal, KeeperMailbox::kRenamedSignal};
    int idle_looks = 0;
    while (mailbox_.state != KeeperMailbox::kRetired) {
      if (mailbox_.state == KeeperMailbox::kAsked) {
        Answer();
        idle_looks = 0;
      } else if (renamed != 0) {
        renamed = 0;
        if (const Result<Pgid> name = posix::ControllingTerminalsGroup(); name.ok()) Follow(*name);
      } else if (posix::HasEnded(mailbox_.user)) {
        break;
      } else {
        idle_looks = IsNeeded() ? 0 : idle_looks + 1;
        if (idle_looks >= kIdleLooksBeforeRetiring && Retire()) break;
      }
      if (mailbox_.state != KeeperMailbox::kRetired) {
        posix::Suspend(posix::SignalSet::All() - awaited, kLookInterval);
      }
    }
    ReleaseAll();
  }

 private:
  void Answer() {
    // The user may ask again as soon as it has the answer.
    const Request request = mailbox_.request;
    mailbox_.error = request == Request::kCreateAnchor ? Create().error() : posix::Error{};
    if (request == Request::kReleaseAnchor) Release(mailbox_.group);
    if (request == Request::kFollowName) Follow(mailbox_.group);
    if (request == Request::kRetire) ReleaseAll();
    uint32_t asked = KeeperMailbox::kAsked;  // Unless the user has given up.
    mailbox_.state.compare_exchange_strong(
        asked, request == Request::kRetire ? KeeperMailbox::kRetired : KeeperMailbox::kAnswered);
    posix::WakeSleepers(mailbox_.state);
  }

  Status Create() {
    // In its user's group the keeper would keep that group in being, and be killed with it.
    if (const Status apart = posix::Setpgid(Pid(), Pgid()); !apart.ok()) return apart;
    Pgid* const place = std::ranges::find(mailbox_.anchors, Pgid());
    if (place == std::end(mailbox_.anchors)) return posix::Error{EAGAIN};
    const Result<Pid> anchor = posix::BareFork();
    if (!anchor.ok()) return anchor;
    // It moves itself, since most hosts will not move a zombie.
    if (*anchor == Pid()) posix::Exit(posix::Setpgid(Pid(), Pgid()).error().number);
    const Result<posix::ChildEvent> end = AwaitZombie(*anchor);
    if (!end.ok() || end->value != 0) {
      posix::Wait(*anchor, WEXITED).IgnoreError();  // One error is enough.
      return posix::Error{end.ok() && end->kind == posix::ChildEvent::Kind::kExited ? end->value
                                                                                    : EAGAIN};
    }
    mailbox_.group = *place = GroupLedBy(*anchor);
    return {};
  }

  static Result<posix::ChildEvent> AwaitZombie(Pid child) {
    for (;;) {
      const auto event = posix::Wait(child, WEXITED | WSTOPPED | WNOWAIT);
      if (!event.ok() || event->kind != posix::ChildEvent::Kind::kStopped) return event;
      posix::Kill(child, SIGCONT).IgnoreError();  // If it is gone, the next wait says so.
    }
  }

  void Release(Pgid group) {
    Pgid* const place = std::ranges::find(mailbox_.anchors, group);
    if (group == Pgid() || place == std::end(mailbox_.anchors)) return;
    posix::Wait(LeaderOf(group), WEXITED).IgnoreError();  // It is a zombie, and ours.
    *place = Pgid();
  }

  void ReleaseAll() {
    for (const Pgid group : mailbox_.anchors) Release(group);
  }

  // Without the claim no joiner finds the keeper, and the user forgets its loan at the renaming.
  void Follow(Pgid name) {
    mailbox_.followed_name = name;
    register_.Reset();
    register_ = *posix::Open(kNameRegister, O_RDWR);
    if (register_.valid()) posix::ClaimByte(register_.get(), ByteForName(name)).IgnoreError();
  }

  bool IsNeeded() const {
    const Result<Pgid> holder = posix::ControllingTerminalsGroup();
    if (!holder.ok()) return true;
    return *holder != Pgid() &&
           (*holder == mailbox_.followed_name || std::ranges::count(mailbox_.anchors, *holder) > 0);
  }

  bool Retire() {
    uint32_t idle = KeeperMailbox::kIdle;
    return mailbox_.state.compare_exchange_strong(idle, KeeperMailbox::kRetired);
  }

  KeeperMailbox& mailbox_;
  posix::UniqueFd register_;
};

}  // namespace

void ServeAsKeeper(KeeperMailbox& mailbox) {
  posix::SetDisposition(KeeperMailbox::kWakeSignal, [](int) {});
  posix::SetDisposition(KeeperMailbox::kRenamedSignal, [](int) { renamed = 1; });
  posix::LetGoOfFiles();
  Service(mailbox).Run();
  posix::Exit(0);
}

}  // namespace gno::core

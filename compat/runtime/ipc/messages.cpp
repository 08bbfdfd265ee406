// Each process has a mailbox that holds one message.
#include "compat/runtime/entry.h"
#include "compat/runtime/ipc/sleeper.h"
#include "posix/process.h"

namespace gno::compat {
namespace {

Channel MailboxOf(posix::Pid pid) { return {Channel::Kind::kMailbox, pid.value()}; }

Mailbox* Find(const FamilyLock& lock, posix::Pid owner) {
  for (Mailbox& mailbox : lock->mailboxes) {
    if (mailbox.owner == owner) return &mailbox;
  }
  return nullptr;
}

Mailbox* FindEmpty(const FamilyLock& lock) {
  if (Mailbox* const mailbox = Find(lock, posix::Pid())) return mailbox;
  if (Mailbox* const mailbox = lock->mailboxes.Grow()) return mailbox;
  for (Mailbox& mailbox : lock->mailboxes) {
    if (!IsAlive(mailbox.owner)) return &mailbox;
  }
  return nullptr;
}

std::optional<long> TakeOwnMessage(const FamilyLock& lock) {
  Mailbox* const mailbox = lock.ok() ? Find(lock, posix::Getpid()) : nullptr;
  if (mailbox == nullptr) return std::nullopt;
  mailbox->owner = {};
  return mailbox->message;
}

posix::Status Send(posix::Pid pid, long message) {
  if (pid.value() <= 0 || !IsAlive(pid)) return posix::Error{ESRCH};
  const FamilyLock lock;
  if (!lock.ok()) return posix::Error{ENOMEM};
  if (Find(lock, pid) != nullptr) return posix::Error{EIO};
  if (Serve(lock, MailboxOf(pid), message)) return {};
  Mailbox* const mailbox = FindEmpty(lock);
  if (mailbox == nullptr) return posix::Error{ENOMEM};
  *mailbox = {pid, message};
  return {};
}

posix::Result<long> Receive(std::optional<std::chrono::milliseconds> timeout) {
  FamilyLock lock;
  if (!lock.ok()) return posix::Error{ENOMEM};
  if (const std::optional<long> message = TakeOwnMessage(lock)) return *message;
  return Sleep(lock, MailboxOf(posix::Getpid()), 0, timeout);
}

}  // namespace

GNOCC_ENTRY int gnocc_procsend(int pid, long message) {
  return Return(Send(posix::Pid(pid), message));
}

GNOCC_ENTRY long gnocc_procreceive() { return Return(Receive(std::nullopt)); }

// GNO times this with the alarm: so zero means no limit, and running out is an interruption.
GNOCC_ENTRY long gnocc_procrecvtim(int tenths) {
  if (tenths <= 0) return Return(Receive(std::nullopt));
  return Return(Receive(tenths * std::chrono::milliseconds(100)));
}

GNOCC_ENTRY long gnocc_procrecvclr() { return TakeOwnMessage(FamilyLock()).value_or(-1); }

}  // namespace gno::compat

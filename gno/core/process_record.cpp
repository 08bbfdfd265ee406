#include "gno/core/process_record.h"

#include "gno/core/anchor.h"
#include "posix/process.h"
#include "posix/signals.h"

namespace gno::core {
namespace {

using posix::Pid;
using Slot = HeldRecord::Slot;

// A process keeps a slot only while its record is not empty.
constinit Slot slots[64];

uint64_t Owner(Pid process, Pid thread) {
  return static_cast<uint64_t>(thread.value()) << 32 | static_cast<uint64_t>(process.value());
}
Pid ProcessOf(uint64_t owner) { return Pid(static_cast<int>(owner & UINT32_MAX)); }
Pid ThreadOf(uint64_t owner) { return Pid(static_cast<int>(owner >> 32)); }

Slot* FindSlot(Pid process, const Slot* other_than) {
  for (Slot& slot : slots) {
    if (&slot != other_than && ProcessOf(slot.owner) == process) return &slot;
  }
  return nullptr;
}

bool TakeOwnSlot(Slot& slot, uint64_t self) {
  uint64_t owner = slot.owner;
  // A slot can also look held because an earlier process with this pid was killed in a call.
  const bool held =
      owner != self && ThreadOf(owner) != Pid() && posix::IsOwnThread(ThreadOf(owner));
  return !held && ProcessOf(owner) == ProcessOf(self) &&
         slot.owner.compare_exchange_strong(owner, self);
}

Slot* TakeUnusedSlot(uint64_t self) {
  for (Slot& slot : slots) {
    if (uint64_t nobody = 0; slot.owner.compare_exchange_strong(nobody, self)) return &slot;
  }
  for (Slot& slot : slots) {
    uint64_t owner = slot.owner;
    const bool gone = posix::Kill(ProcessOf(owner), 0).Is(ESRCH);
    if (gone && slot.owner.compare_exchange_strong(owner, self)) return &slot;
  }
  return nullptr;
}

// Null where no slot is to be had.
Slot* HoldSlot(uint64_t self) {
  constexpr int kMostPauses = 10'000;
  for (int pauses = 0; pauses < kMostPauses; ++pauses) {
    if (Slot* const own = FindSlot(ProcessOf(self), nullptr)) {
      if (TakeOwnSlot(*own, self)) return own;
    } else {
      Slot* const fresh = TakeUnusedSlot(self);
      if (fresh == nullptr) return nullptr;
      fresh->record = {};
      if (FindSlot(ProcessOf(self), fresh) == nullptr) return fresh;
      fresh->owner = 0;  // Another thread took a slot at the same moment.
    }
    posix::Pause();
  }
  return nullptr;
}

void RecoverAnchor(ProcessRecord& record) {
  if (const std::optional<posix::Pgid> group = FindForgottenAnchor()) {
    static_cast<void>(GroupTable(record.anchored).Add(*group, Holder::kTerminal));  // It is empty.
  }
}

// An anchor outlives an exec, and the record of it does not.
__attribute__((constructor)) void RecoverAnchorAfterExec() {
  if (!FindForgottenAnchor()) return;
  const posix::ScopedSignalBlock blocked(posix::SignalSet::All());
  const HeldRecord record;
  if (GroupTable(record->anchored).rows().empty()) RecoverAnchor(*record);
}

}  // namespace

HeldRecord::HeldRecord() : slot_(HoldSlot(Owner(posix::Getpid(), posix::Gettid()))) {
  if (slot_ != nullptr) return;
  slot_ = &spare_;
  RecoverAnchor(spare_.record);
}

HeldRecord::~HeldRecord() {
  ProcessRecord& record = slot_->record;
  const bool empty = GroupTable(record.anchored).rows().empty() && record.borrower == posix::Pgid();
  slot_->owner = empty ? 0 : Owner(ProcessOf(slot_->owner), Pid());
}

}  // namespace gno::core

#include "gno/core/process_record.h"

#include <cstdlib>

#include "gno/core/anchor.h"
#include "posix/process.h"
#include "posix/signals.h"

namespace gno::core {
namespace {

using Slot = HeldRecord::Slot;

// A process keeps a slot only while its record is not empty.
constinit Slot slots[64];

Slot* FindSlot(int self, const Slot* other_than) {
  for (Slot& slot : slots) {
    if (&slot != other_than && std::abs(slot.owner) == self) return &slot;
  }
  return nullptr;
}

bool Take(Slot& slot, int from_owner, int self) {
  return slot.owner.compare_exchange_strong(from_owner, -self);
}

Slot* TakeUnusedSlot(int self) {
  for (Slot& slot : slots) {
    if (Take(slot, 0, self)) return &slot;
  }
  for (Slot& slot : slots) {
    const int owner = slot.owner;
    const bool gone = posix::Kill(posix::Pid(std::abs(owner)), 0).Is(ESRCH);
    if (gone && Take(slot, owner, self)) return &slot;
  }
  return nullptr;
}

// Null where no slot is to be had.
Slot* HoldSlot(int self) {
  constexpr int kMostPauses = 10'000;
  for (int pauses = 0; pauses < kMostPauses; ++pauses) {
    if (Slot* const own = FindSlot(self, nullptr)) {
      if (Take(*own, self, self)) return own;
    } else {
      Slot* const fresh = TakeUnusedSlot(self);
      if (fresh == nullptr) return nullptr;
      fresh->record = {};
      if (FindSlot(self, fresh) == nullptr) return fresh;
      fresh->owner = 0;  // Another thread took a slot at the same moment.
    }
    posix::Pause();
  }
  // No call takes this long: an earlier process with this pid was killed in the middle of one.
  return FindSlot(self, nullptr);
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

HeldRecord::HeldRecord() : self_(posix::Getpid().value()), slot_(HoldSlot(self_)) {
  if (slot_ != nullptr) return;
  slot_ = &spare_;
  RecoverAnchor(spare_.record);
}

HeldRecord::~HeldRecord() {
  ProcessRecord& record = slot_->record;
  const bool empty = GroupTable(record.anchored).rows().empty() && record.borrower == posix::Pgid();
  slot_->owner = empty ? 0 : self_;
}

}  // namespace gno::core

#include "gno/core/process_record.h"

#include <utility>

#include "gno/core/helpers.h"
#include "posix/process.h"

namespace gno::core {
namespace {

using posix::Pid;
using posix::ThreadId;
using Slot = HeldRecord::Slot;

// A process keeps a slot only while its record is not empty.
constinit Slot slots[64];

uint64_t Owner(Pid process, ThreadId thread) {
  return static_cast<uint64_t>(thread.value()) << 32 | static_cast<uint64_t>(process.value());
}
Pid ProcessOf(uint64_t owner) { return Pid(static_cast<int>(owner & UINT32_MAX)); }
ThreadId ThreadOf(uint64_t owner) { return ThreadId(static_cast<int>(owner >> 32)); }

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
      owner != self && ThreadOf(owner) != ThreadId() && posix::MayBeOwnThread(ThreadOf(owner));
  return !held && ProcessOf(owner) == ProcessOf(self) &&
         slot.owner.compare_exchange_strong(owner, self);
}

// A child that shared this memory may have joined its own new group, and gone on to exec.
bool IsSpent(ProcessRecord record, Pid process) {
  const posix::Pgid borrower = std::exchange(record.loan, {}).borrower;
  return record.empty() && posix::Getpgid(process).value_or({}) == borrower;
}

Slot* TakeUnusedSlot(uint64_t self) {
  for (Slot& slot : slots) {
    if (uint64_t nobody = 0; slot.owner.compare_exchange_strong(nobody, self)) return &slot;
  }
  for (Slot& slot : slots) {
    uint64_t owner = slot.owner;
    const bool gone = posix::Kill(ProcessOf(owner), 0).Is(ESRCH) ||
                      (ThreadOf(owner) == ThreadId() && IsSpent(slot.record, ProcessOf(owner)));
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

}  // namespace

bool HeldRecord::Exists(Pid self) { return FindSlot(self, nullptr) != nullptr; }

HeldRecord::HeldRecord(Pid self) : slot_(HoldSlot(Owner(self, posix::CurrentThread(self)))) {
  if (slot_ != nullptr) return;
  slot_ = &spare_;
  RecoverHelper(spare_.record);
}

HeldRecord::~HeldRecord() {
  slot_->record.keeper.Rest();
  slot_->owner = slot_->record.empty() ? 0 : Owner(ProcessOf(slot_->owner), ThreadId());
}

}  // namespace gno::core

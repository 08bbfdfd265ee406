// The Memory Manager. A block moves only when it is resized, and is purged only on request.
#include <malloc.h>

#include <algorithm>
#include <cstring>

#include "compat/runtime/entry.h"
#include "compat/runtime/toolbox/handles.h"
#include "compat/runtime/toolbox/user_ids.h"

namespace gno::compat {
namespace {

constexpr ToolError kEmpty = 0x0202;
constexpr ToolError kNotEmpty = 0x0203;
constexpr ToolError kLocked = 0x0204;
constexpr ToolError kUnpurgeable = 0x0205;
constexpr ToolError kBadHandle = 0x0206;
constexpr ToolError kBadOwner = 0x0207;
constexpr ToolError kBadAttributes = 0x0208;

constexpr Word kFixedAddress = 0x0002;
constexpr Word kPurgeLevel = 0x0300;
constexpr Word kFixedBlock = 0x4000;

// What the questions about free memory count from: a full IIgs. It limits nothing.
constexpr LongWord kNominalMemory = 8 << 20;

template <typename Action>
void OnBlock(Handle handle, Action action) {
  Block* const block = BlockOf(handle);
  _toolErr = block != nullptr ? action(*block) : kBadHandle;
}

// An ID whose aux bits are zero stands for all that differ only in those.
template <typename Action>
void OnOwned(Word owner, Action action) {
  const int ignored = (owner & kAuxIdBits) == 0 ? kAuxIdBits : 0;
  _toolErr = owner == 0 ? kBadOwner : 0;
  for (Block* block = NextBlock(nullptr); block != nullptr; block = NextBlock(block)) {
    if ((block->owner & ~ignored) != owner) continue;
    if (const ToolError error = action(*block)) _toolErr = error;
  }
}

auto SettingBits(Word mask, int bits) {
  return [=](Block& block) {
    block.attributes = static_cast<Word>((block.attributes & ~mask) | (bits & mask));
    return 0;
  };
}

ToolError DisposeBlock(Block& block) {
  block.Dispose();
  return 0;
}

ToolError PurgeBlock(Block& block) {
  if ((block.attributes & kLockedBlock) != 0) return kLocked;
  if ((block.attributes & kPurgeLevel) == 0) return kUnpurgeable;
  block.Purge();
  return 0;
}

ToolError CheckRequest(Word owner, Word attributes) {
  if (owner == 0) return kBadOwner;
  return (attributes & kFixedAddress) != 0 ? kNoMemory : 0;
}

ToolError Resize(Block& block, LongWord size) {
  if (block.is_purged()) return kEmpty;
  if (block.bytes == nullptr || (block.attributes & (kLockedBlock | kFixedBlock)) == 0) {
    return block.Allocate(size);
  }
  if (size > malloc_usable_size(block.bytes)) return kLocked;
  block.size = size;
  return 0;
}

// An IIgs would copy past the end of a block. Here that is an error, and nothing is copied.
char* Reach(Handle handle, LongWord count) {
  const Block* const block = BlockOf(handle);
  if (block == nullptr) {
    _toolErr = kBadHandle;
  } else if (count != 0 && (block->bytes == nullptr || count > block->size)) {
    _toolErr = block->bytes == nullptr ? kEmpty : kNoMemory;
  }
  return block != nullptr ? block->bytes : nullptr;
}

void Move(const void* from, void* to, LongWord count) {
  if (_toolErr == 0 && count != 0 && from != nullptr && to != nullptr) memmove(to, from, count);
}

LongWord Unused() {
  size_t used = 0;
  for (Block* block = NextBlock(nullptr); block != nullptr; block = NextBlock(block)) {
    if (block->bytes != nullptr) used += block->size;
  }
  _toolErr = 0;
  return kNominalMemory - static_cast<LongWord>(std::min<size_t>(used, kNominalMemory));
}

}  // namespace

GNOCC_ENTRY Handle NewHandle(LongWord size, Word owner, Word attributes, const void* /*place*/) {
  _toolErr = CheckRequest(owner, attributes);
  if (_toolErr != 0) return nullptr;
  Block* const block = NewBlock(size, owner, attributes);
  if (block == nullptr) _toolErr = kNoMemory;
  return block != nullptr ? block->handle() : nullptr;
}

GNOCC_ENTRY void ReAllocHandle(LongWord size, Word owner, Word attributes, const void* /*place*/,
                               Handle handle) {
  OnBlock(handle, [&](Block& block) {
    if (const ToolError error = CheckRequest(owner, attributes)) return error;
    if (block.bytes != nullptr) return kNotEmpty;
    block.owner = owner;
    block.attributes = attributes;
    return block.Allocate(size);
  });
}

GNOCC_ENTRY void RestoreHandle(Handle handle) {
  OnBlock(handle, [](Block& block) {
    if (block.bytes != nullptr) return kNotEmpty;
    return (block.attributes & kFixedBlock) != 0 ? kBadAttributes : block.Allocate(block.size);
  });
}

GNOCC_ENTRY void DisposeHandle(Handle handle) { OnBlock(handle, DisposeBlock); }
GNOCC_ENTRY void DisposeAll(Word owner) { OnOwned(owner, DisposeBlock); }
GNOCC_ENTRY void PurgeHandle(Handle handle) { OnBlock(handle, PurgeBlock); }
GNOCC_ENTRY void PurgeAll(Word owner) { OnOwned(owner, PurgeBlock); }
GNOCC_ENTRY void HLock(Handle handle) { OnBlock(handle, SettingBits(kLockedBlock, ~0)); }
GNOCC_ENTRY void HLockAll(Word owner) { OnOwned(owner, SettingBits(kLockedBlock, ~0)); }
GNOCC_ENTRY void HUnlock(Handle handle) { OnBlock(handle, SettingBits(kLockedBlock, 0)); }
GNOCC_ENTRY void HUnlockAll(Word owner) { OnOwned(owner, SettingBits(kLockedBlock, 0)); }

GNOCC_ENTRY void SetPurge(Word level, Handle handle) {
  OnBlock(handle, SettingBits(kPurgeLevel, level << 8));
}

GNOCC_ENTRY void SetPurgeAll(Word level, Word owner) {
  OnOwned(owner, SettingBits(kPurgeLevel, level << 8));
}

GNOCC_ENTRY void CheckHandle(Handle handle) {
  _toolErr = BlockOf(handle) != nullptr ? 0 : kBadHandle;
}

GNOCC_ENTRY Handle FindHandle(const char* address) {
  _toolErr = 0;
  for (Block* block = NextBlock(nullptr); block != nullptr; block = NextBlock(block)) {
    if (block->bytes != nullptr && address >= block->bytes &&
        address < block->bytes + block->size) {
      return block->handle();
    }
  }
  return nullptr;
}

GNOCC_ENTRY LongWord GetHandleSize(Handle handle) {
  LongWord size = 0;
  OnBlock(handle, [&](const Block& block) {
    if (!block.is_purged()) size = block.size;
    return 0;
  });
  return size;
}

GNOCC_ENTRY void SetHandleSize(LongWord size, Handle handle) {
  OnBlock(handle, [&](Block& block) { return Resize(block, size); });
}

// An owner of zero only asks.
GNOCC_ENTRY int SetHandleID(Word owner, Handle handle) {
  Word before = 0;
  OnBlock(handle, [&](Block& block) {
    before = std::exchange(block.owner, owner != 0 ? owner : block.owner);
    return 0;
  });
  return before;
}

GNOCC_ENTRY void BlockMove(const void* from, void* to, LongWord count) {
  _toolErr = 0;
  Move(from, to, count);
}

GNOCC_ENTRY void PtrToHand(const void* from, Handle to, LongWord count) {
  _toolErr = 0;
  Move(from, Reach(to, count), count);
}

GNOCC_ENTRY void HandToPtr(Handle from, void* to, LongWord count) {
  _toolErr = 0;
  Move(Reach(from, count), to, count);
}

GNOCC_ENTRY void HandToHand(Handle from, Handle to, LongWord count) {
  _toolErr = 0;
  Move(Reach(from, count), Reach(to, count), count);
}

GNOCC_ENTRY LongWord FreeMem() { return Unused(); }
GNOCC_ENTRY LongWord RealFreeMem() { return Unused(); }
GNOCC_ENTRY LongWord MaxBlock() { return Unused(); }

GNOCC_ENTRY LongWord TotalMem() {
  _toolErr = 0;
  return kNominalMemory;
}

GNOCC_ENTRY void CompactMem() {
  _toolErr = 0;
  malloc_trim(0);
}

}  // namespace gno::compat

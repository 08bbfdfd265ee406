// The Memory Manager's blocks. A handle is the address of a block's record, whose first member
// points at the memory.
#pragma once

#include <atomic>

#include "compat/include/gno-cc/iigs_types.h"
#include "compat/runtime/gsos/errors.h"

namespace gno::compat {

inline constexpr ToolError kNoMemory = 0x0201;
inline constexpr Word kLockedBlock = 0x8000;

struct Block {
  char* bytes;    // Null if the block is empty or purged.
  LongWord size;  // A purged block keeps its size, to be restored to.
  Word owner;
  Word attributes;
  std::atomic<bool> is_used;

  Handle handle() { return &bytes; }
  bool is_purged() const { return bytes == nullptr && size != 0; }

  // Gives it new memory, with what fits of the old contents.
  ToolError Allocate(LongWord new_size);
  void Purge();
  void Dispose();
};

// Null if there is no memory.
Block* NewBlock(LongWord size, Word owner, Word attributes);
// Null for anything but a handle that is in use.
Block* BlockOf(const void* handle);
// The blocks in use: start with null.
Block* NextBlock(Block* previous);

}  // namespace gno::compat

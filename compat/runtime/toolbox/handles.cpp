#include "compat/runtime/toolbox/handles.h"

#include <malloc.h>

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <utility>

namespace gno::compat {
namespace {

constexpr Word kPageAligned = 0x0004;
constexpr size_t kPageSize = 256;
constexpr int kBlocksPerShelf = 1024;

// Shelves are never freed, so that a stale handle can be told from a good one. Forked children
// share them, and take no lock, which one of them could die holding.
struct Shelf {
  Block blocks[kBlocksPerShelf];
  std::atomic<int> used;
  Shelf* older;
};

constinit std::atomic<Shelf*> newest_shelf = nullptr;

Shelf* ShelfOf(const void* address) {
  for (Shelf* shelf = newest_shelf; shelf != nullptr; shelf = shelf->older) {
    const uintptr_t offset =
        reinterpret_cast<uintptr_t>(address) - reinterpret_cast<uintptr_t>(shelf->blocks);
    if (offset < sizeof shelf->blocks && offset % sizeof(Block) == 0) return shelf;
  }
  return nullptr;
}

Block* Claim() {
  while (true) {
    for (Shelf* shelf = newest_shelf; shelf != nullptr; shelf = shelf->older) {
      if (shelf->used == kBlocksPerShelf) continue;
      for (Block& block : shelf->blocks) {
        if (block.is_used || block.is_used.exchange(true)) continue;
        ++shelf->used;
        return &block;
      }
    }
    auto* const shelf = static_cast<Shelf*>(calloc(1, sizeof(Shelf)));
    if (shelf == nullptr) return nullptr;
    while (!newest_shelf.compare_exchange_weak(shelf->older, shelf)) {
    }
  }
}

}  // namespace

ToolError Block::Allocate(LongWord new_size) {
  void* memory = nullptr;
  if (new_size != 0) {
    const bool is_aligned = (attributes & kPageAligned) != 0;
    memory = is_aligned ? memalign(kPageSize, new_size) : realloc(bytes, new_size);
    if (memory == nullptr) return kNoMemory;
    if (!is_aligned) bytes = nullptr;
    if (bytes != nullptr) memcpy(memory, bytes, std::min(size, new_size));
  }
  free(std::exchange(bytes, static_cast<char*>(memory)));
  size = new_size;
  return 0;
}

void Block::Purge() { free(std::exchange(bytes, nullptr)); }

void Block::Dispose() {
  Purge();
  is_used = false;
  --ShelfOf(this)->used;
}

Block* NewBlock(LongWord size, Word owner, Word attributes) {
  Block* const block = Claim();
  if (block == nullptr) return nullptr;
  block->owner = owner;
  block->attributes = attributes;
  if (block->Allocate(size) == 0) return block;
  block->Dispose();
  return nullptr;
}

Block* BlockOf(const void* handle) {
  auto* const block = static_cast<Block*>(const_cast<void*>(handle));
  return ShelfOf(handle) != nullptr && block->is_used ? block : nullptr;
}

Block* NextBlock(Block* previous) {
  Shelf* shelf = previous != nullptr ? ShelfOf(previous) : newest_shelf.load();
  for (; shelf != nullptr; shelf = shelf->older, previous = nullptr) {
    Block* const end = std::end(shelf->blocks);
    Block* const found = std::find_if(previous != nullptr ? previous + 1 : shelf->blocks, end,
                                      [](const Block& block) { return block.is_used.load(); });
    if (found != end) return found;
  }
  return nullptr;
}

}  // namespace gno::compat

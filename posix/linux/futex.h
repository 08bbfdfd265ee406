// Linux only: sleeping until a word of memory changes. Works between processes, where the word
// is in memory that they share. Async-signal-safe.
#pragma once

#include <atomic>
#include <chrono>
#include <cstdint>

namespace gno::posix {

// Returns at once unless `word` holds `value`. May return early, so call it in a loop.
void SleepWhile(const std::atomic<uint32_t>& word, uint32_t value, std::chrono::milliseconds limit);
void WakeSleepers(std::atomic<uint32_t>& word);

}  // namespace gno::posix

// Sleeping until a word of memory changes. Works between processes, where the word is in memory
// that they share. Async-signal-safe.
#pragma once

#include <atomic>
#include <chrono>
#include <cstdint>
#include <optional>

namespace gno::posix {

// Returns at once unless `word` holds `value`. May return early, so call it in a loop.
void SleepWhile(const std::atomic<uint32_t>& word, uint32_t value,
                std::optional<std::chrono::nanoseconds> limit = std::nullopt);
// Says whether any is known to have been asleep.
bool WakeSleepers(std::atomic<uint32_t>& word);

}  // namespace gno::posix

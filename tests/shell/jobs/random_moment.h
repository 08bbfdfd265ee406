// Seeded choices of what to do to a launch, and when.
#pragma once

#include <chrono>
#include <cstdlib>
#include <random>
#include <string>
#include <thread>

namespace gno::test {

class RandomMoments {
 public:
  // GNO_TEST_SEED gives another sequence.
  RandomMoments() : seed_(Setting("GNO_TEST_SEED", 1)), random_(seed_) {}

  static size_t Setting(const char* variable, size_t fallback) {
    const char* const text = std::getenv(variable);
    return text != nullptr ? std::stoul(text) : fallback;
  }

  std::string Describe() const { return "GNO_TEST_SEED=" + std::to_string(seed_); }
  size_t Below(size_t limit) { return random_() % limit; }

  // Lets a random time go by, a short one more often than a long. Nothing is being waited for.
  void Pass(std::chrono::microseconds longest) {
    const size_t limit = static_cast<size_t>(longest.count()) >> Below(4);
    const auto end = std::chrono::steady_clock::now() + std::chrono::microseconds(Below(limit));
    while (std::chrono::steady_clock::now() < end) std::this_thread::yield();
  }

 private:
  size_t seed_;
  std::mt19937_64 random_;
};

}  // namespace gno::test

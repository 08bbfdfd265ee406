// A hash table for the short names that a shell looks up in every command.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <unordered_map>

namespace gno::shell {

struct NameHash {
  using is_transparent = void;

  std::size_t operator()(std::string_view name) const {
    std::uint64_t hash = 0;
    for (const char c : name) hash = (hash + static_cast<unsigned char>(c)) * 0x9E3779B97F4A7C15;
    return static_cast<std::size_t>(hash ^ (hash >> 32));
  }
};

// An entry stays where it is until it is erased. Abseil's tables do not survive running out of
// memory.
template <typename Value>
using NameMap = std::unordered_map<std::string, Value, NameHash, std::equal_to<>>;

}  // namespace gno::shell

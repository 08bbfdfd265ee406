// The processes and terminals of a scenario, as small numbers.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace gno::compare {

enum class ProcessId : uint8_t {};
enum class TerminalId : uint8_t {};

// The leader of the first session, and the first process's parent. No scenario can name it. It is
// there so that the first process is an ordinary job, neither a session leader nor an orphan.
inline constexpr ProcessId kLogin{0};
inline constexpr ProcessId kFirstProcess{1};
inline constexpr TerminalId kFirstTerminal{0};

inline constexpr size_t kMostProcesses = 16;  // Besides kLogin.
inline constexpr size_t kMostTerminals = 4;

template <typename Id, typename T, size_t kSize>
struct ArrayBy : std::array<T, kSize> {
  constexpr ArrayBy() : std::array<T, kSize>{} {}
  constexpr T& operator[](Id id) { return this->data()[static_cast<size_t>(id)]; }
  constexpr const T& operator[](Id id) const { return this->data()[static_cast<size_t>(id)]; }
};

template <typename T>
using PerProcess = ArrayBy<ProcessId, T, kMostProcesses + 1>;
template <typename T>
using PerTerminal = ArrayBy<TerminalId, T, kMostTerminals>;

// The ids from `first` up to, but not including, `last`.
template <typename Id>
struct IdRange {
  struct Iterator {
    Id operator*() const { return static_cast<Id>(index); }
    void operator++() { ++index; }
    bool operator==(const Iterator&) const = default;
    size_t index;
  };
  Iterator begin() const { return {first}; }
  Iterator end() const { return {last}; }

  size_t first;
  size_t last;
};

struct Cast {
  IdRange<ProcessId> processes() const { return {1, process_count + 1}; }
  IdRange<ProcessId> processes_and_login() const { return {0, process_count + 1}; }
  IdRange<TerminalId> terminals() const { return {0, terminal_count}; }

  size_t process_count = 1;
  size_t terminal_count = 1;
};

}  // namespace gno::compare

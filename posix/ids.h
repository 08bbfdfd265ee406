// Process ids, group ids and descriptors as distinct types, so that none passes for another.
#pragma once

namespace gno::posix {

template <typename Tag>
class Id {
 public:
  constexpr Id() = default;
  constexpr explicit Id(int value) : value_(value) {}

  constexpr int value() const { return value_; }
  constexpr bool operator==(const Id&) const = default;
  constexpr bool operator<(const Id& other) const { return value_ < other.value_; }

 private:
  int value_ = 0;
};

using Pid = Id<struct PidTag>;
using Pgid = Id<struct PgidTag>;
using Sid = Id<struct SidTag>;
using Fd = Id<struct FdTag>;

inline constexpr Fd kStdin{0};
inline constexpr Fd kStdout{1};
inline constexpr Fd kStderr{2};

// The host names a group, and a session, after the process that began it.
constexpr Pgid GroupLedBy(Pid pid) { return Pgid(pid.value()); }
constexpr Pid LeaderOf(Pgid group) { return Pid(group.value()); }
constexpr Pid LeaderOf(Sid session) { return Pid(session.value()); }

}  // namespace gno::posix

// The rules on which a model and the host part ways. A kernel in memory notes one at the very
// branch that applies it, so no limit can be blamed for a step in which it played no part.
// agreement/host_limits.cpp names and describes them.
#pragma once

#include <cstdint>

namespace gno::compare {

enum class Limit : uint8_t {
  // Sessions.
  kDeferredGroup,
  kOtherSessionTerminal,
  kOtherSessionProcess,
  kUnownedTerminal,
  kSessionLeader,
  kGroupLeader,
  kGroupZero,
  kNotControlling,
  kHangup,
  kLeaderExit,
  kOrphanedGroup,
  // Groups and terminals.
  kAnchorHangup,
  kLastClose,
  kZombiePid,
  kReplacedGroup,
  kTerminalModes,
  // Where GNO's kernel is no Unix.
  kTostop,
  kSignalWhileStopped,
  kInheritedSignal,
  kBlockedStop,
  kStaleStop,
  kRevokedTerminal,
  kErrorOrder,
  // Under either model.
  kOtherModelsCall,
  kPartialHangup,
  kSignalOrder,
  kUnreapedOrphan,
};

class LimitSet {
 public:
  void Add(Limit limit) { bits_ |= Bit(limit); }
  bool Contains(Limit limit) const { return (bits_ & Bit(limit)) != 0; }

 private:
  static uint32_t Bit(Limit limit) { return uint32_t{1} << static_cast<int>(limit); }

  uint32_t bits_ = 0;
};

}  // namespace gno::compare

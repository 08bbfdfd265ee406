#include "gno/compare/agreement/host_limits.h"

#include <algorithm>

namespace gno::compare {
namespace {

using enum Limit;
constexpr HostLimit::Effect kLater = HostLimit::kMayShowLater;

constexpr HostLimit kLimits[] = {
    {kDeferredGroup, "deferred-group", "gno",
     "tcnewpgrp on a terminal that no session owns waits for settpgrp", kLater},
    {kOtherSessionTerminal, "other-session-terminal", "gno",
     "any call on another session's terminal is EPERM"},
    {kOtherSessionProcess, "other-session-process", "gno",
     "tctpgrp to a process in another session is EPERM"},
    {kUnownedTerminal, "unowned-terminal", "gno",
     "tctpgrp on a terminal that no session owns is EPERM"},
    {kSessionLeader, "session-leader", "gno",
     "a session leader cannot leave its group or take a second terminal"},
    {kGroupLeader, "group-leader", "gno",
     "the founder of a group that others are in cannot take a new terminal"},
    {kGroupZero, "group-zero", "gno", "no process can join group zero: settpgrp makes a new group"},
    {kNotControlling, "not-controlling", "gno", "only a process's controlling terminal stops it"},
    {kHangup, "hangup", "gno",
     "a hangup signals the session leader and takes the terminal's group away", kLater},
    {kLeaderExit, "leader-exit", "gno", "a session leader's exit hangs up the foreground group",
     kLater},
    {kOrphanedGroup, "orphaned-group", "gno",
     "an orphaned group is not stopped, and is hung up if it was"},
    {kAnchorHangup, "anchor-hangup", "gno",
     "the exit of an orphaned group's allocator hangs it up, if it is stopped"},
    {kLastClose, "last-close", "gno", "a terminal keeps its group after its last close"},
    {kZombiePid, "zombie-pid", "gno",
     "tctpgrp and kill accept a child that has not been waited for"},
    {kReplacedGroup, "replaced-group", "gno",
     "a loan does not follow an empty group that comes back with a new id"},
    {kTerminalModes, "terminal-modes", "gno",
     "the host stops a background process that sets the terminal's modes"},
    {kTostop, "tostop", "gno", "the host honours TOSTOP, which GNO's kernel lacks"},
    {kSignalWhileStopped, "signal-while-stopped", "gno",
     "a stopped process dies only once it is continued"},
    {kInheritedSignal, "inherited-signal", "gno",
     "a child starts with no signal pending, where GNO's kernel copies them", kLater},
    {kBlockedStop, "blocked-stop", "gno",
     "SIGCONT drops a blocked stop signal, which GNO's kernel keeps", kLater},
    {kStaleStop, "stale-stop", "gno",
     "wait forgets a stop once it is over, where GNO's kernel queues it"},
    {kRevokedTerminal, "revoked-terminal", "gno",
     "a terminal that has hung up is unusable, where GNO's kernel goes on"},
    {kErrorOrder, "error-order", "gno",
     "tctpgrp checks the descriptor first, and GNO's kernel the pid"},
    {kOtherModelsCall, "other-model", "", "the host has the calls of both models"},
    {kPartialHangup, "partial-hangup", "",
     "this host hangs up only the stopped members of an orphaned group", kLater},
    {kSignalOrder, "signal-order", "",
     "of a hangup and another fatal signal, either may come first"},
    {kUnreapedOrphan, "unreaped-orphan", "",
     "an orphan that has ended keeps its group until init waits for it", kLater},
};

}  // namespace

std::span<const HostLimit> HostLimits() { return kLimits; }

const HostLimit& Describe(Limit limit) {
  return *std::ranges::find(kLimits, limit, &HostLimit::id);
}

}  // namespace gno::compare

// The ways in which hosts differ from each other. Each is found by trying it, so that a limit is
// granted only to a host that has it.
#pragma once

#include "absl/status/statusor.h"

namespace gno::compare {

struct HostTraits {
  // Of a stranded group, only the stopped members are hung up. POSIX says all.
  bool partial_hangup = false;
  // libgno's anchor is its allocator's child, so the allocator's exit can strand the group.
  bool anchor_hangup = false;
};

// Probes once, with live runs of its own: no other may be under way.
absl::StatusOr<HostTraits> ProbeHost();

}  // namespace gno::compare

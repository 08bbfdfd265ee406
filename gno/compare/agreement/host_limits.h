// The names of the places where libgno cannot follow GNO, because the host keeps POSIX's rules, and
// of those where the host does not settle things as the POSIX kernel in memory does. What the host
// does there instead is host_kernel.h's to say.
#pragma once

#include <span>
#include <string_view>

#include "gno/compare/kernels/limit.h"
#include "gno/compare/scenario/runner.h"

namespace gno::compare {

struct HostLimit {
  // Some limits part the two sides in ways that show only later, as with a blocked signal.
  enum Effect { kShowsAtOnce, kMayShowLater };

  bool AppliesTo(Rules rules) const { return model.empty() || model == ModelOf(rules); }

  Limit id;
  std::string_view name;
  std::string_view model;  // As ModelOf gives it, or empty for both.
  std::string_view description;
  Effect effect = kShowsAtOnce;
};

std::span<const HostLimit> HostLimits();
const HostLimit& Describe(Limit limit);

}  // namespace gno::compare

// Reads the parts of a protocol's line: guards, steps and conditions.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "gno/compare/races/protocol.h"

namespace gno::compare {

using Phrase = std::span<const std::string>;

// The names of a protocol's marks, numbered as they are first met.
class Marks {
 public:
  absl::StatusOr<size_t> NumberOf(const std::string& name);
  const std::string& NameOf(size_t mark) const { return names_.at(mark); }

 private:
  std::vector<std::string> names_;
};

// What stands between the brackets.
absl::StatusOr<Guard> ReadGuard(std::string_view text);

// The step has no actor, and roles in the place of processes.
absl::StatusOr<Step> ReadRoleStep(Phrase words);

absl::StatusOr<Condition> ReadCondition(Phrase words, Marks& marks);

}  // namespace gno::compare

#include "gno/compare/kernels/snapshot.h"

#include <map>

namespace gno::compare {

const GroupCounts* Snapshot::CountsOf(posix::Pgid group) const {
  for (const GroupCounts& counts : groups) {
    if (counts.group == group) return &counts;
  }
  return nullptr;
}

void Snapshot::CountGroups() {
  std::map<posix::Pgid, GroupCounts> census;
  for (const posix::Pgid group : terminals) ++census[group].terminals;
  for (const ProcessState& process : processes) ++census[process.group].processes;
  census.erase(kNoGroup);
  groups.clear();
  for (const auto& [group, counts] : census) {
    groups.push_back({group, counts.terminals, counts.processes});
  }
}

}  // namespace gno::compare

#include "gno/compare/kernels/snapshot.h"

#include <algorithm>
#include <map>

namespace gno::compare {

bool Snapshot::operator==(const Snapshot& other) const {
  return processes == other.processes && terminals == other.terminals && groups == other.groups &&
         (!sessions || !other.sessions || sessions == other.sessions);
}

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

void Snapshot::RenameGroups(const std::function<posix::Pgid(posix::Pgid)>& rename) {
  for (posix::Pgid& group : terminals) group = rename(group);
  for (ProcessState& process : processes) process.group = rename(process.group);
  for (GroupCounts& counts : groups) counts.group = rename(counts.group);
  std::sort(groups.begin(), groups.end(),
            [](const GroupCounts& a, const GroupCounts& b) { return a.group < b.group; });
}

}  // namespace gno::compare

#include "gno/compare/run/group_namer.h"

#include "absl/strings/str_cat.h"

namespace gno::compare {

Snapshot GroupNamer::Rename(Snapshot snapshot, const Step& step) {
  std::map<posix::Pgid, posix::Pgid> names = {{kNoGroup, kNoGroup}};
  if (step.action == Action::kSettpgrp) {
    // settpgrp changes no terminal's group, but libgno may put another host group in the place of
    // an empty one. On a new terminal it makes one, whose id may be that of the caller's old group.
    for (const TerminalId id : Cast{.terminal_count = kMostTerminals}.terminals()) {
      const posix::Pgid name = previous_.terminals[id];
      if (snapshot.terminals[id] == kNoGroup) continue;
      names[snapshot.terminals[id]] = name != kNoGroup ? name : posix::Pgid(++count_);
    }
  }
  const posix::Pgid holder = snapshot.terminals[step.terminal];
  const GroupCounts* const counts = snapshot.CountsOf(holder);
  // A provisional id may be that of the last empty group.
  if (step.action == Action::kTcnewpgrp && counts != nullptr && counts->processes == 0) {
    names_.erase(holder);
  }
  snapshot.RenameGroups([&](posix::Pgid group) {
    if (!names.contains(group)) {
      names[group] = names_.contains(group) ? names_[group] : posix::Pgid(++count_);
    }
    return names[group];
  });
  names_ = std::move(names);
  previous_ = snapshot;
  return snapshot;
}

std::string NameOf(posix::Pgid renamed_group) {
  return renamed_group == kNoGroup ? "no group" : absl::StrCat("g", renamed_group.value());
}

}  // namespace gno::compare

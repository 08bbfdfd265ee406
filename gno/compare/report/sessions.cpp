#include "gno/compare/report/sessions.h"

#include <algorithm>
#include <set>

#include "absl/strings/str_cat.h"
#include "gno/compare/run/group_namer.h"

namespace gno::compare {

SessionNames::SessionNames(const Trace& trace) {
  const auto note = [this](const auto& leaders) {
    for (const std::optional<ProcessId>& leader : leaders) {
      if (leader && std::ranges::count(leaders_, *leader) == 0) leaders_.push_back(*leader);
    }
  };
  for (size_t index = 0; index <= trace.frames.size(); ++index) {
    const std::optional<Sessions>& sessions = trace.Before(index).sessions;
    if (!sessions) continue;
    note(sessions->leaders);
    note(sessions->owners);
  }
}

std::string SessionNames::LedBy(std::optional<ProcessId> leader) const {
  if (!leader) return "";
  return absl::StrCat("s", std::ranges::find(leaders_, *leader) - leaders_.begin() + 1);
}

std::string SessionNames::Of(const Snapshot& snapshot, ProcessId id) const {
  return snapshot.sessions ? LedBy(snapshot.sessions->leaders[id]) : "";
}

std::string SessionNames::Of(const Snapshot& snapshot, TerminalId id) const {
  return snapshot.sessions ? LedBy(snapshot.sessions->owners[id]) : "";
}

std::vector<std::string> SessionNames::Describe(const Scenario& scenario,
                                                const Snapshot& snapshot) const {
  std::vector<std::string> sessions;
  for (const ProcessId leader : leaders_) {
    const std::string name = LedBy(leader);
    std::string members;
    for (const TerminalId id : scenario.cast().terminals()) {
      if (Of(snapshot, id) == name) absl::StrAppend(&members, " [", scenario.NameOf(id), "]");
    }
    for (const ProcessId id : scenario.cast().processes()) {
      if (Of(snapshot, id) != name) continue;
      absl::StrAppend(&members, " ", scenario.NameOf(id), id == leader ? "(leader)" : "");
    }
    if (!members.empty()) sessions.push_back(name + members);
  }
  return sessions;
}

bool LeadsSession(const Snapshot& snapshot, ProcessId id) {
  return snapshot.sessions && snapshot.sessions->leaders[id] == id;
}

bool SessionsChanged(const Snapshot& before, const Snapshot& after) {
  if (!before.sessions || !after.sessions) return false;
  const auto stays = [](const auto& was, const auto& is) { return !was || !is || was == is; };
  return before.sessions->owners != after.sessions->owners ||
         !std::ranges::equal(before.sessions->leaders, after.sessions->leaders, stays);
}

std::vector<std::string> DescribeNewOrphans(const Scenario& scenario, const Snapshot& before,
                                            const Snapshot& after) {
  const auto orphans = [&scenario](const Snapshot& snapshot) {
    std::set<posix::Pgid> groups;
    for (const ProcessId id : scenario.cast().processes()) {
      if (!snapshot.sessions || !snapshot.sessions->orphaned[id]) continue;
      groups.insert(snapshot.processes[id].group);
    }
    return groups;
  };
  const std::set<posix::Pgid> old = orphans(before);
  std::vector<std::string> news;
  for (const posix::Pgid group : orphans(after)) {
    if (!old.contains(group)) news.push_back(NameOf(group) + " orphaned");
  }
  return news;
}

}  // namespace gno::compare

// Numbers groups 1, 2, 3... in order of appearance, so that runs with unlike ids can be compared.
#pragma once

#include <map>
#include <string>

#include "gno/compare/kernels/snapshot.h"
#include "gno/compare/scenario/step.h"

namespace gno::compare {

class GroupNamer {
 public:
  // Give it the snapshots of one run in order, each with the step that led to it, if that
  // succeeded.
  Snapshot Rename(Snapshot snapshot, const Step& step = {});

 private:
  std::map<posix::Pgid, posix::Pgid> names_;
  Snapshot previous_;
  int count_ = 0;
};

// "g2".
std::string NameOf(posix::Pgid renamed_group);

}  // namespace gno::compare

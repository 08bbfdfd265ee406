// Says what the live side must do at each step, and why wherever that is not what the model does.
//
// Two kernels in memory take every step: the model's and the host's. They must agree unless one of
// them met a host limit in that step. Then the model goes on from the host's state, so a limit ends
// no sequence and hides nothing after it.
#pragma once

#include <memory>
#include <vector>

#include "gno/compare/agreement/host_kernel.h"
#include "gno/compare/agreement/host_limits.h"

namespace gno::compare {

// A step's result, and the state after it.
struct Transition {
  Outcome outcome;
  Snapshot after;
};

struct Prediction {
  Transition model;
  Transition host;
  std::vector<const HostLimit*> limits = {};
  bool consistent = true;  // False where the two differ and no limit was met.
};

class Oracle {
 public:
  Oracle(Rules rules, Naming naming, HostTraits traits, Cast cast);

  Prediction Predict(const Step& step, const PerProcess<bool>& unreaped_orphans = {});

  // Whether the live side did just as predicted, down to its sessions and to who leads each group.
  // The one freedom that it has is `signal-order`, which is then added to the prediction.
  bool Confirm(Prediction& prediction, const Transition& live);

 private:
  Rules rules_;
  Cast cast_;
  std::unique_ptr<Kernel> model_;
  HostKernel host_;
};

// Numbers the groups from `first` up in order of appearance, so that states can be compared.
Snapshot Renumbered(Snapshot snapshot, posix::Pgid first);

}  // namespace gno::compare

// Says why a violation came about, and how shells prevent it. This is read from the schedule, so
// it serves anybody's protocol.
#pragma once

#include <string>

#include "gno/compare/races/search.h"

namespace gno::compare {

// Whole sentences.
struct Diagnosis {
  std::string cause;
  std::string cure;
};

Diagnosis Diagnose(const Launch& launch, const Violation& violation);

}  // namespace gno::compare

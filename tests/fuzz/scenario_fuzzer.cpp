// Any bytes give a scenario, or an error that names the file. A scenario prints as text that reads
// back the same, and runs on the in-memory kernels.
#include <cstdint>
#include <cstdlib>

#include "gno/compare/run/trace.h"
#include "gno/compare/scenario/parser.h"
#include "gno/compare/scenario/printer.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  namespace compare = gno::compare;
  const auto scenario = compare::ParseScenario("f", {reinterpret_cast<const char*>(data), size});
  if (!scenario.ok()) {
    if (scenario.status().message().substr(0, 2) != "f:") std::abort();
    return 0;
  }
  const std::string printed = Print(*scenario);
  const auto again = compare::ParseScenario("f", printed);
  // Printing spells things out, so it can take a scenario over a limit.
  const bool over_limit = again.status().message().find("the limit") != std::string::npos;
  if (!over_limit && (!again.ok() || Print(*again) != printed)) std::abort();
  if (!Compare(*scenario, compare::RunnerSet(compare::Side::kMemory)).ok()) std::abort();
  return 0;
}

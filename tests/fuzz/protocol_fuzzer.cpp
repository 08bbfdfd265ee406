// Any bytes give a protocol, or an error that names the file. Whatever a search of it finds has a
// diagnosis, and a schedule that reads back and fails in memory, unless the harm is an endless
// wait.
#include <cstdint>
#include <cstdlib>

#include "gno/compare/races/replay.h"
#include "gno/compare/scenario/parser.h"
#include "gno/compare/scenario/printer.h"

namespace gno::compare {
namespace {

constexpr size_t kFewStates = 1000;

template <typename T>
bool Succeeded(const absl::StatusOr<T>& result) {
  if (!result.ok() && result.status().message().substr(0, 2) != "f:") std::abort();
  return result.ok();
}

void CheckViolation(const Launch& launch, const Violation& violation) {
  if (Diagnose(launch, violation).cause.empty()) std::abort();
  const auto schedule = ParseScenario("f", Print(ScheduleOf(launch, violation)));
  if (!schedule.ok()) std::abort();
  const auto trace = Run(*schedule, {launch.rules_of_steps(), Side::kMemory});
  const int failures = violation.harm.kind == Harm::Kind::kEndlessWait ? 0 : 1;
  if (!trace.ok() || trace->CountFailures() != failures) std::abort();
}

void CheckProtocol(std::string_view bytes) {
  const auto protocol = ParseProtocol("f", bytes);
  if (!Succeeded(protocol)) return;
  const auto launches = PlanLaunches(*protocol, 1 + bytes.size() % 2);
  if (!Succeeded(launches)) return;
  for (const Launch& launch : *launches) {
    const auto exploration = Explore(launch, kFewStates);
    if (!Succeeded(exploration)) return;
    for (const Violation& violation : exploration->violations) CheckViolation(launch, violation);
  }
}

}  // namespace
}  // namespace gno::compare

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  gno::compare::CheckProtocol({reinterpret_cast<const char*>(data), size});
  return 0;
}

#include "tests/compare/support.h"

#include <stdexcept>

#include "gno/compare/live/puppet.h"
#include "gno/compare/report/columns.h"
#include "gno/compare/scenario/parser.h"
#include "posix/executable.h"

namespace gno::compare {
namespace {

// A puppet's exec starts this test program again, whose main belongs to the harness. glibc gives
// the arguments to constructors too.
__attribute__((constructor)) void ResumePuppet(int argc, char** argv) {
  posix::NoteInvocation(argv[0]);
  ResumeIfPuppet({argv + 1, argv + argc});
}

}  // namespace

Scenario Parse(const std::string& body) {
  const absl::StatusOr<Scenario> scenario = ParseScenario("test", kHeader + body);
  if (!scenario.ok()) throw std::runtime_error(scenario.status().ToString());
  return *scenario;
}

std::vector<std::string> FailuresOf(const std::string& body, RunnerSet runners) {
  const absl::StatusOr<Comparison> comparison = Compare(Parse(body), runners);
  if (!comparison.ok()) throw std::runtime_error(comparison.status().ToString());
  return DescribeFailures(*comparison);
}

test::Outcome RunTool(std::vector<std::string> arguments, const std::string& input) {
  arguments.insert(arguments.begin(), kTool);
  return test::RunProgram({.argv = arguments, .environment = {"COLUMNS"}}, input,
                          4 * test::kPatience);
}

}  // namespace gno::compare

#include <clocale>

#include "gno/compare/commands.h"
#include "gno/compare/live/puppet.h"
#include "gno/compare/options.h"
#include "gno/compare/shell_check/command.h"
#include "posix/executable.h"
#include "posix/fd.h"

namespace {

namespace compare = gno::compare;
namespace posix = gno::posix;

enum ExitStatus { kPassed = 0, kFailed = 1, kError = 2 };

int Complain(const std::string& message) {
  const std::string line = "gno-compare: " + compare::Printable(message) + "\n";
  posix::WriteAll(posix::kStderr, line).IgnoreError();  // The status still tells.
  return kError;
}

absl::StatusOr<compare::Report> Run(int argc, char** argv) {
  const std::span<char* const> arguments(argv + std::min(argc, 1), argv + argc);
  if (compare::shell_check::IsShellCommand(arguments)) {
    return compare::shell_check::Execute(arguments, compare::StyleOfOutput());
  }
  const absl::StatusOr<compare::Options> options = compare::ParseOptions(argc, argv);
  if (options.ok()) return compare::Execute(*options);
  return absl::InvalidArgumentError(std::string(options.status().message()) + " (see --help)");
}

}  // namespace

int main(int argc, char** argv) {
  compare::shell_check::ServeIfProbe({argv, argv + argc});
  posix::NoteInvocation(argv[0]);
  if (argc > 0) compare::ResumeIfPuppet({argv + 1, argv + argc});
  // Scenarios are UTF-8 whatever the user's locale is. Without this one, widths are only guessed.
  std::setlocale(LC_CTYPE, "C.UTF-8");

  const absl::StatusOr<compare::Report> report = Run(argc, argv);
  if (!report.ok()) return Complain(std::string(report.status().message()));
  const posix::Status written = posix::WriteAll(posix::kStdout, report->text);
  if (!written.ok()) {
    return Complain(std::string("cannot write the report: ") + written.error().Describe());
  }
  return report->passed ? kPassed : kFailed;
}

#include <clocale>

#include "gno/compare/commands.h"
#include "gno/compare/live/puppet.h"
#include "gno/compare/options.h"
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

}  // namespace

int main(int argc, char** argv) {
  posix::NoteInvocation(argv[0]);
  if (argc > 0) compare::ResumeIfPuppet({argv + 1, argv + argc});
  // Scenarios are UTF-8 whatever the user's locale is. Without this one, widths are only guessed.
  std::setlocale(LC_CTYPE, "C.UTF-8");

  const absl::StatusOr<compare::Options> options = compare::ParseOptions(argc, argv);
  if (!options.ok()) return Complain(std::string(options.status().message()) + " (see --help)");
  const absl::StatusOr<compare::Report> report = compare::Execute(*options);
  if (!report.ok()) return Complain(std::string(report.status().message()));
  const posix::Status written = posix::WriteAll(posix::kStdout, report->text);
  if (!written.ok()) {
    return Complain(std::string("cannot write the report: ") + written.error().Describe());
  }
  return report->passed ? kPassed : kFailed;
}

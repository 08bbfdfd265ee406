#include <absl/strings/str_format.h>

#include <csignal>
#include <cstdlib>

#include "compat/driver/build.h"
#include "compat/driver/options.h"
#include "posix/executable.h"

namespace {

namespace compat = gno::compat;

constexpr const char* kHelp = R"(usage: gno-cc [OPTION...] FILE...

Builds C source that was written for GNO into a program for this host.
It takes the usual options of cc, such as -c, -o, -I, -D, -O2, -g and -l, and these:

  --descriptors=gno    1, 2 and 3 in the source mean standard input, output and error
  --descriptors=host   0, 1 and 2 do; without either, each file is judged by its use of them
  --line-ends=exact    a test for CR never accepts LF, even in a file that knows only CR
  --help, --version

GNO_CC names the compiler to use in place of cc. See gno-cc(1).
)";

absl::Status Run(const compat::Words& arguments) {
  const absl::StatusOr<compat::Options> options = compat::ParseOptions(arguments);
  if (!options.ok()) return options.status();
  if (options->goal < compat::Goal::kVersion) return compat::Build(*options);
  absl::PrintF("%s", options->goal == compat::Goal::kHelp ? kHelp : "gno-cc " GNO_VERSION "\n");
  return absl::OkStatus();
}

}  // namespace

int main(int argc, char** argv) {
  gno::posix::NoteInvocation(argv[0]);
  signal(SIGCHLD, SIG_DFL);  // If it came ignored, the compiler's exit status would be lost.
  const absl::Status status = Run({argv + 1, argv + argc});
  compat::ReportFailure(status);
  return status.ok() ? EXIT_SUCCESS : EXIT_FAILURE;
}

#include "gno/compare/shell_check/command.h"

#include <unistd.h>

#include <cstdlib>
#include <filesystem>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "posix/fd.h"
#include "posix/process.h"
#include "posix/process_list.h"
#include "posix/signals.h"

namespace gno::compare::shell_check {
namespace {

namespace fs = std::filesystem;
using absl::StrCat;

posix::Status CheckRunnable(const std::string& file) {
  if (access(file.c_str(), X_OK) != 0) return posix::Error{errno};
  std::error_code ignored;  // Then exec will tell.
  return fs::is_directory(file, ignored) ? posix::Error{EISDIR} : posix::Status();
}

// The path is absolute, since the shell is also started from inside itself.
absl::StatusOr<std::string> FindProgram(const std::string& name) {
  std::error_code ignored;
  if (name.find('/') != std::string::npos) {
    const posix::Status runnable = CheckRunnable(name);
    if (runnable.ok()) return fs::absolute(name, ignored).string();
    return absl::NotFoundError(StrCat("cannot run '", name, "': ", runnable.error().Describe()));
  }
  const char* const path = std::getenv("PATH");
  for (const auto directory : absl::StrSplit(path != nullptr ? path : "/usr/bin:/bin", ':')) {
    const fs::path file = fs::path(std::string(directory)) / name;
    if (CheckRunnable(file).ok()) return fs::absolute(file, ignored).string();
  }
  return absl::NotFoundError(StrCat("cannot run '", name, "': it is not in PATH",
                                    CheckRunnable(name).ok() ? StrCat("; try ./", name) : ""));
}

// Empty where shells can be traced.
std::string WhyNoTracing(const Options& options) {
  if (!options.trace) return "--no-trace leaves the shell's calls alone";
  const posix::Status tracing = posix::CheckTracing();
  if (tracing.ok()) return "";
  return StrCat("this host or build gives no hold on the shell's calls (ptrace: ",
                tracing.error().Describe(), ")");
}

// gno-compare may have been started in any state.
absl::Status PrepareProcess() {
  posix::SetDisposition(SIGCHLD, SIG_DFL);
  // A closed standard descriptor would be given to a pty or a pipe. Read-only, it still fails
  // writes.
  for (;;) {
    posix::Result<posix::UniqueFd> null = posix::Open("/dev/null", O_RDONLY);
    if (!null.ok() || posix::kStderr < null->get()) break;
    static_cast<void>(null->Release());
  }
  const posix::Status listed = posix::InspectProcess(posix::Getpid());
  if (listed.ok()) return {};
  return absl::UnavailableError(StrCat("cannot look at processes: ", listed.error().Describe()));
}

}  // namespace

absl::StatusOr<Report> Execute(std::span<char* const> arguments, const TextStyle& style) {
  absl::StatusOr<Options> options = ParseOptions(arguments, style);
  if (!options.ok())
    return absl::InvalidArgumentError(StrCat(options.status().message(), " (see shell --help)"));
  if (options->action == Options::Action::kHelp) return Report{std::string(Usage())};
  if (options->action == Options::Action::kList) {
    return Report{options->json ? JsonList(options->checks)
                                : TextList(options->checks, options->detail, options->style)};
  }

  if (absl::Status prepared = PrepareProcess(); !prepared.ok()) return prepared;
  const std::string no_tracing = WhyNoTracing(*options);
  for (Subject& subject : options->subjects) {
    absl::StatusOr<std::string> file = FindProgram(subject.words.front());
    if (!file.ok()) return file.status();
    subject.file = *std::move(file);
    subject.traced = no_tracing.empty();
  }

  std::vector<Examination> shells;
  bool passed = true;
  for (const Subject& subject : options->subjects) {
    absl::StatusOr<Examination> shell = Examine(subject, options->checks, no_tracing);
    if (!shell.ok()) return shell.status();
    for (const auto& entry : shell->outcomes)
      passed = passed && entry.second.verdict != Verdict::kFail;
    shells.push_back(*std::move(shell));
  }
  return Report{options->json
                    ? JsonReport(shells, options->checks)
                    : TextReport(shells, options->checks, options->detail, options->style),
                passed};
}

}  // namespace gno::compare::shell_check

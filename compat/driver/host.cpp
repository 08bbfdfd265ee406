#include "compat/driver/host.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_split.h>
#include <unistd.h>

#include <array>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iostream>

#include "posix/executable.h"
#include "posix/fd.h"
#include "posix/process.h"

namespace gno::compat {
namespace {

namespace fs = std::filesystem;

// Set for the compiler, so that a `cc` that is really gno-cc does not call itself for ever.
constexpr const char* kInsideVariable = "GNO_CC_ACTIVE";

absl::Status Failure(const std::string& what, posix::Error error) {
  return absl::UnknownError(absl::StrCat(what, ": ", error.Describe()));
}

Words CompilerCommand() {
  const char* const chosen = getenv("GNO_CC");
  const Words words = absl::StrSplit(chosen != nullptr ? chosen : "", ' ', absl::SkipEmpty());
  return words.empty() ? Words{"cc"} : words;
}

[[noreturn]] void Become(Words command, posix::SignalSet mask) {
  std::vector<char*> argv;
  for (std::string& word : command) argv.push_back(word.data());
  argv.push_back(nullptr);
  posix::SetSignalMask(mask);
  if (setenv(kInsideVariable, "1", 1) == 0) execvp(argv[0], argv.data());
  const std::string message =
      absl::StrCat("gno-cc: error: cannot run the C compiler '", command[0],
                   "': ", posix::Error{errno}.Describe(), "; install one, or name it in GNO_CC\n");
  posix::WriteAll(posix::kStderr, message).IgnoreError();  // The exit status says it too.
  posix::Exit(EXIT_FAILURE);
}

}  // namespace

absl::StatusOr<Support> FindSupport() {
  std::error_code error;
  const posix::Result<std::string> found = posix::OwnExecutable();
  if (!found.ok()) return Failure("cannot find gno-cc's own directory", found.error());
  const fs::path program = *found;
  const fs::path support = program.parent_path().parent_path() / GNO_CC_SUPPORT_DIR;
  if (!fs::exists(support / "include/gno-cc/prelude.h", error)) {
    return absl::NotFoundError(absl::StrCat("GNO's headers are not in ", support.string(),
                                            "; move the whole prefix, not gno-cc alone"));
  }
  const fs::path headers = fs::canonical(support, error) / "include";
  const absl::StatusOr<std::string> macros = ReadWholeFile(headers / "gno-cc/shared_macros.txt");
  const absl::StatusOr<std::string> toolbox = ReadWholeFile(headers / "gno-cc/toolbox_names.txt");
  if (!macros.ok() || !toolbox.ok()) return macros.ok() ? toolbox.status() : macros.status();
  return Support{headers, headers.parent_path() / "libgnocc.a", Catalog(*macros),
                 Catalog(*toolbox)};
}

absl::StatusOr<std::string> ReadWholeFile(const std::string& path, size_t most_mebibytes) {
  std::ifstream file;
  if (path != "-") file.open(path, std::ios::binary);
  std::istream& input = path != "-" ? file : std::cin;
  if (!input) return Failure(path, {errno});
  std::string contents;
  std::array<char, 65536> block{};
  while (input.read(block.data(), block.size()) || input.gcount() > 0) {
    contents.append(block.data(), static_cast<size_t>(input.gcount()));
    if (contents.size() <= most_mebibytes << 20) continue;
    return absl::OutOfRangeError(
        absl::StrCat(path, ": this is more than gno-cc's limit of ", most_mebibytes, " MiB"));
  }
  if (input.bad()) return Failure(path, {errno});
  return contents;
}

absl::Status WriteWholeFile(const std::string& path, std::string_view contents) {
  if (path == "-") {
    const posix::Status written = posix::WriteAll(posix::kStdout, contents);
    return written.ok() ? absl::OkStatus() : Failure("standard output", written.error());
  }
  std::error_code error;
  const fs::path directory = fs::path(path).parent_path();
  if (!directory.empty()) fs::create_directories(directory, error);
  if (error) return Failure(directory, {error.value()});
  const auto file = posix::Open(path.c_str(), O_WRONLY | O_CREAT | O_TRUNC);
  const posix::Status written = file.ok() ? posix::WriteAll(file->get(), contents) : file.status();
  return written.ok() ? absl::OkStatus() : Failure(path, written.error());
}

absl::Status ReplaceFile(const std::string& path, std::string_view contents) {
  const std::string draft = absl::StrCat(path, ".", getpid());
  if (absl::Status status = WriteWholeFile(draft, contents); !status.ok()) return status;
  return rename(draft.c_str(), path.c_str()) == 0 ? absl::OkStatus() : Failure(path, {errno});
}

Workshop::Workshop() : held_back_({SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGPIPE}) {
  const char* const base = getenv("TMPDIR");
  std::string name =
      absl::StrCat(base != nullptr && *base != '\0' ? base : "/tmp", "/gno-cc.XXXXXX");
  if (getenv(kInsideVariable) != nullptr) {
    status_ =
        absl::FailedPreconditionError("'cc' is gno-cc itself; name a real compiler in GNO_CC");
  } else if (mkdtemp(name.data()) == nullptr) {
    status_ = Failure("cannot make the scratch directory " + name, {errno});
  } else {
    directory_ = name;
  }
}

Workshop::~Workshop() {
  std::error_code ignored;  // A leftover in TMPDIR is no reason to fail a build.
  if (!directory_.empty()) fs::remove_all(directory_, ignored);
}

absl::Status Workshop::RunCompiler(const Words& arguments, std::string* messages) const {
  if (!posix::PendingSignals().empty() && held_back_.previous().empty()) {
    return absl::AbortedError("interrupted");
  }
  Words command = CompilerCommand();
  command.insert(command.end(), arguments.begin(), arguments.end());

  const std::string log = directory_ + "/messages";
  posix::UniqueFd errors;
  if (messages != nullptr) {
    posix::Result<posix::UniqueFd> opened = posix::Open(log.c_str(), O_WRONLY | O_CREAT | O_TRUNC);
    if (!opened.ok()) return Failure(log, opened.error());
    errors = *std::move(opened);
  }

  const posix::Result<posix::Pid> child = posix::Fork();
  if (!child.ok()) return Failure("cannot start the C compiler", child.error());
  if (*child == posix::Pid()) {
    if (messages != nullptr) dup2(errors.get().value(), STDERR_FILENO);
    Become(std::move(command), held_back_.previous());
  }

  const posix::Result<posix::ChildEvent> end = posix::Wait(*child, WEXITED);
  if (!end.ok()) return Failure("cannot wait for the C compiler", end.error());
  if (messages != nullptr)
    *messages = ReadWholeFile(log).value_or("gno-cc: too many messages to show\n");
  if (end->kind != posix::ChildEvent::Kind::kExited) {
    return absl::UnknownError(absl::StrCat("the C compiler was ended by signal ", end->value));
  }
  return end->value == 0 ? absl::OkStatus() : absl::AbortedError("the C compiler failed");
}

}  // namespace gno::compat

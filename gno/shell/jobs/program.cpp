#include "gno/shell/jobs/program.h"

#include <unistd.h>

#include <climits>
#include <string_view>

#include "gno/shell/visible.h"
#include "posix/executable.h"
#include "posix/fd.h"
#include "posix/process.h"

namespace gno::shell {

using posix::Error;
using posix::Status;

namespace {

bool IsAbsent(Error error) {
  return error.number == ENOENT || error.number == ENOTDIR || error.number == ENAMETOOLONG ||
         error.number == ELOOP;
}

// ELF, or whatever has a NUL in its first line.
bool IsMachineCode(const char* path) {
  const posix::Result<posix::UniqueFd> file = posix::Open(path, O_RDONLY);
  char buffer[128] = {};
  const std::string_view start(buffer,
                               file.ok() ? posix::Read(file->get(), buffer).value_or(0) : 0);
  // A script in UTF-16 has NULs too, and the shell has better words for that.
  const bool is_wide = start.substr(0, 4).find('\0') != std::string_view::npos;
  return start.starts_with("\177ELF") || (!is_wide && start.find('\0') < start.find('\n'));
}

template <typename... Pieces>
void Complain(const Pieces&... pieces) {
  posix::FixedText<2048> line;
  ShowVisibly(posix::FixedText<1000>(pieces..., "\n").view(),
              [&line](std::string_view piece) { line.Append(piece); });
  posix::WriteAll(posix::kStderr, line.view()).IgnoreError();  // The exit status still tells.
}

}  // namespace

Status FdChange::Apply() const {
  if (kind == Kind::kDuplicate) return posix::Dup2(source, target);
  if (kind == Kind::kClose) {
    posix::Close(target);
    return {};
  }
  return posix::OpenAs(target, path.c_str(), flags);
}

posix::FixedText<512> FdChange::DescribeFailure(Error error) const {
  using Text = posix::FixedText<512>;
  if (kind != Kind::kOpen) return Text(source, ": ", error.Describe());
  return Text((flags & O_CREAT) != 0 ? "cannot create " : "cannot open ",
              posix::FixedText<400>(path).view(), ": ", error.Describe());
}

Program::Program(std::span<const std::string> arguments,
                 std::shared_ptr<const StringArray> environment)
    : argv_(arguments), environment_(std::move(environment)) {
  static const std::string kOwnExecutable = posix::OwnExecutable().value_or("/bin/sh");
  script_shell_ = kOwnExecutable.c_str();
}

int Program::Become() {
  for (const FdChange& change : redirections) {
    if (const Status applied = change.Apply(); !applied.ok()) {
      Complain(error_prefix, change.DescribeFailure(applied.error()).view());
      return kStatusError;
    }
  }
  const char* const name = argv_.data()[0];
  const bool is_path = std::string_view(name).find('/') != std::string_view::npos;
  const Error error = is_path ? Execute(name) : SearchAndExecute(name);
  const char* reason = error.Describe();
  if (IsAbsent(error)) {
    reason = is_path && posix::Exists(name) ? "its interpreter was not found" : "not found";
  }
  Complain(error_prefix, posix::FixedText<400>(name).view(), ": ", reason);
  return IsAbsent(error) ? kStatusNotFound : kStatusCannotRun;
}

Error Program::Execute(const char* path) {
  const Error error = posix::Execve(path, argv_.data(), environment_->data());
  if (error.number != ENOEXEC || IsMachineCode(path)) return error;
  return posix::Execve(script_shell_, argv_.WithInterpreter(script_shell_, path),
                       environment_->data());
}

Error Program::SearchAndExecute(std::string_view name) {
  if (!likely_path.empty()) {
    const Error error = Execute(likely_path.c_str());
    if (!IsAbsent(error) && error.number != EACCES) return error;
  }
  Error worst{ENOENT};
  for (size_t start = 0; start <= search_path.size() && !name.empty();) {
    const size_t end = std::min(search_path.find(':', start), search_path.size());
    const std::string_view directory(search_path.data() + start, end - start);
    const posix::FixedText<PATH_MAX> path(directory.empty() ? "." : directory, "/", name);
    const Error error = Execute(path.c_str());
    // EACCES is also what a directory gives, and anything in one that cannot be searched.
    if (error.number == EACCES) {
      const bool is_file = posix::Exists(path.c_str()) &&
                           !posix::Exists(posix::FixedText<PATH_MAX>(path.view(), "/").c_str());
      if (is_file) worst = error;
    } else if (!IsAbsent(error)) {
      return error;
    }
    start = end + 1;
  }
  return worst;
}

}  // namespace gno::shell

#include "gno/shell/jobs/program.h"

#include <unistd.h>

#include <climits>
#include <string_view>

#include "posix/executable.h"
#include "posix/fd.h"
#include "posix/process.h"

namespace gno::shell {

using posix::Error;
using posix::Status;

namespace {

std::string OwnExecutable() { return posix::OwnExecutable().value_or("/bin/sh"); }

bool IsAbsent(Error error) {
  return error.number == ENOENT || error.number == ENOTDIR || error.number == ENAMETOOLONG ||
         error.number == ELOOP;
}

bool IsMachineCode(const char* path) {
  const posix::Result<posix::UniqueFd> file = posix::Open(path, O_RDONLY);
  char start[4] = {};
  return file.ok() && posix::Read(file->get(), start).ok() &&
         std::string_view(start, sizeof start) == "\177ELF";
}

template <typename... Pieces>
void Complain(const Pieces&... pieces) {
  // With stderr gone, the exit status still tells.
  posix::WriteAll(posix::kStderr, posix::FixedText<1024>(pieces..., "\n").view()).IgnoreError();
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

StringArray::StringArray(const std::vector<std::string_view>& strings) {
  size_t size = 0;
  for (const std::string_view string : strings) size += string.size() + 1;
  bytes_.resize(size);
  pointers_.reserve(strings.size() + 1);
  char* next = bytes_.data();
  for (const std::string_view string : strings) {
    pointers_.push_back(next);
    next += string.copy(next, string.size()) + 1;
  }
  pointers_.push_back(nullptr);
}

Program::Program(std::span<const std::string> arguments, const char* const* environment) {
  static const std::string script_shell = OwnExecutable();
  std::vector<std::string_view> strings = {script_shell};
  strings.insert(strings.end(), arguments.begin(), arguments.end());
  argv_ = StringArray(strings);
  strings.clear();
  for (; *environment != nullptr; ++environment) strings.emplace_back(*environment);
  environment_ = StringArray(strings);
}

int Program::Become() {
  for (const FdChange& change : redirections) {
    if (const Status applied = change.Apply(); !applied.ok()) {
      Complain(error_prefix, change.DescribeFailure(applied.error()).view());
      return kStatusError;
    }
  }
  const char* const name = argv_.data()[1];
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
  const Error error = posix::Execve(path, argv_.data() + 1, environment_.data());
  if (error.number != ENOEXEC || IsMachineCode(path)) return error;
  argv_.data()[1] = path;
  return posix::Execve(argv_.data()[0], argv_.data(), environment_.data());
}

Error Program::SearchAndExecute(std::string_view name) {
  Error worst{ENOENT};
  for (size_t start = 0; start <= search_path.size() && !name.empty();) {
    const size_t end = std::min(search_path.find(':', start), search_path.size());
    const std::string_view directory(search_path.data() + start, end - start);
    const posix::FixedText<PATH_MAX> path(directory.empty() ? "." : directory, "/", name);
    const Error error = Execute(path.c_str());
    // EACCES is also what a directory that cannot be searched gives.
    if (error.number == EACCES) {
      if (posix::Exists(path.c_str())) worst = error;
    } else if (!IsAbsent(error)) {
      return error;
    }
    start = end + 1;
  }
  return worst;
}

}  // namespace gno::shell

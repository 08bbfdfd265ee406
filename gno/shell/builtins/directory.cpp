// `cd` and `pwd`. Both follow the path that the user took, links and all, unless given -P.
#include <sys/stat.h>
#include <unistd.h>

#include <cstdlib>
#include <memory>

#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "gno/shell/builtins/invocation.h"

namespace gno::shell {
namespace {

// Empty if the directory has been removed.
std::string PhysicalDirectory() {
  const std::unique_ptr<char, decltype(&std::free)> path(getcwd(nullptr, 0), std::free);
  return path != nullptr ? path.get() : "";
}

bool IsDirectory(const std::string& path) {
  struct stat status {};
  return stat(path.c_str(), &status) == 0 && S_ISDIR(status.st_mode);
}

bool NamesWorkingDirectory(const std::string& path) {
  struct stat named {};
  struct stat actual {};
  return path.starts_with('/') && stat(path.c_str(), &named) == 0 && stat(".", &actual) == 0 &&
         named.st_dev == actual.st_dev && named.st_ino == actual.st_ino;
}

// Resolves "." and ".." in an absolute path by its text alone.
std::string Simplified(const std::string& path) {
  std::vector<absl::string_view> kept;
  for (const absl::string_view part : absl::StrSplit(path, '/', absl::SkipEmpty())) {
    if (part == ".." && !kept.empty()) kept.pop_back();
    if (part != ".." && part != ".") kept.push_back(part);
  }
  return "/" + absl::StrJoin(kept, "/");
}

std::optional<std::string> SearchCdpath(const Shell& shell, const std::string& name) {
  const std::string first_part = name.substr(0, name.find('/'));
  if (first_part.empty() || first_part == "." || first_part == "..") return std::nullopt;
  const std::string cdpath(shell.variables.Get("CDPATH").value_or(""));
  for (const absl::string_view entry : absl::StrSplit(cdpath, ':')) {
    if (entry.empty() && IsDirectory(name)) break;
    std::string candidate = absl::StrFormat("%s/%s", entry, name);
    if (!entry.empty() && IsDirectory(candidate)) return candidate;
  }
  return std::nullopt;
}

void SetExported(Shell& shell, std::string_view name, const std::string& value) {
  shell.variables.Set(name, value);
  shell.variables.Export(name);
}

}  // namespace

void InitWorkingDirectory(Shell& shell) {
  const std::string inherited(shell.variables.Get("PWD").value_or(""));
  shell.working_directory = NamesWorkingDirectory(inherited) ? inherited : PhysicalDirectory();
  SetExported(shell, "PWD", shell.working_directory);
}

int RunCd(Shell& shell, Words words) {
  const std::optional<Invocation> call = ParseFlags(shell, words, "LP");
  if (!call) return kStatusError;
  std::string name(call->operands.empty() ? shell.variables.Get("HOME").value_or("")
                                          : call->operands.front());
  const bool going_back = !call->operands.empty() && name == "-";
  if (going_back) name = shell.variables.Get("OLDPWD").value_or("");
  if (name.empty()) name = ".";

  const std::optional<std::string> found = SearchCdpath(shell, name);
  std::string path = found.value_or(name);
  const bool absolute = path.starts_with('/');
  const bool logical =
      !call->flags.ends_with('P') && (absolute || !shell.working_directory.empty());
  if (logical) path = Simplified(absolute ? path : shell.working_directory + "/" + path);
  if (chdir(path.c_str()) != 0) {
    const posix::Error error{errno};
    shell.Complain("cd: %s: %s", name, error.Describe());
    return kStatusError;
  }
  SetExported(shell, "OLDPWD", shell.working_directory);
  shell.working_directory = logical ? path : PhysicalDirectory();
  SetExported(shell, "PWD", shell.working_directory);
  return going_back || found ? Print(shell, words, shell.working_directory + "\n") : 0;
}

int RunPwd(Shell& shell, Words words) {
  const std::optional<Invocation> call = ParseFlags(shell, words, "LP");
  if (!call) return kStatusError;
  const std::string path =
      call->flags.ends_with('P') ? PhysicalDirectory() : shell.working_directory;
  if (!path.empty()) return Print(shell, words, path + "\n");
  shell.Complain("pwd: the working directory has been removed");
  return 1;
}

}  // namespace gno::shell

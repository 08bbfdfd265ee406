// `cd` and `pwd`. Both follow the path that the user took, links and all, unless given -P.
#include <sys/stat.h>
#include <unistd.h>

#include <cstdlib>
#include <memory>

#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "gno/shell/builtins/invocation.h"
#include "gno/shell/format.h"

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

// Resolves "." and ".." in an absolute path by its text alone. Empty, with errno set, where a ".."
// follows a name, from `first_checked` on, that is no directory.
std::optional<std::string> Simplified(const std::string& path, std::size_t first_checked) {
  std::vector<absl::string_view> kept;
  for (const absl::string_view part : absl::StrSplit(path, '/', absl::SkipEmpty())) {
    if (part == ".." && !kept.empty()) {
      const bool checked = kept.back().data() >= path.data() + first_checked;
      if (checked && access(("/" + absl::StrJoin(kept, "/") + "/").c_str(), F_OK) != 0) {
        return std::nullopt;
      }
      kept.pop_back();
    }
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
    std::string candidate = Formatted("%s/%s", entry, name);
    if (!entry.empty() && IsDirectory(candidate)) return candidate;
  }
  return std::nullopt;
}

absl::Status SetExported(Shell& shell, std::string_view name, const std::string& value) {
  shell.variables.Export(name);
  return shell.variables.Assign(name, value);
}

// Where the whole path is too long for the host, the part below `here` may not be.
bool ChangeTo(const std::string& path, const std::string& here) {
  if (chdir(path.c_str()) == 0) return true;
  return errno == ENAMETOOLONG && path.starts_with(here + "/") &&
         chdir(path.c_str() + here.size() + 1) == 0;
}

}  // namespace

void InitWorkingDirectory(Shell& shell) {
  const std::string inherited(shell.variables.Get("PWD").value_or(""));
  shell.working_directory =
      NamesWorkingDirectory(inherited) && Simplified(inherited, inherited.size()) == inherited
          ? inherited
          : PhysicalDirectory();
  SetExported(shell, "PWD", shell.working_directory).IgnoreError();  // Nothing is read-only yet.
}

int RunCd(Shell& shell, Words words) {
  const std::optional<Invocation> call = ParseFlags(shell, words, "LPe");
  if (!call) return kStatusError;
  std::string name(call->operands.empty() ? shell.variables.Get("HOME").value_or("")
                                          : call->operands.front());
  if (name.empty() && !call->operands.empty()) return UsageError(shell, words, "the name is empty");
  const bool going_back = !call->operands.empty() && name == "-";
  if (going_back) name = shell.variables.Get("OLDPWD").value_or("");
  if (name.empty()) name = ".";

  const std::string here = shell.working_directory;
  const std::optional<std::string> found = SearchCdpath(shell, name);
  std::optional<std::string> path = found.value_or(name);
  const bool absolute = path->starts_with('/');
  const std::size_t last_mode = call->flags.find_last_of("LP");
  const bool physical = last_mode != std::string::npos && call->flags[last_mode] == 'P';
  const bool logical = !physical && (absolute || !here.empty());
  if (logical) path = absolute ? Simplified(*path, 0) : Simplified(here + "/" + *path, here.size());
  if (!path || !ChangeTo(*path, here)) {
    const posix::Error error{errno};
    shell.Complain("cd: %s: %s", name, error.Describe());
    return kStatusError;
  }
  shell.working_directory = logical ? *path : PhysicalDirectory();
  absl::Status set =
      SetExported(shell, "OLDPWD", std::string(shell.variables.Get("PWD").value_or(here)));
  set.Update(SetExported(shell, "PWD", shell.working_directory));
  if (!set.ok()) return BuiltinError(shell, words, set);
  // The directory has changed, so a failure to say so is no failure of `cd`.
  if (going_back || found) Print(shell, words, shell.working_directory + "\n");
  return call->Has('e') && shell.working_directory.empty() ? 1 : 0;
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

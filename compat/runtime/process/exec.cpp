// The exec family. Nothing here uses the heap: a forked child's heap is its parent's, and what the
// child allocated would never be freed.
#include <alloca.h>
#include <unistd.h>

#include <algorithm>
#include <cstdarg>
#include <cstring>

#include "compat/runtime/entry.h"
#include "compat/runtime/files/paths.h"
#include "compat/runtime/library/streams.h"
#include "compat/runtime/process/command_line.h"
#include "compat/runtime/process/fork.h"
#include "posix/signals.h"

namespace gno::compat {
namespace {

// The host takes no string of the environment that is longer than 128 KiB.
constexpr size_t kLongestCommandLine = 130'000;

using HostExec = int (*)(const char*, char* const*, char* const*);

size_t Count(char* const* list) {
  size_t count = 0;
  while (list != nullptr && list[count] != nullptr) ++count;
  return count;
}

bool NamesVariable(char* const* list, const char* setting) {
  const size_t length = strcspn(setting, "=") + 1;
  for (; list != nullptr && *list != nullptr; ++list) {
    if (strncmp(*list, setting, length) == 0) return true;
  }
  return false;
}

// On GNO, `added` adds to the environment, and the new program starts with no signal blocked.
int Replace(HostExec host_exec, const char* path, char* const* argv, char* const* added) {
  auto** const envp =
      static_cast<char**>(alloca((Count(added) + Count(environ) + 1) * sizeof(char*)));
  char** end = std::copy_n(added, Count(added), envp);
  for (char** each = environ; each != nullptr && *each != nullptr; ++each) {
    if (!NamesVariable(added, *each)) *end++ = *each;
  }
  *end = nullptr;

  FlushChildStreams();
  const HostPath host_path(path);
  const posix::SignalSet mask = posix::SetSignalMask({});
  host_exec(host_path.c_str(), argv, envp);
  const int error = errno;
  posix::SetSignalMask(mask);
  return Fail(error);
}

int ReplaceByCommandLine(const char* path, const char* line) {
  if (path == nullptr) return Fail(EFAULT);
  if (line == nullptr || line[strspn(line, " \t\r\n")] == '\0') line = path;
  const size_t length = strlen(line);
  if (length > kLongestCommandLine) return Fail(E2BIG);

  auto* word = static_cast<char*>(alloca(length + 1));
  const size_t count = SplitCommandLine(line, word);
  auto** const argv = static_cast<char**>(alloca((count + 1) * sizeof(char*)));
  for (size_t index = 0; index < count; ++index, word += strlen(word) + 1) argv[index] = word;
  argv[count] = nullptr;

  auto* const setting = static_cast<char*>(alloca(strlen(kCommandLineVariable) + length + 2));
  stpcpy(stpcpy(stpcpy(setting, kCommandLineVariable), "="), line);
  char* const added[] = {setting, nullptr};
  return Replace(execve, path, argv, added);
}

enum class AfterList { kNothing, kEnvironment };

int ReplaceByList(HostExec host_exec, const char* path, char* first, va_list rest,
                  AfterList after) {
  size_t count = 0;
  va_list counted;
  va_copy(counted, rest);
  for (char* word = first; word != nullptr; word = va_arg(counted, char*)) ++count;
  va_end(counted);

  auto** const argv = static_cast<char**>(alloca((count + 1) * sizeof(char*)));
  argv[0] = first;
  for (size_t index = 1; index <= count; ++index) argv[index] = va_arg(rest, char*);
  return Replace(host_exec, path, argv,
                 after == AfterList::kEnvironment ? va_arg(rest, char**) : nullptr);
}

}  // namespace

GNOCC_ENTRY int gnocc__execve(const char* path, const char* line) {
  return ReplaceByCommandLine(path, line);
}

GNOCC_ENTRY int gnocc_old_execve(const char* path, const char* line) {
  return ReplaceByCommandLine(path, line);
}

// The child works on a copy, so the caller may reuse its strings at once.
GNOCC_ENTRY int gnocc_exec(const char* path, const char* line) {
  fflush(StandardOutput());
  const pid_t pid = CopyingFork();
  if (pid == 0) _exit(ReplaceByCommandLine(path, line));
  return pid;
}

GNOCC_ENTRY int gnocc_execve(const char* path, char* const* argv, char* const* envp) {
  return Replace(execve, path, argv, envp);
}

GNOCC_ENTRY int gnocc_execv(const char* path, char* const* argv) {
  return Replace(execve, path, argv, nullptr);
}

GNOCC_ENTRY int gnocc_execvp(const char* name, char* const* argv) {
  return Replace(execvpe, name, argv, nullptr);
}

#define GNOCC_LIST_EXEC(name, host_exec, after)                              \
  GNOCC_ENTRY int name(const char* path, char* first, ...) {                 \
    va_list rest;                                                            \
    va_start(rest, first);                                                   \
    const int result = ReplaceByList(host_exec, path, first, rest, (after)); \
    va_end(rest);                                                            \
    return result;                                                           \
  }

GNOCC_LIST_EXEC(gnocc_execl, execve, AfterList::kNothing)
GNOCC_LIST_EXEC(gnocc_execle, execve, AfterList::kEnvironment)
GNOCC_LIST_EXEC(gnocc_execlp, execvpe, AfterList::kNothing)

}  // namespace gno::compat

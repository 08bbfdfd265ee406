#include "posix/helper_process.h"

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <new>

#include "posix/fd.h"
#include "posix/mapping.h"
#include "posix/process_list.h"

namespace gno::posix {
namespace {

int DescriptorBound() {
  if (const Result<int> exact = DescriptorTableSize(); exact.ok()) return *exact;
  // A descriptor can be older than a low limit, and a high one would take minutes to go through.
  constexpr rlim_t kLeast = 1 << 10;
  constexpr rlim_t kMost = 1 << 20;
  rlimit limit{};
  getrlimit(RLIMIT_NOFILE, &limit);
  return static_cast<int>(std::clamp(limit.rlim_cur, kLeast, kMost));
}

}  // namespace

Result<ChildEvent> RunInFork(int (*body)(void*), void* argument) {
  const Result<Mapping> memory = Mapping::Shared(sizeof(ChildEvent));
  if (!memory.ok()) return Error{ENOMEM};
  ChildEvent& end = *new (memory->bytes().data()) ChildEvent{{}, ChildEvent::Kind::kKilled};
  const Result<Pid> child = BareFork();
  if (!child.ok()) return child.error();
  if (*child == Pid()) {
    end = {{}, ChildEvent::Kind::kExited, body(argument)};
    Exit(0);
  }
  Wait(*child, WEXITED).IgnoreError();  // ECHILD too means that it has ended.
  return ChildEvent{*child, end.kind, end.value};
}

void LetGoOfFiles() {
  Close(kStdin);  // Finding the bound takes a descriptor.
  for (int fd = DescriptorBound(); fd-- > 1;) Close(Fd(fd));
  [[maybe_unused]] const int moved = chdir("/");  // At worst a file system stays busy.
}

}  // namespace gno::posix

// How the portable back end reads /proc. POSIX's readdir would use the heap.
#include <dirent.h>
#include <unistd.h>

#include "posix/portable/libc_call.h"
#include "posix/process_list/proc_file.h"

namespace gno::posix::host {

Result<size_t> Readlink(const char* path, std::span<char> target) {
  return As<size_t>(CallLibc([&] { return readlink(path, target.data(), target.size()); }));
}

Result<size_t> ReadDirectory(Fd directory, std::span<char> entries) {
#ifdef __GLIBC__
  const auto read_entries = getdents64;
#else
  const auto read_entries = getdents;
#endif
  auto* const first = reinterpret_cast<dirent*>(entries.data());
  return As<size_t>(
      CallLibc([&] { return read_entries(directory.value(), first, entries.size()); }));
}

}  // namespace gno::posix::host

#include "compat/runtime/gsos/open_files.h"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <new>

#include "compat/runtime/gsos/errors.h"

namespace gno::compat {
namespace {

// Records are used again and never freed, so a list can be walked while its files are closed.
struct Table {
  pid_t owner = 0;
  Word level = 0;
  OpenFile* first = nullptr;
};

void Clear(OpenFile& file) {
  file.ForgetEntries();
  free(file.fork_of);
  OpenFile* const next = file.next;
  file = {};
  file.next = next;
}

// A forked child has descriptors of its own, and may be given the storage of one that has ended.
Table& OwnTable() {
  static constinit thread_local Table table;
  if (table.owner != getpid()) {
    for (OpenFile* file = table.first; file != nullptr; file = file->next) Clear(*file);
    table = {getpid(), 0, table.first};
  }
  return table;
}

OpenFile* RecordFor(int fd) {
  OpenFile* file = OwnTable().first;
  while (file != nullptr && file->fd != fd) file = file->next;
  return file;
}

OpenFile* UnusedRecord() {
  if (OpenFile* const unused = RecordFor(-1)) return unused;
  void* const memory = malloc(sizeof(OpenFile));
  if (memory == nullptr) return nullptr;
  auto* const file = new (memory) OpenFile;
  file->next = std::exchange(OwnTable().first, file);
  return file;
}

bool IsSameFile(const struct stat& left, const struct stat& right) {
  return left.st_dev == right.st_dev && left.st_ino == right.st_ino;
}

Word AccessOfDescriptor(int fd) {
  const int mode = fcntl(fd, F_GETFL) & O_ACCMODE;
  if (mode == O_RDWR) return readWriteEnable;
  return mode == O_RDONLY ? readEnable : writeEnable;
}

}  // namespace

std::optional<PathText> OpenFile::Name() const {
  if (fork_of != nullptr) return PathText(fork_of);
  char path[PATH_MAX];
  const ssize_t length = readlink(PathText("/proc/self/fd/", fd).c_str(), path, sizeof path);
  if (length < 0) return std::nullopt;
  return PathText(std::string_view(path, static_cast<size_t>(length)));
}

void OpenFile::ForgetEntries() {
  std::for_each_n(entries, entry_count, free);
  free(std::exchange(entries, nullptr));
  entry_count = 0;
}

bool OpenFile::IsOf(const char* path) const {
  struct stat named {};
  struct stat own = status;
  if (fork_of != nullptr && stat(fork_of, &own) != 0) return false;
  return stat(path, &named) == 0 && S_ISREG(named.st_mode) && IsSameFile(own, named);
}

OpenFile* Reference(int fd) {
  struct stat status {};
  if (fstat(fd, &status) != 0) return nullptr;
  OpenFile* file = RecordFor(fd);
  if (file != nullptr && !IsSameFile(file->status, status)) Clear(*file);
  if (file == nullptr) file = UnusedRecord();
  if (file == nullptr) return nullptr;
  file->fd = fd;
  file->status = status;
  if (file->fork_of == nullptr) file->access = AccessOfDescriptor(fd);
  return file;
}

void Forget(int fd) {
  if (OpenFile* const file = RecordFor(fd)) Clear(*file);
}

OpenFile* NextOpenFile(const OpenFile* previous) {
  OpenFile* file = previous != nullptr ? previous->next : OwnTable().first;
  while (file != nullptr && !(file->level && Reference(file->fd) == file && file->level)) {
    file = file->next;
  }
  return file;
}

Word& CurrentLevel() { return OwnTable().level; }

}  // namespace gno::compat

// The host's calls on files, taking GNO's names for them.
#include <dirent.h>
#include <fcntl.h>
#include <strings.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <unistd.h>
#include <utime.h>

#include <cstdarg>
#include <cstdio>
#include <cstring>

#include "compat/runtime/entry.h"
#include "compat/runtime/files/paths.h"
#include "compat/runtime/terminal/ptys.h"

namespace gno::compat {
namespace {

// On GNO, opening a terminal never makes it the controlling one.
int OpenFile(const char* path, int flags, mode_t mode) {
  const std::optional<int> index = MasterIndex(path);
  if (!index) return open(HostPath(path).c_str(), flags | O_NOCTTY, mode);
  const posix::Result<posix::Fd> master = OpenMaster(*index, flags);
  return master.ok() ? master->value() : Fail(master.error().number);
}

// For calls that change a directory entry: removing .null must not remove the host's /dev/null.
HostPath FilePath(const char* path) { return HostPath(path, HostPath::Devices::kLeft); }

// GS/OS has no "." or "..", so a program that walks a tree would never come to an end.
bool IsDots(const dirent& entry) {
  return strcmp(entry.d_name, ".") == 0 || strcmp(entry.d_name, "..") == 0;
}

// <dirent.h> makes d_namlen another name for d_off.
dirent* WithNameLength(dirent* entry) {
  if (entry != nullptr) entry->d_off = static_cast<off_t>(strlen(entry->d_name));
  return entry;
}

}  // namespace

GNOCC_ENTRY int gnocc_open(const char* path, int flags, ...) {
  va_list rest;
  va_start(rest, flags);
  const mode_t mode = (flags & O_CREAT) != 0 ? va_arg(rest, mode_t) : 0;
  va_end(rest);
  return OpenFile(path, flags, mode);
}

GNOCC_ENTRY int gnocc_short_open(const char* path, int flags) {
  return OpenFile(path, flags, DEFFILEMODE);
}

GNOCC_ENTRY int gnocc_creat(const char* path, mode_t mode) {
  return OpenFile(path, O_WRONLY | O_CREAT | O_TRUNC, mode);
}

GNOCC_ENTRY FILE* gnocc_fopen(const char* path, const char* mode) {
  if (!MasterIndex(path)) return fopen(HostPath(path).c_str(), mode);
  const int master = OpenFile(path, O_RDWR, 0);
  FILE* const stream = master >= 0 ? fdopen(master, mode) : nullptr;
  if (master >= 0 && stream == nullptr) close(master);
  return stream;
}

GNOCC_ENTRY FILE* gnocc_freopen(const char* path, const char* mode, FILE* stream) {
  return freopen(HostPath(path).c_str(), mode, stream);
}

GNOCC_ENTRY int gnocc_close_from(int first) {
  closefrom(first);
  return 0;
}

GNOCC_ENTRY int gnocc_access(const char* path, int mode) {
  return access(HostPath(path).c_str(), mode);
}

GNOCC_ENTRY int gnocc_stat(const char* path, struct stat* status) {
  return stat(HostPath(path).c_str(), status);
}

GNOCC_ENTRY int gnocc_lstat(const char* path, struct stat* status) {
  return lstat(HostPath(path).c_str(), status);
}

GNOCC_ENTRY int gnocc_chmod(const char* path, mode_t mode) {
  return chmod(FilePath(path).c_str(), mode);
}

GNOCC_ENTRY int gnocc_chown(const char* path, uid_t user, gid_t group) {
  return chown(FilePath(path).c_str(), user, group);
}

GNOCC_ENTRY int gnocc_truncate(const char* path, off_t size) {
  return truncate(FilePath(path).c_str(), size);
}

GNOCC_ENTRY int gnocc_utime(const char* path, const utimbuf* times) {
  return utime(FilePath(path).c_str(), times);
}

GNOCC_ENTRY int gnocc_utimes(const char* path, const timeval* times) {
  return utimes(FilePath(path).c_str(), times);
}

GNOCC_ENTRY int gnocc_mkdir(const char* path, mode_t mode) {
  return mkdir(HostPath(path).c_str(), mode);
}

GNOCC_ENTRY int gnocc_old_mkdir(const char* path) {
  return mkdir(HostPath(path).c_str(), ACCESSPERMS);
}

GNOCC_ENTRY int gnocc_chdir(const char* path) { return chdir(HostPath(path).c_str()); }

GNOCC_ENTRY int gnocc_rmdir(const char* path) { return rmdir(HostPath(path).c_str()); }

GNOCC_ENTRY int gnocc_unlink(const char* path) { return unlink(FilePath(path).c_str()); }

GNOCC_ENTRY int gnocc_remove(const char* path) { return remove(FilePath(path).c_str()); }

GNOCC_ENTRY int gnocc_rename(const char* from, const char* to) {
  return rename(FilePath(from).c_str(), FilePath(to).c_str());
}

GNOCC_ENTRY DIR* gnocc_opendir(const char* path) { return opendir(HostPath(path).c_str()); }

GNOCC_ENTRY dirent* gnocc_readdir(DIR* directory) {
  dirent* entry = readdir(directory);
  while (entry != nullptr && IsDots(*entry)) entry = readdir(directory);
  return WithNameLength(entry);
}

GNOCC_ENTRY int gnocc_scandir(const char* path, dirent*** entries, int (*keep)(const dirent*),
                              int (*compare)(const dirent**, const dirent**)) {
  static thread_local int (*program_keeps)(const dirent*);
  program_keeps = keep;
  const auto measure_and_keep = [](const dirent* entry) {
    if (IsDots(*entry)) return 0;
    WithNameLength(const_cast<dirent*>(entry));
    return program_keeps != nullptr ? program_keeps(entry) : 1;
  };
  return scandir(HostPath(path).c_str(), entries, measure_and_keep, compare);
}

GNOCC_ENTRY int gnocc_alphacasesort(const dirent** left, const dirent** right) {
  return strcasecmp((*left)->d_name, (*right)->d_name);
}

}  // namespace gno::compat

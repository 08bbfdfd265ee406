// libcontrib's calls on GS/OS's files.
#include "compat/include/gno-cc/copy_file.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>

#include "compat/runtime/entry.h"
#include "compat/runtime/gsos/file_info.h"
#include "compat/runtime/gsos/path.h"
#include "compat/runtime/gsos/resource_fork.h"
#include "compat/runtime/gsos/strings.h"
#include "compat/runtime/terminal/console.h"

namespace gno::compat {
namespace {

GsString* Failure(int number) {
  errno = number;
  return nullptr;
}

GsString* Expand(std::string_view name) {
  static GsString full;
  ResultBuffer result;
  GsString partial(name);
  ExpandPathRecGS block{2, partial, result, 0};
  if (const ToolError error = Dispatch(kExpandPath, &block)) return Failure(ToErrno(error));
  return &(full = GsString(result.text()));
}

ToolError CopyData(const char* from, int to) {
  const int fd = open(from, O_RDONLY | O_CLOEXEC);
  if (fd < 0) return FromErrno(errno);
  char bytes[65536];
  ssize_t count = 0;
  while ((count = read(fd, bytes, sizeof bytes)) > 0) {
    const auto size = static_cast<size_t>(count);
    if (WriteBytes(to, {bytes, size}) < size) break;
  }
  const ToolError error = count == 0 ? 0 : FromErrno(errno);
  close(fd);
  return error;
}

ToolError CopyResourceFork(const char* from, const char* to) {
  int fd = -1;
  if (const ToolError error = OpenResourceFork(from, O_RDONLY, fd)) return error;
  const ToolError error = SaveResourceFork(fd, to);
  close(fd);
  return error;
}

// The copy takes its name only when it is whole, so a failure leaves the old file as it was.
ToolError Replace(const char* from, const FileInfo& info, mode_t mode, const char* to, int flags) {
  char draft[PATH_MAX + sizeof "gnoXXXXXX"];
  stpcpy(draft, to);
  stpcpy(strrchr(draft, '/') + 1, "gnoXXXXXX");
  const int fd = mkostemp(draft, O_CLOEXEC);
  if (fd < 0) return FromErrno(errno);
  ToolError error = (flags & LC_COPY_DATA) != 0 ? CopyData(from, fd) : 0;
  if (close(fd) != 0 && error == 0) error = FromErrno(errno);
  if (error == 0 && (flags & LC_COPY_REZ) != 0 && info.storageType == extendedFile) {
    error = CopyResourceFork(from, draft);
  }
  if (error == 0) error = Check(chmod(draft, mode & ACCESSPERMS));
  if (error == 0) error = WriteFileInfo(draft, info);
  if (error == invalidFSTop) error = 0;  // That file system keeps no types.
  if (error == 0) error = Check(rename(draft, to));
  if (error != 0) unlink(draft);
  return error;
}

GsString* Copy(std::string_view from_name, std::string_view to_name, int flags) {
  static GsString copy;
  if ((flags & LC_COPY_FORKS_MASK) == 0) return Failure(EINVAL);
  const Path from(from_name);
  const Path place(to_name);
  if (from.error() != 0 || place.error() != 0) return Failure(ToErrno(badPathSyntax));
  if (from.is_device() || place.is_device()) return Failure(ENOTBLK);

  FileInfo info{};
  struct stat original {};
  if (stat(from.c_str(), &original) != 0 || ReadFileInfo(from.c_str(), info) != 0) return nullptr;
  if (!S_ISREG(original.st_mode)) return Failure(S_ISDIR(original.st_mode) ? EISDIR : ENOTBLK);
  if ((flags & LC_COPY_DATA) == 0 && info.storageType != extendedFile) return Failure(ENOENT);
  if (basename(from.c_str())[0] == '.') info.access &= static_cast<Word>(~fileInvisible);

  PathText to(place.c_str());
  struct stat old {};
  if (stat(to.c_str(), &old) == 0 && S_ISDIR(old.st_mode)) {
    to.Append(to.view() == "/" ? "" : "/", basename(from.c_str()));
  }
  if (stat(to.c_str(), &old) == 0) {
    if (old.st_dev == original.st_dev && old.st_ino == original.st_ino) return Failure(EINVAL);
    if (!S_ISREG(old.st_mode)) return Failure(S_ISDIR(old.st_mode) ? EISDIR : ENOTBLK);
    if ((old.st_mode & S_IWUSR) == 0) return Failure(EACCES);
  }
  if (const ToolError error = Replace(from.c_str(), info, original.st_mode, to.c_str(), flags)) {
    return Failure(ToErrno(error));
  }
  return &(copy = GsString(WithColons(to.view()).view()));
}

char* AsText(GsString* string) { return string != nullptr ? string->c_str() : nullptr; }

}  // namespace

GNOCC_ENTRY void* LC_ExpandPathGS(const void* path) { return Expand(GsText(path)); }

GNOCC_ENTRY char* gnocc_LC_ExpandPath(const char* path) { return AsText(Expand(path)); }

GNOCC_ENTRY void* LC_CopyFileGS(const void* from, const void* to, Word flags) {
  return Copy(GsText(from), GsText(to), flags);
}

GNOCC_ENTRY char* LC_CopyFile(const char* from, const char* to, Word flags) {
  return AsText(Copy(from, to, flags));
}

}  // namespace gno::compat

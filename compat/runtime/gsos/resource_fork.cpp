#include "compat/runtime/gsos/resource_fork.h"

#include <fcntl.h>
#include <linux/limits.h>
#include <sys/mman.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <cerrno>

namespace gno::compat {
namespace {

constexpr const char* kForkAttribute = "user.com.apple.ResourceFork";

}  // namespace

std::optional<size_t> ResourceForkSize(const char* path) {
  const ssize_t size = getxattr(path, kForkAttribute, nullptr, 0);
  return size >= 0 ? std::optional(static_cast<size_t>(size)) : std::nullopt;
}

ToolError AddResourceFork(const char* path) {
  if (setxattr(path, kForkAttribute, "", 0, XATTR_CREATE) == 0) return 0;
  if (errno == EEXIST) return resExistsErr;
  return errno == ENOTSUP ? resAddErr : FromErrno(errno);
}

ToolError OpenResourceFork(const char* path, int access_mode, int& fd) {
  char bytes[XATTR_SIZE_MAX];
  const ssize_t size = getxattr(path, kForkAttribute, bytes, sizeof bytes);
  if (size < 0) return errno == ENODATA || errno == ENOTSUP ? resForkNotFound : FromErrno(errno);
  fd = memfd_create("resource fork", MFD_ALLOW_SEALING);
  if (fd < 0) return FromErrno(errno);
  ToolError error = Check(pwrite(fd, bytes, static_cast<size_t>(size), 0));
  if (error == 0 && access_mode == O_RDONLY) {
    error = Check(fcntl(fd, F_ADD_SEALS, F_SEAL_WRITE | F_SEAL_GROW | F_SEAL_SHRINK));
  }
  if (error != 0) close(fd);
  return error;
}

ToolError SaveResourceFork(int fd, const char* path) {
  char bytes[XATTR_SIZE_MAX + 1];  // One more than the host will take, so that it says so.
  const ssize_t size = pread(fd, bytes, sizeof bytes, 0);
  if (size < 0) return FromErrno(errno);
  return Check(setxattr(path, kForkAttribute, bytes, static_cast<size_t>(size), 0));
}

}  // namespace gno::compat

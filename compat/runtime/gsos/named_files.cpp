// Calls on a file by its name.
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>

#include "compat/runtime/files/file_type.h"
#include "compat/runtime/gsos/file_info.h"
#include "compat/runtime/gsos/open_files.h"
#include "compat/runtime/gsos/path.h"
#include "compat/runtime/gsos/resource_fork.h"
#include "compat/runtime/gsos/strings.h"

namespace gno::compat {
namespace {

constexpr Word kAddFork = 0x8000 | extendedFile;

ToolError Describe(const Path& path, FileInfo& info) {
  if (path.error() != 0) return path.error();
  if (path.is_device()) return notBlockDev;
  return ReadFileInfo(path.c_str(), info) == 0 ? 0 : path.Check(-1);
}

// GS/OS's locks hold for every user, so they are not left to the host, which lets root by.
ToolError CheckRight(const Path& path, Word right) {
  FileInfo info{};
  if (const ToolError error = Describe(path, info)) return error;
  struct stat entry {};
  if (lstat(path.c_str(), &entry) == 0 && S_ISLNK(entry.st_mode)) return 0;
  if ((info.access & right) == 0) return invalidAccess;
  return FindOpenFile(path.c_str(), [](const OpenFile&) { return true; }) != nullptr ? fileBusy : 0;
}

ToolError MakeEmpty(const Path& path, bool is_directory) {
  if (is_directory) return path.Check(mkdir(path.c_str(), ACCESSPERMS));
  const int fd = open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, DEFFILEMODE);
  return path.Check(fd >= 0 ? close(fd) : fd);
}

ToolError Create(const CreateRecGS& block) {
  const Path path(GsText(block.pathname));
  if (path.error() != 0) return path.error();
  if (path.is_device()) return notBlockDev;
  const Word type = block.pCount >= 3 ? block.fileType : 0;
  const Word storage = block.pCount >= 5 ? block.storageType : standardFile;
  FileInfo info{};
  if (storage == kAddFork) {
    if (const ToolError error = Describe(path, info)) return error;
    return info.fileType == FileType::kDirectory ? resAddErr : AddResourceFork(path.c_str());
  }
  if (storage > tree && storage != extendedFile && storage != directoryFile) return badStoreType;
  const bool is_directory = storage == directoryFile || type == FileType::kDirectory;
  if (const ToolError error = MakeEmpty(path, is_directory)) return error;

  ToolError error = storage == extendedFile && !is_directory ? AddResourceFork(path.c_str()) : 0;
  if (error == 0) error = Describe(path, info);
  if (error == 0) {
    info.access = block.pCount >= 2 ? block.access : kUnlocked;
    info.fileType = type;
    info.auxType = block.pCount >= 4 ? block.auxType : 0;
    error = WriteFileInfo(path.c_str(), info);
  }
  // Where the file system cannot keep a type, the file is still of use.
  if (error == 0 || error == invalidFSTop) return 0;
  remove(path.c_str());
  return error;
}

ToolError Destroy(const NameRecGS& block) {
  const Path path(GsText(block.pathname));
  if (const ToolError error = CheckRight(path, destroyEnable)) return error;
  return path.Check(remove(path.c_str()));
}

ToolError ChangePath(const ChangePathRecGS& block) {
  const Path from(GsText(block.pathname));
  const Path to(GsText(block.newPathname));
  if (const ToolError error = CheckRight(from, renameEnable)) return error;
  if (to.error() != 0) return to.error();
  if (to.is_device()) return notBlockDev;
  if (std::string_view(from.c_str()) == to.c_str()) return 0;
  int result = renameat2(AT_FDCWD, from.c_str(), AT_FDCWD, to.c_str(), RENAME_NOREPLACE);
  if (result != 0 && errno == EINVAL) {  // Into itself, or a file system without that flag.
    if (struct stat entry{}; lstat(to.c_str(), &entry) == 0) return dupPathname;
    result = rename(from.c_str(), to.c_str());
  }
  return result != 0 && errno == EINVAL ? badPathNames : to.Check(result);
}

ToolError GetFileInfo(FileInfoRecGS& block) {
  FileInfo info{};
  if (const ToolError error = Describe(Path(GsText(block.pathname)), info)) return error;
  PutFileInfo(block, 2, info);
  return 0;
}

ToolError SetFileInfo(const FileInfoRecGS& block) {
  const Path path(GsText(block.pathname));
  FileInfo info{};
  if (const ToolError error = Describe(path, info)) return error;
  info.access = block.access;
  if (block.pCount >= 3) info.fileType = block.fileType;
  if (block.pCount >= 4) info.auxType = block.auxType;
  if (block.pCount >= 6) info.createDateTime = block.createDateTime;
  if (block.pCount >= 7) info.modDateTime = block.modDateTime;
  return WriteFileInfo(path.c_str(), info);
}

ToolError ClearBackup(const NameRecGS& block) {
  const Path path(GsText(block.pathname));
  FileInfo info{};
  if (const ToolError error = Describe(path, info)) return error;
  return MarkBackedUp(path.c_str());
}

constexpr Call kNamedFileTable[] = {
    Counted<Create>(kCreate, 1, 7),
    Counted<Destroy>(kDestroy, 1, 1),
    Counted<ChangePath>(kChangePath, 2, 3),
    Counted<GetFileInfo>(kGetFileInfo, 2, 12),
    Counted<SetFileInfo>(kSetFileInfo, 2, 12),
    Counted<ClearBackup>(kClearBackup, 1, 1),
};

}  // namespace

extern const Calls kNamedFileCalls = kNamedFileTable;

}  // namespace gno::compat

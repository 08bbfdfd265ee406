// Opening and closing, and questions about reference numbers.
#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>

#include "compat/runtime/files/file_type.h"
#include "compat/runtime/files/paths.h"
#include "compat/runtime/gsos/file_info.h"
#include "compat/runtime/gsos/open_files.h"
#include "compat/runtime/gsos/path.h"
#include "compat/runtime/gsos/resource_fork.h"
#include "compat/runtime/gsos/strings.h"
#include "compat/runtime/terminal/ptys.h"

namespace gno::compat {
namespace {

// Standard input, output and error are this prefix and the next two.
constexpr int kInputPrefix = 10;

int ModeFor(Word access) {
  if (access == readWriteEnable) return O_RDWR;
  return access == writeEnable ? O_WRONLY : O_RDONLY;
}

Word ForkOf(const OpenFile& file) { return file.fork_of != nullptr ? 1 : 0; }

ToolError OpenDevice(const Path& path, Word access, int& fd) {
  const int mode = access == readEnableAllowWrite ? O_RDWR : ModeFor(access);
  if (const std::optional<int> index = MasterIndex(path.c_str())) {
    const posix::Result<posix::Fd> master = OpenMaster(*index, mode);
    if (master.ok()) fd = master->value();
    return FromErrno(master.error().number);
  }
  fd = open(path.c_str(), mode | O_NOCTTY);
  return path.Check(fd);
}

// Opened by name, a redirected file would be written from its start again.
std::optional<int> StandardDescriptor(std::string_view path) {
  if (path == "/dev/stdin") return STDIN_FILENO;
  if (path == "/dev/stdout") return STDOUT_FILENO;
  return path == "/dev/stderr" ? std::optional(STDERR_FILENO) : std::nullopt;
}

// A request for no particular access gets as much as the file allows.
ToolError OpenFork(const Path& path, const FileInfo& info, Word fork, Word& access, int& fd) {
  Word allowed = info.access & readWriteEnable;
  if (info.fileType == FileType::kDirectory) allowed &= readEnable;
  if (access == readEnableAllowWrite) {
    // A reader that could write to its own pipe would never see the end.
    struct stat status {};
    const bool may_write = stat(path.c_str(), &status) == 0 && !S_ISFIFO(status.st_mode) &&
                           faccessat(AT_FDCWD, path.c_str(), W_OK, AT_EACCESS) == 0;
    access = may_write ? allowed : allowed & readEnable;
  }
  if (access == 0 || (access & ~allowed) != 0) return invalidAccess;
  const auto conflicts = [&](const OpenFile& other) {
    return ForkOf(other) == fork && ((other.access | access) & writeEnable) != 0;
  };
  if (FindOpenFile(path.c_str(), conflicts) != nullptr) return fileBusy;
  if (fork != 0) return OpenResourceFork(path.c_str(), ModeFor(access), fd);
  fd = open(path.c_str(), ModeFor(access) | O_NOCTTY);
  return path.Check(fd);
}

ToolError Open(OpenRecGS& block) {
  const Path path(GsText(block.pathname));
  if (path.error() != 0) return path.error();
  const Word request = block.pCount >= 3 ? block.requestAccess : readEnableAllowWrite;
  const Word fork = block.pCount >= 4 ? block.resourceNumber : 0;
  if (request > readWriteEnable || fork > 1) return paramRangeErr;

  FileInfo info{};
  Word access = request;
  int fd = -1;
  ToolError error = 0;
  if (const std::optional<int> standard = StandardDescriptor(path.c_str())) {
    error = Check(fd = dup(*standard));
  } else if (path.is_device()) {
    error = OpenDevice(path, access, fd);
  } else if (ReadFileInfo(path.c_str(), info) != 0) {
    error = path.Check(-1);
  } else {
    error = OpenFork(path, info, fork, access, fd);
    // A file that is being read, or is running, may still be read.
    if (error == fileBusy && request == readEnableAllowWrite) {
      error = OpenFork(path, info, fork, access = readEnable, fd);
    }
  }
  if (error != 0) return error;

  Forget(fd);
  OpenFile* const file = fd <= USHRT_MAX ? Reference(fd) : nullptr;
  if (file == nullptr) {
    close(fd);
    return tooManyFilesOpen;
  }
  file->level = CurrentLevel();
  if (fork != 0) {
    file->fork_of = strdup(path.c_str());
    file->access = access;
  }
  block.refNum = static_cast<Word>(fd);
  PutFileInfo(block, 5, info);
  return 0;
}

// The program may have written to a resource fork's copy with `write`.
ToolError FlushFile(const OpenFile& file) {
  if (file.fork_of == nullptr || (file.access & writeEnable) == 0) return 0;
  return SaveResourceFork(file.fd, file.fork_of);
}

ToolError CloseFile(const OpenFile& file) {
  const int fd = file.fd;
  const ToolError unsaved = FlushFile(file);
  Forget(fd);
  const ToolError unclosed = Check(close(fd));
  return unsaved != 0 ? unsaved : unclosed;
}

// Reference number 0 means every file at or above the current level.
template <auto kAction>
ToolError OneOrAll(const RefNumRecGS& block) {
  if (block.refNum != 0) {
    const OpenFile* const file = Reference(block.refNum);
    return file != nullptr ? kAction(*file) : invalidRefNum;
  }
  ToolError first_error = 0;
  for (OpenFile* file = NextOpenFile(nullptr); file != nullptr; file = NextOpenFile(file)) {
    const ToolError error = file->level >= CurrentLevel() ? kAction(*file) : 0;
    if (first_error == 0) first_error = error;
  }
  return first_error;
}

ToolError SetLevel(const LevelRecGS& block) {
  if (block.level > UCHAR_MAX) return invalidLevel;
  CurrentLevel() = block.level;
  return 0;
}

ToolError GetLevel(LevelRecGS& block) {
  block.level = CurrentLevel();
  return 0;
}

ToolError GetRefNum(GetRefNumRecGS& block) {
  const Path path(GsText(block.pathname));
  if (path.error() != 0) return path.error();
  const Word fork = block.pCount >= 4 ? block.resNum : 0;
  int to_skip = block.pCount >= 6 ? block.displacement : 0;
  const OpenFile* const file = FindOpenFile(
      path.c_str(), [&](const OpenFile& each) { return ForkOf(each) == fork && to_skip-- == 0; });
  if (file == nullptr) return dataUnavail;
  Results(block.pCount, 2).Put(block.refNum, file->fd).Put(block.access, file->access);
  return 0;
}

ToolError GetRefInfo(RefInfoRecGS& block) {
  const OpenFile* const file = Reference(block.refNum);
  if (file == nullptr) return invalidRefNum;
  block.access = file->access;
  Results(block.pCount, 4)
      .Put(block.resourceNumber, ForkOf(*file))
      .Put(block.level, file->level.value_or(0));
  if (block.pCount < 3) return 0;
  const std::optional<PathText> name = file->Name();
  return name ? PutResult(block.pathname, WithColons(name->view()).view()) : dataUnavail;
}

bool IsStandardPrefix(int number) { return number >= kInputPrefix && number < kInputPrefix + 3; }

ToolError GetStdRefNum(StdRefNumRecGS& block) {
  if (!IsStandardPrefix(block.prefixNum)) return paramRangeErr;
  block.refNum = static_cast<Word>(block.prefixNum - kInputPrefix);
  return Reference(block.refNum) != nullptr ? 0 : dataUnavail;
}

ToolError SetStdRefNum(const StdRefNumRecGS& block) {
  if (!IsStandardPrefix(block.prefixNum)) return paramRangeErr;
  return Check(dup2(block.refNum, block.prefixNum - kInputPrefix));
}

constexpr Call kReferenceTable[] = {
    Counted<Open>(kOpen, 2, 15),
    Counted<OneOrAll<CloseFile>>(kClose, 1, 1),
    Counted<OneOrAll<FlushFile>>(kFlush, 1, 2),
    Counted<SetLevel>(kSetLevel, 1, 2),
    Counted<GetLevel>(kGetLevel, 1, 2),
    Counted<GetRefNum>(kGetRefNum, 2, 6),
    Counted<GetRefInfo>(kGetRefInfo, 2, 5),
    Counted<GetStdRefNum>(kGetStdRefNum, 2, 2),
    Counted<SetStdRefNum>(kSetStdRefNum, 2, 2),
};

}  // namespace

extern const Calls kReferenceCalls = kReferenceTable;

}  // namespace gno::compat

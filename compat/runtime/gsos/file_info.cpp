#include "compat/runtime/gsos/file_info.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/xattr.h>

#include <algorithm>
#include <cerrno>
#include <charconv>
#include <climits>
#include <cstring>
#include <optional>

#include "compat/runtime/entry.h"
#include "compat/runtime/files/file_type.h"
#include "compat/runtime/gsos/dates.h"
#include "compat/runtime/gsos/resource_fork.h"
#include "posix/fixed_text.h"

namespace gno::compat {
namespace {

// What neither the host nor the Finder has a place for. Each is a decimal number, and is absent
// where the host's own facts say the same.
constexpr const char* kCreatedNote = "user.gno.Created";    // Seconds since 1970.
constexpr const char* kBackedUpNote = "user.gno.BackedUp";  // The file's time then, in nanoseconds.
constexpr const char* kRightsNote = "user.gno.Rights";      // renameEnable and destroyEnable.

constexpr Word kEntryRights = renameEnable | destroyEnable;
constexpr unsigned kBlockSize = 512;
constexpr mode_t kAllRead = 0444;
constexpr mode_t kAllWrite = 0222;
constexpr mode_t kAllExecute = 0111;

int emulates_modes = 1;

std::optional<long> ReadNote(const char* path, const char* name) {
  char text[24];
  const ssize_t size = getxattr(path, name, text, sizeof text);
  long value = 0;
  if (size <= 0 || std::from_chars(text, text + size, value).ec != std::errc()) return std::nullopt;
  return value;
}

int WriteNote(const char* path, const char* name, long value) {
  const posix::FixedText<24> text(value);
  return setxattr(path, name, text.c_str(), text.view().size(), 0);
}

long Version(const struct stat& status) {
  return static_cast<long>(static_cast<unsigned long>(status.st_mtim.tv_sec) * 1'000'000'000 +
                           static_cast<unsigned long>(status.st_mtim.tv_nsec));
}

time_t Birth(const char* path, const struct stat& status) {
  if (const std::optional<long> noted = ReadNote(path, kCreatedNote)) return *noted;
  struct statx more {};
  const bool is_known =
      statx(AT_FDCWD, path, 0, STATX_BTIME, &more) == 0 && (more.stx_mask & STATX_BTIME) != 0;
  // A copy is born after the date that it carries.
  return is_known ? std::min<time_t>(more.stx_btime.tv_sec, status.st_mtime) : status.st_mtime;
}

Word AccessOf(mode_t mode) {
  return static_cast<Word>(((mode & S_IRUSR) != 0 ? readEnable : 0) |
                           ((mode & S_IWUSR) != 0 ? writeEnable | kEntryRights : 0));
}

mode_t Umask() {
  const mode_t mask = umask(0);
  umask(mask);
  return mask;
}

// The owner's bit stands for `bits`. The group's and others' change only when it does.
mode_t WithRight(mode_t mode, mode_t bits, int is_wanted) {
  const mode_t own = bits & S_IRWXU;
  if (((mode & own) != 0) == (is_wanted != 0)) return mode;
  return is_wanted != 0 ? mode | own | (bits & ~Umask()) : mode & ~bits;
}

// Only a file that may be written takes attributes, so a locked one is opened up meanwhile.
class Unlocked {
 public:
  Unlocked(const char* path, mode_t mode) : path_(path), mode_(mode & ALLPERMS) {
    constexpr mode_t kNeeded = S_IRUSR | S_IWUSR;
    is_changed_ = (mode_ & kNeeded) != kNeeded && chmod(path, mode_ | kNeeded) == 0;
  }
  Unlocked(const Unlocked&) = delete;
  Unlocked& operator=(const Unlocked&) = delete;
  ~Unlocked() {
    if (is_changed_) chmod(path_, mode_);
  }

 private:
  const char* path_;
  mode_t mode_;
  bool is_changed_;
};

ToolError WriteModified(const char* path, const TimeRec& wanted, const TimeRec& before) {
  // "Now" keeps its fraction of a second, so that the file is newer than one just written.
  if (IsBlank(wanted) || IsSameSecond(wanted, LocalTime(Now()))) {
    return IsSameSecond(wanted, before) ? 0 : Check(utimensat(AT_FDCWD, path, nullptr, 0));
  }
  if (IsSameSecond(wanted, before)) return 0;
  const timespec times[] = {{0, UTIME_OMIT}, {HostTime(wanted), 0}};
  return Check(utimensat(AT_FDCWD, path, times, 0));
}

// A file system without attributes loses the notes quietly, as ProDOS lost a date's seconds.
void WriteNotes(const char* path, const FileInfo& wanted, const FileInfo& before) {
  if (!IsSameSecond(wanted.createDateTime, before.createDateTime)) {
    WriteNote(path, kCreatedNote,
              IsBlank(wanted.createDateTime) ? Now() : HostTime(wanted.createDateTime));
  }
  const int rights = wanted.access & kEntryRights;
  if (rights == ((wanted.access & writeEnable) != 0 ? kEntryRights : 0)) {
    removexattr(path, kRightsNote);
  } else {
    WriteNote(path, kRightsNote, rights);
  }
  removexattr(path, kBackedUpNote);
}

FinderInfo FinderInfoOf(const FileInfo& info) {
  return {{static_cast<Byte>(info.fileType), static_cast<Word>(info.auxType)},
          (info.access & fileInvisible) != 0};
}

}  // namespace

LongWord Saturated(unsigned long long count) {
  return static_cast<LongWord>(std::min<unsigned long long>(count, UINT_MAX));
}

ToolError ReadFileInfo(const char* path, FileInfo& info) {
  struct stat status {};
  if (stat(path, &status) != 0 && lstat(path, &status) != 0) return FromErrno(errno);
  const FinderInfo finder = ReadFinderInfo(path, status);
  const std::optional<size_t> fork = ResourceForkSize(path);

  info = {};
  info.access = AccessOf(status.st_mode);
  if (const std::optional<long> rights = ReadNote(path, kRightsNote)) {
    info.access = static_cast<Word>((info.access & ~kEntryRights) | (*rights & kEntryRights));
  }
  if (finder.is_invisible) info.access |= fileInvisible;
  if (ReadNote(path, kBackedUpNote) != Version(status)) info.access |= backupNeeded;
  info.fileType = finder.file_type.type;
  info.auxType = finder.file_type.aux;
  info.storageType = fork ? extendedFile : standardFile;
  if (S_ISDIR(status.st_mode)) {
    info.storageType = strcmp(path, "/") == 0 ? kVolumeDirectory : directoryFile;
  }
  info.createDateTime = LocalTime(Birth(path, status));
  info.modDateTime = LocalTime(status.st_mtime);
  info.eof = Saturated(static_cast<unsigned long long>(status.st_size));
  info.blocksUsed = Saturated(static_cast<unsigned long long>(status.st_blocks));
  info.resourceEOF = Saturated(fork.value_or(0));
  info.resourceBlocks = (info.resourceEOF + kBlockSize - 1) / kBlockSize;
  return 0;
}

ToolError WriteFileInfo(const char* path, const FileInfo& wanted) {
  FileInfo before{};
  struct stat status {};
  if (const ToolError error = ReadFileInfo(path, before)) return error;
  if (const ToolError error = Check(stat(path, &status))) return error;

  FinderInfo finder = FinderInfoOf(wanted);
  if (S_ISDIR(status.st_mode)) {
    finder.file_type = FinderInfoOf(before).file_type;
  } else if (wanted.fileType > UCHAR_MAX || wanted.auxType > USHRT_MAX) {
    return paramRangeErr;
  } else if (wanted.fileType == FileType::kDirectory) {
    return badStoreType;
  }
  if (!IsValid(wanted.createDateTime) || !IsValid(wanted.modDateTime)) return paramRangeErr;

  {
    const Unlocked unlocked(path, status.st_mode);
    const posix::Status kept = WriteFinderInfo(path, finder);
    if (!kept.ok() && finder != FinderInfoOf(before)) return FromErrno(kept.error().number);
    WriteNotes(path, wanted, before);
    if (const ToolError error = WriteModified(path, wanted.modDateTime, before.modDateTime)) {
      return error;
    }
  }

  mode_t mode = WithRight(status.st_mode, kAllRead, wanted.access & readEnable);
  mode = WithRight(mode, kAllWrite, wanted.access & writeEnable);
  // On GNO the type alone made a file a program.
  if (finder.file_type != FinderInfoOf(before).file_type) {
    mode = WithRight(mode, kAllExecute, finder.file_type.IsProgram() ? 1 : 0);
  }
  return mode == status.st_mode ? 0 : Check(chmod(path, mode & ALLPERMS));
}

ToolError MarkBackedUp(const char* path) {
  struct stat status {};
  if (const ToolError error = Check(stat(path, &status))) return error;
  const Unlocked unlocked(path, status.st_mode);
  return Check(WriteNote(path, kBackedUpNote, Version(status)));
}

GNOCC_ENTRY int _getModeEmulation() { return emulates_modes; }

GNOCC_ENTRY int _setModeEmulation(int on) { return std::exchange(emulates_modes, on != 0 ? 1 : 0); }

GNOCC_ENTRY mode_t _mapMode2GS(mode_t mode) {
  return emulates_modes != 0 ? static_cast<mode_t>(AccessOf(mode) | backupNeeded) : mode;
}

GNOCC_ENTRY mode_t _mapMode2Unix(mode_t access) {
  if (emulates_modes == 0) return access;
  constexpr mode_t kWriting = writeEnable | kEntryRights;
  return (kAllExecute | ((access & readEnable) != 0 ? kAllRead : 0) |
          ((access & kWriting) == kWriting ? kAllWrite : 0)) &
         ~Umask();
}

}  // namespace gno::compat

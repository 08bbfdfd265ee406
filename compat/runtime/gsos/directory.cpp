// GetDirEntry. Entries are numbered from 1 in order of name. The number of the current one is kept
// as the descriptor's offset, so a directory that is opened again starts afresh.
#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cstring>

#include "compat/runtime/gsos/file_info.h"
#include "compat/runtime/gsos/open_files.h"
#include "compat/runtime/gsos/strings.h"

namespace gno::compat {
namespace {

enum Base : Word { kAbsolute, kForward, kBackward };

ToolError List(OpenFile& directory) {
  const auto is_file = [](const dirent* entry) {
    return strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0 ? 1 : 0;
  };
  const auto by_name = [](const dirent** left, const dirent** right) {
    return strcmp((*left)->d_name, (*right)->d_name);
  };
  directory.ForgetEntries();
  const int count = scandirat(directory.fd, ".", &directory.entries, is_file, by_name);
  directory.entry_count = std::max(count, 0);
  return Check(count);
}

ToolError PutEntry(DirEntryRecGS& block, const char* name, long number, const FileInfo& info) {
  block.flags = info.storageType == extendedFile ? isFileExtended : 0;
  Results(block.pCount, 6)
      .Put(block.entryNum, number)
      .Put(block.fileType, info.fileType)
      .Put(block.eof, std::min<LongWord>(info.eof, INT_MAX))
      .Put(block.blockCount, info.blocksUsed)
      .Put(block.createDateTime, info.createDateTime)
      .Put(block.modDateTime, info.modDateTime)
      .Put(block.access, info.access)
      .Put(block.auxType, info.auxType)
      .Put(block.fileSysID, proDOSFSID)
      .PutOptions(block.optionList)
      .Put(block.resourceEOF, info.resourceEOF)
      .Put(block.resourceBlocks, info.resourceBlocks);
  return PutResult(block.name, name);
}

ToolError GetDirEntry(DirEntryRecGS& block) {
  OpenFile* const directory = Reference(block.refNum);
  if (directory == nullptr) return invalidRefNum;
  if (!S_ISDIR(directory->status.st_mode)) return badFileFormat;
  if (block.base > kBackward) return paramRangeErr;

  // The list stands while it is being read, so a program may delete each file as it comes.
  const bool asks_count = block.base == kAbsolute && block.displacement == 0;
  const long current = asks_count ? 0 : lseek(directory->fd, 0, SEEK_CUR);
  if (asks_count || directory->entries == nullptr || (current == 0 && block.base == kForward)) {
    if (const ToolError error = List(*directory)) return error;
  }
  const long count = std::min(directory->entry_count, USHRT_MAX);
  if (asks_count) {
    Results(block.pCount, 6).Put(block.entryNum, count);
    Results(block.pCount, 14).Put(block.fileSysID, proDOSFSID);
    return Check(lseek(directory->fd, 0, SEEK_SET));
  }

  long number = block.displacement;
  if (block.base != kAbsolute) number = current + (block.base == kForward ? number : -number);
  if (number < 1 || number > count) return endOfDir;
  const char* const name = directory->entries[number - 1]->d_name;
  FileInfo info{};
  // A file that has gone, or may not be examined, is still listed, with nothing known of it.
  static_cast<void>(
      ReadFileInfo(PathText("/proc/self/fd/", directory->fd, "/", name).c_str(), info));
  if (const ToolError error = Check(lseek(directory->fd, number, SEEK_SET))) return error;
  return PutEntry(block, name, number, info);
}

constexpr Call kDirectoryTable[] = {Counted<GetDirEntry>(kGetDirEntry, 5, 17)};

}  // namespace

extern const Calls kDirectoryCalls = kDirectoryTable;

}  // namespace gno::compat

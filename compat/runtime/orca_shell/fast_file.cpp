// FastFile: whole files in handles, in a list that lasts as long as the program.
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <utility>

#include "compat/runtime/gsos/dates.h"
#include "compat/runtime/gsos/file_info.h"
#include "compat/runtime/gsos/path.h"
#include "compat/runtime/gsos/strings.h"
#include "compat/runtime/orca_shell/call.h"
#include "compat/runtime/terminal/console.h"
#include "compat/runtime/toolbox/handles.h"
#include "compat/runtime/toolbox/user_ids.h"

namespace gno::compat {
namespace {

enum Action : short {
  kLoad,
  kLoadNumbered,
  kLoadFromMemory,
  kSave,
  kAdd,
  kDelete,
  kRemove,
  kRelease
};

// What both forms of the call say, and are told.
struct FastFile {
  short flags;
  void* handle;
  FileInfo info;
  bool is_memory_only;
  GsString path;
  char pascal_path[256];
};

struct Entry {
  FastFile file;
  Entry* next;
};

Entry* first_entry = nullptr;

Entry** LinkToPath(const char* path) {
  Entry** link = &first_entry;
  while (*link != nullptr && strcmp((*link)->file.path.c_str(), path) != 0) link = &(*link)->next;
  return link;
}

// The memory goes too, unless it is `kept`.
void Drop(Entry** link, const void* kept) {
  if (*link == nullptr) return;
  Block* const block = BlockOf((*link)->file.handle);
  if (block != nullptr && block != kept) block->Dispose();
  free(std::exchange(*link, (*link)->next));
}

ToolError Enter(const FastFile& file, const char* path, FastFile*& entered) {
  Drop(LinkToPath(path), file.handle);
  auto* const entry = static_cast<Entry*>(malloc(sizeof(Entry)));
  if (entry == nullptr) return outOfMem;
  *entry = {file, nullptr};
  entry->file.path = GsString(path);
  PutPascal(entry->file.pascal_path, path);
  *LinkToPath(path) = entry;
  entered = &entry->file;
  return 0;
}

ToolError ReadWhole(const Path& path, FastFile& file) {
  if (ReadFileInfo(path.c_str(), file.info) != 0) return path.Check(-1);
  const int fd = open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (fd < 0) return path.Check(fd);
  Block* const block = NewBlock(file.info.eof, kProgramId, kLockedBlock);
  const ssize_t count = block != nullptr ? read(fd, block->bytes, block->size) : 0;
  const ToolError error = block != nullptr ? Check(count) : kNoMemory;
  close(fd);
  if (error != 0 && block != nullptr) block->Dispose();
  file.handle = block;
  file.info.eof = static_cast<LongWord>(count);
  return error;
}

ToolError WriteWhole(const Path& path, const FastFile& file) {
  const Block* const block = BlockOf(file.handle);
  if (block == nullptr || block->is_purged() || file.info.eof > block->size) return paramRangeErr;
  const int fd = open(path.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, DEFFILEMODE);
  if (fd < 0) return path.Check(fd);
  const bool is_whole = WriteBytes(fd, {block->bytes, file.info.eof}) == file.info.eof;
  const ToolError error = is_whole ? 0 : FromErrno(errno);
  if (close(fd) != 0 || error != 0) return error != 0 ? error : FromErrno(errno);
  FileInfo info = file.info;
  info.createDateTime = info.modDateTime = {};
  return WriteFileInfo(path.c_str(), info);
}

// A file on disk is read afresh each time, so it is never stale. `found` is set by the loads.
ToolError Perform(int action, int index, std::string_view name, FastFile& file, FastFile*& found) {
  if (action == kLoadNumbered) {
    Entry* entry = first_entry;
    while (entry != nullptr && index-- > 0) entry = entry->next;
    if (entry != nullptr) found = &entry->file;
    return entry != nullptr ? 0 : fileNotFound;
  }
  const Path path(name);
  if (path.error() != 0) return path.error();
  Entry** const link = LinkToPath(path.c_str());
  FastFile* added = nullptr;
  switch (action) {
    case kLoad:
    case kLoadFromMemory:
      if (*link != nullptr && (action == kLoadFromMemory || (*link)->file.is_memory_only)) {
        found = &(*link)->file;
        return 0;
      }
      if (action == kLoadFromMemory) return fileNotFound;
      if (const ToolError error = ReadWhole(path, file)) return error;
      return Enter(file, path.c_str(), found);
    case kSave:
      if (const ToolError error = WriteWhole(path, file)) return error;
      return Enter(file, path.c_str(), added);
    case kAdd:
      file.is_memory_only = true;
      return Enter(file, path.c_str(), added);
    case kDelete:
    case kRemove:
      if (*link == nullptr) return fileNotFound;
      Drop(link, action == kRemove ? (*link)->file.handle : nullptr);
      return 0;
    case kRelease:
      if (*link != nullptr && !(*link)->file.is_memory_only) Drop(link, nullptr);
      return 0;
    default:
      return paramRangeErr;
  }
}

FastFile Given(short flags, void* handle, short access, short type, int aux_type, int length) {
  FastFile file{};
  file.flags = flags;
  file.handle = handle;
  file.info.access = static_cast<Word>(access);
  file.info.fileType = static_cast<Word>(type);
  file.info.auxType = static_cast<LongWord>(aux_type);
  file.info.storageType = standardFile;
  file.info.eof = static_cast<LongWord>(length);
  return file;
}

ToolError FastFileOld(FastFilePB& block) {
  FastFile given = Given(block.flags, block.file_handle, block.access, block.file_type,
                         block.aux_type, block.file_length);
  FastFile* found = nullptr;
  const std::string_view name = block.action != kLoadNumbered ? PascalText(block.pathname) : "";
  const ToolError error = Perform(block.action, block.index, name, given, found);
  if (error != 0 || found == nullptr) return error;
  const FileInfo& info = found->info;
  const ProdosDate created = ToProdos(info.createDateTime);
  const ProdosDate modified = ToProdos(info.modDateTime);
  Results(INT_MAX, 3)
      .Put(block.flags, found->flags)
      .Put(block.file_handle, found->handle)
      .Put(block.file_length, info.eof)
      .Put(block.access, info.access)
      .Put(block.file_type, info.fileType)
      .Put(block.aux_type, info.auxType)
      .Put(block.storage, info.storageType)
      .Put(block.create_date, created.date)
      .Put(block.create_time, created.time)
      .Put(block.mod_date, modified.date)
      .Put(block.mod_time, modified.time)
      .Put(block.blocks_used, info.blocksUsed);
  if (block.action == kLoadNumbered) block.pathname = found->pascal_path;
  return 0;
}

ToolError FastFileNewer(FastFileGSPB& block) {
  // Fields past pCount read as those of a plain file that fills its handle.
  const int count = block.pCount;
  const Block* const memory = BlockOf(block.fileHandle);
  const int whole = memory != nullptr ? static_cast<int>(memory->size) : 0;
  FastFile given =
      Given(block.flags, block.fileHandle, count >= 6 ? block.access : short{kUnlocked},
            count >= 7 ? block.fileType : short{0}, count >= 8 ? block.auxType : 0,
            count >= 13 ? block.fileLength : whole);
  FastFile* found = nullptr;
  const std::string_view name = block.action != kLoadNumbered ? GsText(block.pathName) : "";
  const ToolError error = Perform(block.action, block.index, name, given, found);
  if (error != 0 || found == nullptr) return error;
  const FileInfo& info = found->info;
  block.flags = found->flags;
  block.fileHandle = found->handle;
  Results(count, 6)
      .Put(block.access, info.access)
      .Put(block.fileType, info.fileType)
      .Put(block.auxType, info.auxType)
      .Put(block.storageType, info.storageType);
  if (count >= 10) memcpy(block.createDate, &info.createDateTime, sizeof block.createDate);
  if (count >= 11) memcpy(block.modDate, &info.modDateTime, sizeof block.modDate);
  Results(count, 13).Put(block.fileLength, info.eof).Put(block.blocksUsed, info.blocksUsed);
  if (block.action != kLoadNumbered) return 0;
  return PutResult(block.pathName, WithColons(found->path.c_str()).view());
}

constexpr Call kFastFileTable[] = {
    Uncounted<FastFileOld>(kFastFile),
    Newer<FastFileNewer>(kFastFile, 5, 14),
};

}  // namespace

extern const Calls kFastFileCalls = kFastFileTable;

}  // namespace gno::compat

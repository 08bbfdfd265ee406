// Reading and writing, and the mark and end of an open file.
#include <unistd.h>

#include <cerrno>
#include <cstring>

#include "compat/runtime/gsos/file_info.h"
#include "compat/runtime/gsos/open_files.h"
#include "compat/runtime/gsos/resource_fork.h"
#include "compat/runtime/terminal/console.h"

namespace gno::compat {
namespace {

bool IsPlain(const OpenFile& file) { return S_ISREG(file.status.st_mode); }

// Gives a handler the open file that its block names.
template <typename Record, ToolError (*kHandler)(Record&, OpenFile&)>
ToolError OnFile(Record& block) {
  OpenFile* const file = Reference(block.refNum);
  return file != nullptr ? kHandler(block, *file) : invalidRefNum;
}

ToolError Newline(NewlineRecGS& block, OpenFile& file) {
  const auto mask = static_cast<Byte>(block.enableMask);
  const bool has_table = block.numChars > 0 && block.newlineTable != nullptr;
  if (mask != 0 && (!has_table || block.numChars > file.newlines.size())) return paramRangeErr;
  file.newline_mask = mask;
  file.newlines.reset();
  if (mask == 0) return 0;
  for (const char byte : std::span(block.newlineTable, block.numChars)) {
    file.newlines[static_cast<Byte>(byte)] = true;
  }
  char start[4096];
  const ssize_t count = IsPlain(file) ? pread(file.fd, start, sizeof start, 0) : 0;
  file.has_cr = count > 0 ? memchr(start, '\r', static_cast<size_t>(count)) != nullptr
                          : IsRawTerminal(file.fd);
  return 0;
}

// A program that asks for lines ending in CR gets the host's lines in that form.
bool EndsLine(OpenFile& file, char& byte) {
  if (byte == '\r') file.has_cr = true;
  const auto is_newline = [&](Byte each) { return file.newlines[each & file.newline_mask]; };
  if (byte == '\n' && !file.has_cr && !is_newline('\n') && is_newline('\r')) byte = '\r';
  return is_newline(static_cast<Byte>(byte));
}

// What follows the line is left to be read: a file takes it back, and anything else is never asked
// for it.
ssize_t ReadThroughNewline(OpenFile& file, std::span<char> buffer) {
  constexpr size_t kStep = 256;
  size_t done = 0;
  while (done < buffer.size()) {
    char bytes[kStep];
    const ssize_t count =
        read(file.fd, bytes, IsPlain(file) ? std::min(kStep, buffer.size() - done) : 1);
    if (count <= 0) return done > 0 ? static_cast<ssize_t>(done) : count;
    for (ssize_t at = 0; at < count; ++at) {
      if (!EndsLine(file, buffer[done++] = bytes[at])) continue;
      if (at + 1 < count && lseek(file.fd, at + 1 - count, SEEK_CUR) < 0) return -1;
      return static_cast<ssize_t>(done);
    }
  }
  return static_cast<ssize_t>(done);
}

ToolError Read(IORecGS& block, OpenFile& file) {
  block.transferCount = 0;
  if ((file.access & readEnable) == 0) return invalidAccess;
  if (block.requestCount == 0) return 0;
  if (block.dataBuffer == nullptr) return paramRangeErr;
  const ssize_t count = file.newline_mask != 0
                            ? ReadThroughNewline(file, {block.dataBuffer, block.requestCount})
                            : read(file.fd, block.dataBuffer, block.requestCount);
  if (count <= 0) return count == 0 ? eofEncountered : Check(count);
  block.transferCount = static_cast<LongWord>(count);
  return 0;
}

// A resource fork is saved at once, so that the program learns of a lack of room from the call
// that caused it. The copy is then put back as it was.
ToolError Commit(const OpenFile& file) {
  const ToolError error = file.fork_of != nullptr ? SaveResourceFork(file.fd, file.fork_of) : 0;
  if (error == 0 || ftruncate(file.fd, file.status.st_size) != 0) return error;
  if (lseek(file.fd, 0, SEEK_CUR) > file.status.st_size) lseek(file.fd, 0, SEEK_END);
  return error;
}

ToolError Write(IORecGS& block, OpenFile& file) {
  block.transferCount = 0;
  if ((file.access & writeEnable) == 0) return invalidAccess;
  if (block.requestCount == 0) return 0;
  if (block.dataBuffer == nullptr) return paramRangeErr;
  const std::string_view bytes(block.dataBuffer, block.requestCount);
  if (S_ISCHR(file.status.st_mode) && isatty(file.fd) != 0) {
    if (!WriteLines(file.fd, bytes, file.last_written)) return FromErrno(errno);
    block.transferCount = block.requestCount;
    return 0;
  }
  const size_t count = WriteBytes(file.fd, bytes);
  const ToolError error = count < bytes.size() ? FromErrno(errno) : Commit(file);
  if (error == 0 || file.fork_of == nullptr) block.transferCount = static_cast<LongWord>(count);
  return error;
}

ToolError CheckSeekable(const OpenFile& file) {
  if (IsPlain(file)) return 0;
  return S_ISDIR(file.status.st_mode) ? invalidAccess : notBlockDev;
}

ToolError FindPosition(const SetPositionRecGS& block, const OpenFile& file, off_t& position) {
  if (const ToolError error = CheckSeekable(file)) return error;
  if (block.base > markMinus) return paramRangeErr;
  const off_t mark = lseek(file.fd, 0, SEEK_CUR);
  const off_t distance = block.displacement;
  const off_t positions[] = {distance, file.status.st_size - distance, mark + distance,
                             mark - distance};
  position = positions[block.base];
  return position < 0 ? outOfRange : 0;
}

ToolError SetMark(SetPositionRecGS& block, OpenFile& file) {
  off_t mark = 0;
  if (const ToolError error = FindPosition(block, file, mark)) return error;
  return mark > file.status.st_size ? outOfRange : Check(lseek(file.fd, mark, SEEK_SET));
}

ToolError SetEof(SetPositionRecGS& block, OpenFile& file) {
  off_t end = 0;
  if (const ToolError error = FindPosition(block, file, end)) return error;
  if ((file.access & writeEnable) == 0) return invalidAccess;
  if (const ToolError error = Check(ftruncate(file.fd, end))) return error;
  if (lseek(file.fd, 0, SEEK_CUR) > end) lseek(file.fd, end, SEEK_SET);
  return Commit(file);
}

ToolError GetMark(PositionRecGS& block, OpenFile& file) {
  if (const ToolError error = CheckSeekable(file)) return error;
  const off_t mark = lseek(file.fd, 0, SEEK_CUR);
  if (mark > UINT_MAX) return outOfRange;
  block.position = static_cast<LongWord>(mark);
  return 0;
}

ToolError GetEof(EOFRecGS& block, OpenFile& file) {
  if (CheckSeekable(file) == notBlockDev) return notBlockDev;
  if (file.status.st_size > UINT_MAX) return outOfRange;
  block.eof = static_cast<LongWord>(file.status.st_size);
  return 0;
}

constexpr Call kTransferTable[] = {
    Counted<OnFile<IORecGS, Read>>(kRead, 4, 5),
    Counted<OnFile<IORecGS, Write>>(kWrite, 4, 5),
    Counted<OnFile<NewlineRecGS, Newline>>(kNewline, 4, 4),
    Counted<OnFile<SetPositionRecGS, SetMark>>(kSetMark, 3, 3),
    Counted<OnFile<SetPositionRecGS, SetEof>>(kSetEof, 3, 3),
    Counted<OnFile<PositionRecGS, GetMark>>(kGetMark, 2, 2),
    Counted<OnFile<EOFRecGS, GetEof>>(kGetEof, 2, 2),
};

}  // namespace

extern const Calls kTransferCalls = kTransferTable;

}  // namespace gno::compat

// What GS/OS knows of a file, read from and written to the host's.
#pragma once

#include "compat/runtime/gsos/call.h"

namespace gno::compat {

// Every field but pCount, pathname and optionList is used.
using FileInfo = FileInfoRecGS;

inline constexpr Word kUnlocked = readEnable | writeEnable | renameEnable | destroyEnable;
inline constexpr Word kVolumeDirectory = 0x0F;  // A storage type.

// On failure errno tells more. A link that leads nowhere is described itself.
ToolError ReadFileInfo(const char* path, FileInfo& info);

// Sets the access, the types and the dates. A blank date means now.
ToolError WriteFileInfo(const char* path, const FileInfo& wanted);

// Clears backupNeeded until the file next changes.
ToolError MarkBackedUp(const char* path);

// OpenRecGS and FileInfoRecGS end alike, from `access` on.
template <typename Record>
void PutFileInfo(Record& block, int access_field, const FileInfo& info) {
  Results(block.pCount, access_field)
      .Put(block.access, info.access)
      .Put(block.fileType, info.fileType)
      .Put(block.auxType, info.auxType)
      .Put(block.storageType, info.storageType)
      .Put(block.createDateTime, info.createDateTime)
      .Put(block.modDateTime, info.modDateTime)
      .PutOptions(block.optionList)
      .Put(block.eof, info.eof)
      .Put(block.blocksUsed, info.blocksUsed)
      .Put(block.resourceEOF, info.resourceEOF)
      .Put(block.resourceBlocks, info.resourceBlocks);
}

// The nearest number that a LongWord holds.
LongWord Saturated(unsigned long long count);

}  // namespace gno::compat

// How a call reaches its code. A program gives PDosInt a number and a parameter block; each file
// that answers calls lists them in a table, and dispatch.cpp knows the tables.
#pragma once

#include <span>

#include "compat/include/gno-cc/gsos_records.h"
#include "compat/runtime/gsos/errors.h"

namespace gno::compat {

// The class 1 calls. Each ProDOS 16 call has the low byte of its twin here.
enum GsosCall : Word {
  kCreate = 0x2001,
  kDestroy,
  kOsShutDown,
  kChangePath,
  kSetFileInfo,
  kGetFileInfo,
  kJudgeName,
  kVolume,
  kSetPrefix,
  kGetPrefix,
  kClearBackup,
  kSetSysPrefs,
  kNull,
  kExpandPath,
  kGetSysPrefs,
  kOpen,
  kNewline,
  kRead,
  kWrite,
  kClose,
  kFlush,
  kSetMark,
  kGetMark,
  kSetEof,
  kGetEof,
  kSetLevel,
  kGetLevel,
  kGetDirEntry,
  kBeginSession,
  kEndSession,
  kSessionStatus,
  kGetDevNumber,
  kGetLastDevice,
  kReadBlock,
  kWriteBlock,
  kFormat,
  kEraseDisk,
  kResetCache,
  kGetName,
  kGetBootVol,
  kQuit,
  kGetVersion,
  kGetFstInfo,
  kDInfo,
  kDStatus,
  kDControl,
  kDRead,
  kDWrite,
  kBindInt,
  kUnbindInt,
  kFstSpecific,
  kAddNotifyProc,
  kDelNotifyProc,
  kDRename,
  kGetStdRefNum,
  kGetRefNum,
  kGetRefInfo,
  kSetStdRefNum
};

// Becomes a reference to whichever record a handler takes.
struct AnyBlock {
  void* address;

  template <typename Record>
  operator Record&() const {
    return *static_cast<Record*>(address);
  }
};

struct Call {
  Word number;
  ToolError (*answer)(AnyBlock);
  bool has_count;
  Word fewest;  // The range of pCount.
  Word most;
};

template <auto kHandler>
constexpr Call Counted(int number, Word fewest, Word most) {
  return {static_cast<Word>(number), [](AnyBlock block) { return kHandler(block); }, true, fewest,
          most};
}

template <auto kHandler>
constexpr Call Uncounted(int number) {
  return {static_cast<Word>(number), [](AnyBlock block) { return kHandler(block); }, false, 0, 0};
}

// The handler of a call that has only one answer on this host.
template <ToolError kAnswer>
ToolError Always(AnyBlock /*block*/) {
  return kAnswer;
}

using Calls = std::span<const Call>;

ToolError Dispatch(int number, void* block);

// Fills a block's fields in order, and leaves alone those past its pCount: the program may have
// no room for them.
class Results {
 public:
  // The first field after pCount is number 1.
  Results(int count, int first_field) : left_(count - first_field + 1) {}

  template <typename Field, typename Value>
  Results& Put(Field& field, const Value& value) {
    if (left_-- > 0) field = static_cast<Field>(value);
    return *this;
  }

  // The file system's private list. Here it holds only that system's number.
  Results& PutOptions(ResultBuf255Ptr const& list);

 private:
  int left_;
};

}  // namespace gno::compat

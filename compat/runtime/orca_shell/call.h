// The ORCA shell's calls. Each has an old form, and a newer one whose block has a pCount.
#pragma once

#include "compat/include/gno-cc/shell_records.h"
#include "compat/runtime/gsos/call.h"

namespace gno::compat {

enum ShellCall : Word {
  kGetLInfo = 0x101,
  kSetLInfo,
  kGetLang,
  kSetLang,
  kPrintError,
  kSetVariable,
  kShellVersion,
  kReadIndexed,
  kInitWildcard,
  kNextWildcard,
  kReadVariable,
  kExecute = 0x10D,
  kFastFile,
  kDirection,
  kRedirect,
  kStop = 0x113,
  kExpandDevices,
  kUnsetVariable,
  kExport,
  kPopVariables,
  kPushVariables,
  kSetStopFlag,
  kConsoleOut,
  kKeyPress = 0x11E,
  kReadKey
};

template <auto kHandler>
constexpr Call Newer(ShellCall call, Word fewest, Word most) {
  return Counted<kHandler>(call + 0x40, fewest, most);
}

// For a call whose newer block is the old one, all words, behind the count.
template <auto kHandler>
ToolError PastCount(Word& count) {
  return kHandler(AnyBlock{&count + 1});
}

}  // namespace gno::compat

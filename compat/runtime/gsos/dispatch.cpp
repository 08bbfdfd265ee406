// The one door to GS/OS and the ORCA shell.
#include <cerrno>

#include "compat/runtime/entry.h"
#include "compat/runtime/gsos/call.h"
#include "compat/runtime/gsos/strings.h"

namespace gno::compat {

extern const Calls kNamedFileCalls, kPathCalls, kReferenceCalls, kTransferCalls, kDirectoryCalls,
    kDeviceCalls, kSystemCalls, kProdosCalls, kVariableCalls, kWildcardCalls, kStandardIoCalls,
    kCommandCalls, kFastFileCalls;

namespace {

const Call* Find(int number) {
  for (const Calls table :
       {kTransferCalls, kReferenceCalls, kNamedFileCalls, kPathCalls, kDirectoryCalls, kDeviceCalls,
        kSystemCalls, kProdosCalls, kVariableCalls, kWildcardCalls, kStandardIoCalls, kCommandCalls,
        kFastFileCalls}) {
    for (const Call& call : table) {
      if (call.number == number) return &call;
    }
  }
  return nullptr;
}

}  // namespace

ToolError Dispatch(int number, void* block) {
  const Call* const call = Find(number);
  if (call == nullptr) return badSystemCall;
  // A call that needs nothing is often given a null pointer, where an IIgs had memory to read.
  void* zeros[16] = {};
  if (block == nullptr) block = zeros;
  if (call->has_count) {
    const Word count = *static_cast<Word*>(block);
    if (count < call->fewest || count > call->most) return invalidPcount;
  }
  return call->answer({block});
}

Results& Results::PutOptions(ResultBuf255Ptr const& list) {
  // Programs that want no list pass one with no room, and expect no error.
  if (left_-- > 0) static_cast<void>(PutResult(list, std::string_view("\x01\x00", 2)));
  return *this;
}

GNOCC_ENTRY void PDosInt(unsigned number, void* block) {
  const int caller_errno = errno;
  _toolErr = Dispatch(static_cast<Word>(number), block);
  errno = caller_errno;
}

}  // namespace gno::compat

// POSIX has no child that its parent cannot see.
#include "posix/helper_process.h"

namespace gno::posix {

bool HelpersAreAvailable() { return false; }
Result<ChildEvent> RunHelper(int (* /*body*/)(void*), void* /*argument*/) { return Error{ENOSYS}; }
void ReapHelper(Pid /*helper*/) {}
ChildEvent OldestHelper() { return {}; }
Status SetHelperNote(Pid /*helper*/, int /*note*/) { return Error{ESRCH}; }
Result<int> HelperNote(Pid /*helper*/) { return Error{ESRCH}; }

}  // namespace gno::posix

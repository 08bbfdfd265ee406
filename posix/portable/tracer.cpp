// POSIX gives no process a hold on another's calls.
#include "posix/tracer.h"

namespace gno::posix {

Status CheckTracing() { return Error{ENOSYS}; }
Result<std::unique_ptr<Tracer>> Trace(Pid /*descendant*/) { return Error{ENOSYS}; }
Status SubmitToTracing() { return Error{ENOSYS}; }

}  // namespace gno::posix

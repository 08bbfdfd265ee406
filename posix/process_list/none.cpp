// A host with no list of processes.
#include "posix/process_list.h"
#include "posix/supervision.h"

namespace gno::posix {

Result<ProcessInfo> InspectProcess(Pid /*pid*/) { return Error{ENOSYS}; }
Result<bool> IsAnyonesTerminal(Fd /*tty*/) { return Error{ENOSYS}; }
Result<int> DescriptorTableSize() { return Error{ENOSYS}; }
Result<int> LastSignalOf(Pid /*pid*/) { return Error{ENOSYS}; }

ProcessList::ProcessList(std::optional<Sid> session) : session_(session), status_(Error{ENOSYS}) {}

std::optional<ProcessInfo> ProcessList::Next() { return std::nullopt; }

}  // namespace gno::posix

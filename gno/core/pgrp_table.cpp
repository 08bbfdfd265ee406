// Processes fork, exec and die without telling the library, so the counts come from the host.
#include <algorithm>

#include "gno/core/calls.h"
#include "gno/core/unowned_terminal.h"
#include "posix/mapping.h"
#include "posix/process_list.h"
#include "posix/terminal.h"

namespace gno::core {

using posix::Result;
using posix::Status;

namespace {

// A table that grows. It keeps off the heap: a thread that was interrupted inside malloc may be
// waiting, in its handler, for this call to end.
class Census {
 public:
  Status Count(posix::Pgid group, Holder holder) {
    if (table().Add(group, holder)) return {};
    const std::span<char> full = memory_.bytes();
    Result<posix::Mapping> larger =
        posix::Mapping::Private(std::max(256 * sizeof(gno_pgrp), 2 * full.size()));
    if (!larger.ok()) return posix::Error{ENOMEM};
    std::ranges::copy(full, larger->bytes().begin());
    memory_ = *std::move(larger);
    return Count(group, holder);
  }

  GroupTable table() const {
    const std::span<char> bytes = memory_.bytes();
    return GroupTable({reinterpret_cast<gno_pgrp*>(bytes.data()), bytes.size() / sizeof(gno_pgrp)});
  }

 private:
  posix::Mapping memory_;
};

Status CountSession(posix::Fd tty, Census& census) {
  const Result<posix::Sid> session = posix::Tcgetsid(tty);
  if (!session.ok()) return session;
  const Result<posix::Pgid> foreground = posix::Tcgetpgrp(tty);
  if (!foreground.ok()) return foreground;
  Status counted = census.Count(*foreground, Holder::kTerminal);
  posix::ProcessList processes(*session);
  while (counted.ok()) {
    const std::optional<posix::ProcessInfo> process = processes.Next();
    if (!process) return processes.status();
    if (process->live()) counted = census.Count(process->group, Holder::kProcess);
  }
  return counted;
}

}  // namespace

Result<int> PgrpTable(Call& call, std::span<gno_pgrp> rows) {
  const Result<Ownership> owner = call.FindOwnership();
  if (!owner.ok()) return owner.error();
  Census census;
  const Status counted =
      *owner == Ownership::kNoSession ? ConfirmUnowned(call) : CountSession(call.tty(), census);
  if (!counted.ok()) return counted.error();
  const std::span<const gno_pgrp> groups = census.table().rows();
  std::copy_n(groups.begin(), std::min(groups.size(), rows.size()), rows.begin());
  return static_cast<int>(groups.size());
}

}  // namespace gno::core

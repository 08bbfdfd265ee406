// Processes fork, exec and die without telling the library, so the counts come from the host.
#include <algorithm>
#include <cstdlib>

#include "gno/core/calls.h"
#include "gno/core/unowned_terminal.h"
#include "posix/linux/process_list.h"
#include "posix/terminal.h"

namespace gno::core {

using posix::Result;
using posix::Status;

namespace {

// A table that grows. It uses libc's heap, since libgno does without the C++ one.
class Census {
 public:
  Census() = default;
  Census(const Census&) = delete;
  Census& operator=(const Census&) = delete;
  ~Census() { std::free(storage_.data()); }

  Status Count(posix::Pgid group, Holder holder) {
    if (table().Add(group, holder)) return {};
    const size_t capacity = std::max<size_t>(16, 2 * storage_.size());
    auto* const larger = static_cast<gno_pgrp*>(std::calloc(capacity, sizeof(gno_pgrp)));
    if (larger == nullptr) return posix::Error{ENOMEM};
    std::copy(storage_.begin(), storage_.end(), larger);
    std::free(storage_.data());
    storage_ = {larger, capacity};
    return Count(group, holder);
  }

  GroupTable table() const { return GroupTable(storage_); }

 private:
  std::span<gno_pgrp> storage_;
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

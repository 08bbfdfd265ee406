// Processes fork, exec and die without telling the library, so the counts come from the host.
#include <sys/mman.h>

#include <algorithm>

#include "gno/core/calls.h"
#include "gno/core/unowned_terminal.h"
#include "posix/linux/process_list.h"
#include "posix/terminal.h"

namespace gno::core {

using posix::Result;
using posix::Status;

namespace {

// A table that grows. It keeps off the heap: a thread that was interrupted inside malloc may be
// waiting, in its handler, for this call to end.
class Census {
 public:
  Census() = default;
  Census(const Census&) = delete;
  Census& operator=(const Census&) = delete;
  ~Census() { Unmap(); }

  Status Count(posix::Pgid group, Holder holder) {
    if (table().Add(group, holder)) return {};
    const size_t capacity = std::max<size_t>(256, 2 * storage_.size());
    void* const pages = mmap(nullptr, capacity * sizeof(gno_pgrp), PROT_READ | PROT_WRITE,
                             MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (pages == MAP_FAILED) return posix::Error{ENOMEM};
    const std::span<gno_pgrp> larger(static_cast<gno_pgrp*>(pages), capacity);
    std::copy(storage_.begin(), storage_.end(), larger.begin());
    Unmap();
    storage_ = larger;
    return Count(group, holder);
  }

  GroupTable table() const { return GroupTable(storage_); }

 private:
  void Unmap() {
    if (!storage_.empty()) munmap(storage_.data(), storage_.size_bytes());
  }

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

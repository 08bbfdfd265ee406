#include <new>

#include "gno/shell/execution/interpreter.h"
#include "gno/shell/syntax/stack_guard.h"

namespace gno::shell {

int RunList(Shell& shell, const CommandList& list, Context context) try {
  if (StackGuard::IsLow()) return shell.last_status = shell.Abort("%s", StackGuard::Complaint());
  int status = 0;
  for (const AndOrList& item : list.items) {
    if (shell.unwinding.active() || shell.options.noexec) break;
    status =
        item.background
            ? StartInBackground(shell, item, context)
            : RunAndOrList(shell, item, &item == &list.items.back() ? context : context.NotLast());
  }
  return status;
} catch (const std::bad_alloc&) {
  return shell.last_status = AbortForMemory(shell);
}

int RunAndOrList(Shell& shell, const AndOrList& list, Context context) {
  int status = RunPipeline(shell, list.first, list.rest.empty() ? context : context.Tested());
  for (const AndOrList::Link& link : list.rest) {
    if (shell.unwinding.active()) break;
    if ((status == 0) != (link.connector == Connector::kAnd)) continue;
    status =
        RunPipeline(shell, link.pipeline, &link == &list.rest.back() ? context : context.Tested());
  }
  return status;
}

int AbortForMemory(Shell& shell) {
  shell.spare_memory = {};
  try {
    return shell.Abort("out of memory");
  } catch (const std::bad_alloc&) {
    Tell("gnosh: out of memory\n");  // There is not even room to say where.
    shell.unwinding = {Unwinding::Reason::kAbort};
    return kStatusError;
  }
}

}  // namespace gno::shell

// Redirections, and undoing those that apply to the shell itself.
#pragma once

#include <span>
#include <vector>

#include "absl/status/status.h"
#include "gno/shell/expansion/expander.h"
#include "gno/shell/jobs/program.h"
#include "gno/shell/shell.h"
#include "gno/shell/syntax/ast.h"

namespace gno::shell {

struct ExpandedRedirections {
  absl::Status Expand(const Shell& shell, const Expander& expander,
                      std::span<const Redirection> redirections);

  std::vector<FdChange> changes;
  std::vector<posix::UniqueFd> documents;  // Some of the changes copy these.
};

// Puts the shell's descriptors back when it goes.
class ScopedRedirections {
 public:
  explicit ScopedRedirections(Shell& shell) : shell_(shell), first_(shell.saved_fds.size()) {}
  ScopedRedirections(const ScopedRedirections&) = delete;
  ScopedRedirections& operator=(const ScopedRedirections&) = delete;
  ~ScopedRedirections() {
    if (shell_.saved_fds.size() > first_) Undo();
  }

  // False if one fails, with a complaint, or is interrupted.
  [[nodiscard]] bool Apply(std::span<const FdChange> changes);
  // Makes the changes last.
  void Keep();
  // Where what `fd` was before the changes is now.
  posix::Fd Original(posix::Fd fd) const;

 private:
  void Undo();

  Shell& shell_;
  size_t first_;
};

}  // namespace gno::shell

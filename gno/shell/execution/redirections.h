// Redirections, and undoing those that apply to the shell itself.
#pragma once

#include <span>
#include <vector>

#include "absl/status/statusor.h"
#include "gno/shell/jobs/program.h"
#include "gno/shell/shell.h"
#include "gno/shell/syntax/ast.h"

namespace gno::shell {

absl::StatusOr<std::vector<FdChange>> ExpandRedirections(const Expander& expander,
                                                         std::span<const Redirection> redirections);

// Puts the shell's descriptors back when it goes.
class ScopedRedirections {
 public:
  explicit ScopedRedirections(Shell& shell) : shell_(shell), first_(shell.saved_fds.size()) {}
  ScopedRedirections(const ScopedRedirections&) = delete;
  ScopedRedirections& operator=(const ScopedRedirections&) = delete;
  ~ScopedRedirections();

  // False, after a complaint, if one fails.
  [[nodiscard]] bool Apply(std::span<const FdChange> changes);
  // Makes the changes last, for `exec`.
  void Keep();

 private:
  Shell& shell_;
  size_t first_;
};

}  // namespace gno::shell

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

// A command's redirections, each as a change to a descriptor. As in dash, names are expanded first,
// and a here-document when its turn comes; an error there fails only the redirection.
class ExpandedRedirections {
 public:
  ExpandedRedirections(const Shell& shell, const Expander& expander,
                       std::span<const Redirection> redirections)
      : shell_(shell), expander_(expander), redirections_(redirections) {}

  absl::Status ExpandNames();
  absl::Status StoreDocument(std::size_t index);
  // Stores every one out of turn. False if that could be noticed: one fails, or has an effect.
  [[nodiscard]] bool StoreDocumentsAhead();

  std::vector<FdChange> changes;

 private:
  const Shell& shell_;
  const Expander& expander_;
  std::span<const Redirection> redirections_;
  std::vector<posix::UniqueFd> documents_;  // Some of the changes copy these.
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

  // Makes the changes, and leaves none. False if one fails, with a complaint, or is interrupted.
  [[nodiscard]] bool Apply(ExpandedRedirections& redirections);
  // Makes the changes last.
  void Keep();
  // Where what `fd` was before the changes is now.
  posix::Fd Original(posix::Fd fd) const;

 private:
  bool Apply(const FdChange& change);
  void Undo();

  Shell& shell_;
  size_t first_;
};

}  // namespace gno::shell

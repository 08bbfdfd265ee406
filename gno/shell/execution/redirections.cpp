#include "gno/shell/execution/redirections.h"

#include "absl/strings/ascii.h"
#include "gno/shell/private_fd.h"

namespace gno::shell {
namespace {

absl::StatusOr<FdChange> ToChange(const Redirection& redirection, std::string word) {
  const posix::Fd target(redirection.descriptor);
  const auto open = [&](int flags) {
    return FdChange{FdChange::Kind::kOpen, target, {}, std::move(word), flags};
  };
  switch (redirection.kind) {
    case RedirectionKind::kRead:
      return open(O_RDONLY);
    case RedirectionKind::kWrite:
      return open(O_WRONLY | O_CREAT | O_TRUNC);
    case RedirectionKind::kAppend:
      return open(O_WRONLY | O_CREAT | O_APPEND);
    case RedirectionKind::kDuplicate:
      break;
  }
  if (word == "-") return FdChange{FdChange::Kind::kClose, target};
  if (word.size() != 1 || !absl::ascii_isdigit(static_cast<unsigned char>(word[0]))) {
    return absl::InvalidArgumentError(word + ": a descriptor must be one digit, or - to close it");
  }
  return FdChange{FdChange::Kind::kDuplicate, target, posix::Fd(word[0] - '0')};
}

}  // namespace

absl::StatusOr<std::vector<FdChange>> ExpandRedirections(
    const Expander& expander, std::span<const Redirection> redirections) {
  std::vector<FdChange> changes;
  for (const Redirection& redirection : redirections) {
    absl::StatusOr<std::string> word = expander.ExpandRedirectionTarget(redirection.target);
    if (!word.ok()) return word.status();
    absl::StatusOr<FdChange> change = ToChange(redirection, *std::move(word));
    if (!change.ok()) return change.status();
    changes.push_back(*std::move(change));
  }
  return changes;
}

ScopedRedirections::~ScopedRedirections() {
  for (; shell_.saved_fds.size() > first_; shell_.saved_fds.pop_back()) {
    const SavedFd& saved = shell_.saved_fds.back();
    if (!saved.copy.valid()) {
      posix::Close(saved.target);
    } else if (const posix::Status put = posix::Dup2(saved.copy.get(), saved.target); !put.ok()) {
      shell_.Complain("cannot restore descriptor %d: %s", saved.target.value(),
                      put.error().Describe());
    }
  }
}

void ScopedRedirections::Keep() {
  shell_.saved_fds.resize(first_);
  shell_.redirected_for_good = true;
}

bool ScopedRedirections::Apply(std::span<const FdChange> changes) {
  for (const FdChange& change : changes) {
    posix::Result<posix::UniqueFd> copy = posix::DupAtLeast(change.target, kFirstPrivateFd);
    if (!copy.ok() && !copy.Is(EBADF)) {
      shell_.Complain("cannot save descriptor %d: %s", change.target.value(),
                      copy.error().Describe());
      return false;
    }
    shell_.saved_fds.push_back({change.target, *std::move(copy)});
    // Opening a FIFO can take for ever, so ^C and a hangup must be able to end it.
    posix::Status applied = change.Apply();
    while (applied.Is(EINTR) && (Signals::Noted() & kEndingSignals).empty()) {
      applied = change.Apply();
    }
    if (!applied.ok()) {
      shell_.Complain("%s", change.DescribeFailure(applied.error()).view());
      return false;
    }
  }
  return true;
}

}  // namespace gno::shell

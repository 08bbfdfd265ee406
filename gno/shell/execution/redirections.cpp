#include "gno/shell/execution/redirections.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <climits>

#include "gno/shell/failure.h"
#include "gno/shell/file_size_limit.h"
#include "gno/shell/private_fd.h"
#include "gno/shell/syntax/words.h"
#include "posix/input.h"
#include "posix/scratch_file.h"

namespace gno::shell {
namespace {

// EAGAIN if the text does not fit.
posix::Result<posix::UniqueFd> PipeHolding(std::string_view text) {
  const posix::Result<posix::PipeEnds> pipe = posix::Pipe();
  if (!pipe.ok()) return pipe.error();
  const int input = pipe->write.get().value();
  if (text.size() > PIPE_BUF && fcntl(input, F_SETFL, O_NONBLOCK) != 0) return posix::Error{errno};
  if (write(input, text.data(), text.size()) != std::ssize(text)) return posix::Error{EAGAIN};
  return posix::DupAtLeast(pipe->read.get(), kFirstPrivateFd);
}

// All of the text is written before the command starts. So there is no writer to be stopped or
// left behind, and a job that never reads holds nobody up.
posix::Result<posix::UniqueFd> OpenDocument(std::string_view text, const Variables& variables) {
  posix::Result<posix::UniqueFd> pipe = PipeHolding(text);
  if (!pipe.Is(EAGAIN)) return pipe;
  const SurvivingFileSizeLimit surviving;
  const std::string directory(variables.Get("TMPDIR").value_or(""));
  const auto file = posix::OpenScratchFile(directory.empty() ? "/tmp" : directory.c_str());
  posix::Status ready = file.ok() ? posix::WriteAll(file->get(), text) : file.status();
  if (ready.ok()) ready = posix::SeekBy(file->get(), -static_cast<off_t>(text.size()));
  return ready.ok() ? posix::DupAtLeast(file->get(), kFirstPrivateFd) : ready.error();
}

int OpenFlags(RedirectionKind kind, const std::string& path, const Options& options) {
  if (kind == RedirectionKind::kRead) return O_RDONLY;
  if (kind == RedirectionKind::kReadWrite) return O_RDWR | O_CREAT;
  if (kind == RedirectionKind::kAppend) return O_WRONLY | O_CREAT | O_APPEND;
  if (kind == RedirectionKind::kOverwrite || !options.noclobber)
    return O_WRONLY | O_CREAT | O_TRUNC;
  // `set -C` guards only regular files.
  struct stat status {};
  const bool is_special = stat(path.c_str(), &status) == 0 && !S_ISREG(status.st_mode);
  return is_special ? O_WRONLY : O_WRONLY | O_CREAT | O_EXCL;
}

bool IsDocument(const Redirection& redirection) {
  return redirection.kind == RedirectionKind::kHereDocument;
}

}  // namespace

absl::Status ExpandedRedirections::ExpandNames() {
  using Kind = FdChange::Kind;
  for (const Redirection& redirection : redirections_) {
    const posix::Fd target(redirection.descriptor);
    if (IsDocument(redirection)) {
      changes.push_back({Kind::kDuplicate, target});
      continue;
    }
    absl::StatusOr<std::string> word = expander_.ExpandText(*redirection.target);
    if (!word.ok()) return word.status();
    if (redirection.kind != RedirectionKind::kDuplicate) {
      const int flags = OpenFlags(redirection.kind, *word, shell_.options);
      changes.push_back({Kind::kOpen, target, {}, *std::move(word), flags});
    } else if (*word == "-") {
      changes.push_back({Kind::kClose, target});
    } else if (word->size() == 1 && IsDigit(word->front())) {
      changes.push_back({Kind::kDuplicate, target, posix::Fd(word->front() - '0')});
    } else {
      return absl::InvalidArgumentError(*word +
                                        ": a descriptor must be one digit, or - to close it");
    }
  }
  return absl::OkStatus();
}

absl::Status ExpandedRedirections::StoreDocument(std::size_t index) {
  if (!IsDocument(redirections_[index])) return absl::OkStatus();
  const absl::StatusOr<std::string> text = expander_.ExpandText(*redirections_[index].target);
  if (!text.ok()) return text.status();
  posix::Result<posix::UniqueFd> document = OpenDocument(*text, shell_.variables);
  if (!document.ok()) return Failure("cannot store a here-document", document.error());
  changes[index].source = documents_.emplace_back(*std::move(document)).get();
  return absl::OkStatus();
}

bool ExpandedRedirections::StoreDocumentsAhead() {
  for (std::size_t index = 0; index < changes.size(); ++index) {
    if (!IsDocument(redirections_[index])) continue;
    const Effects effects = EffectsOf(*redirections_[index].target);
    if (effects.runs_commands || effects.assigns || !StoreDocument(index).ok()) return false;
  }
  return true;
}

posix::Fd ScopedRedirections::Original(posix::Fd fd) const {
  return Unredirected(fd, std::span(shell_.saved_fds).subspan(first_));
}

void ScopedRedirections::Undo() {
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

bool ScopedRedirections::Apply(ExpandedRedirections& redirections) {
  for (std::size_t index = 0; index < redirections.changes.size(); ++index) {
    const absl::Status stored = redirections.StoreDocument(index);
    if (absl::IsCancelled(stored)) {
      shell_.Abort(stored);
    } else if (!stored.ok()) {
      shell_.Complain("%s", stored.message());
    }
    if (!stored.ok() || !Apply(redirections.changes[index])) return false;
  }
  redirections.changes.clear();
  return true;
}

bool ScopedRedirections::Apply(const FdChange& change) {
  posix::Result<posix::UniqueFd> copy = posix::DupAtLeast(change.target, kFirstPrivateFd);
  if (!copy.ok() && !copy.Is(EBADF)) {
    shell_.Complain("cannot save descriptor %d: %s", change.target.value(),
                    copy.error().Describe());
    return false;
  }
  shell_.saved_fds.push_back({change.target, *std::move(copy)});
  // Opening a FIFO can take for ever.
  posix::Status applied = change.Apply();
  while (applied.Is(EINTR) && (Signals::Noted() & shell_.signals.Interruptions()).empty()) {
    applied = change.Apply();
  }
  if (!applied.ok() && !(applied.Is(EINTR) && Signals::MustGiveUp())) {
    shell_.Complain("%s", change.DescribeFailure(applied.error()).view());
  }
  return applied.ok();
}

}  // namespace gno::shell

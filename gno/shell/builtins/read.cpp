#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>

#include "gno/shell/builtins/invocation.h"
#include "gno/shell/expansion/characters.h"
#include "gno/shell/failure.h"
#include "gno/shell/syntax/words.h"
#include "posix/input.h"
#include "posix/terminal.h"

namespace gno::shell {
namespace {

// Standard input, of which whatever follows the line is left for the next reader.
class SharedInput {
 public:
  explicit SharedInput(Shell& shell)
      : signals_(shell.signals),
        terminal_(shell.jobs.terminal()),
        interruptions_(signals_.Interruptions()) {
    struct stat status {};
    can_go_back_ = fstat(STDIN_FILENO, &status) == 0 && S_ISREG(status.st_mode);
    // Waiting first lets no signal slip in before the read. But only a read makes a terminal stop
    // a script in the background.
    waits_first_ = !can_go_back_ && signals_.CatchesAny(interruptions_) &&
                   (shell.interactive() || !posix::CheckTerminal(posix::kStdin).ok());
  }
  SharedInput(const SharedInput&) = delete;
  SharedInput& operator=(const SharedInput&) = delete;
  ~SharedInput() {
    // A regular file can always be sought.
    if (!unused_.empty())
      posix::SeekBy(posix::kStdin, -static_cast<off_t>(unused_.size())).IgnoreError();
  }

  // Empty at the end of the input, and after an error or a signal.
  std::optional<char> Next() {
    while (unused_.empty()) {
      if (!Fill()) return std::nullopt;
    }
    return std::exchange(unused_, unused_.substr(1)).front();
  }

  posix::Status status() const { return status_; }

 private:
  bool Fill() {
    if (!(Signals::Noted() & interruptions_).empty()) status_ = posix::Error{EINTR};
    if (waits_first_ && queued_ == 0) queued_ = posix::QueuedInput(posix::kStdin).value_or(0);
    if (waits_first_ && queued_ == 0)
      status_ = signals_.AwaitReadable(posix::kStdin, interruptions_);
    if (!status_.ok()) return false;
    const ssize_t size = read(STDIN_FILENO, buffer_, can_go_back_ ? sizeof buffer_ : 1);
    if (size < 0) {
      const int error = errno;
      if (error == EIO && terminal_ != nullptr && terminal_->RegainForReading()) return true;
      // Another program may have left the descriptor non-blocking.
      if (error == EAGAIN) status_ = signals_.AwaitReadable(posix::kStdin, interruptions_);
      if (error != EAGAIN && error != EINTR) status_ = posix::Error{error};
      return status_.ok();
    }
    if (queued_ > 0) --queued_;
    unused_ = {buffer_, static_cast<std::size_t>(size)};
    return size > 0;
  }

  const Signals& signals_;
  ShellTerminal* terminal_;
  posix::SignalSet interruptions_;
  bool can_go_back_ = false;
  bool waits_first_ = false;
  std::size_t queued_ = 0;
  char buffer_[512] = {};
  std::string_view unused_;
  posix::Status status_;
};

class InputLine {
 public:
  // False if the input ended first.
  bool Read(SharedInput& input, char end, const Invocation& call) {
    const bool raw = call.Has('r');
    for (bool escaped = false; const std::optional<char> byte = input.Next();) {
      const bool is_escaped =
          std::exchange(escaped, !escaped && !raw && *byte == '\\' && end != '\\');
      if (*byte == end && !is_escaped) return true;
      if (escaped || *byte == '\0' || (is_escaped && *byte == '\n')) continue;
      if (is_escaped) escapes_.push_back(text_.size());
      text_ += *byte;
    }
    return false;
  }

  // The last variable takes all that is left, unless that is a single field.
  std::string TakeField(const Separators& separators, bool is_last) {
    SkipWhite(separators);
    const std::size_t begin = next_;
    while (next_ < text_.size() && SeparatorAt(next_, separators) == 0) ++next_;
    std::size_t end = next_;
    SkipWhite(separators);
    if (next_ < text_.size()) next_ += SeparatorAt(next_, separators);
    SkipWhite(separators);
    if (is_last && next_ < text_.size()) {
      for (end = text_.size(); IsWhiteAt(end - 1, separators);) --end;
    }
    return text_.substr(begin, end - begin);
  }

 private:
  std::size_t SeparatorAt(std::size_t offset, const Separators& separators) const {
    const std::size_t length = separators.LengthAt(std::string_view(text_).substr(offset));
    return length > 0 && std::ranges::binary_search(escapes_, offset) ? 0 : length;
  }

  bool IsWhiteAt(std::size_t offset, const Separators& separators) const {
    return Separators::IsWhite(text_[offset]) && SeparatorAt(offset, separators) > 0;
  }

  void SkipWhite(const Separators& separators) {
    while (next_ < text_.size() && IsWhiteAt(next_, separators)) ++next_;
  }

  std::string text_;
  std::vector<std::size_t> escapes_;  // Where a backslash came before.
  std::size_t next_ = 0;
};

}  // namespace

int RunRead(Shell& shell, Words words) {
  std::optional<Invocation> call = ParseFlags(shell, words, "rd:p:");
  if (!call) return kStatusError;
  const Words names = call->operands;
  if (names.empty()) return UsageError(shell, words, "no variable");
  for (const std::string& name : names) {
    if (!IsName(name)) return UsageError(shell, words, name + ": not a variable name");
  }
  if (call->Has('p') && posix::CheckTerminal(posix::kStdin).ok()) Tell(call->values['p']);

  SharedInput input(shell);
  InputLine line;
  const bool complete = line.Read(input, call->Has('d') ? call->values['d'][0] : '\n', *call);
  const Separators separators(shell.variables);
  absl::Status outcome;
  for (const std::string& name : names) {
    outcome.Update(
        shell.variables.Assign(name, line.TakeField(separators, &name == &names.back())));
  }
  if (!input.status().ok() && !input.status().Is(EINTR)) {
    outcome.Update(Failure("cannot read", input.status().error()));
  }
  if (!outcome.ok()) return BuiltinError(shell, words, outcome);
  return complete ? 0 : 1;
}

}  // namespace gno::shell

#include "gno/shell/syntax/sources.h"

#include <cstddef>
#include <optional>
#include <utility>

#include "absl/strings/str_cat.h"
#include "gno/shell/failure.h"
#include "gno/shell/private_fd.h"
#include "gno/shell/syntax/script_source.h"
#include "posix/fd.h"
#include "posix/input.h"

namespace gno::shell {
namespace {

// Up to `size` bytes, or none at the end of the input.
absl::StatusOr<std::string> ReadBytes(posix::Fd fd, std::size_t size) {
  std::string bytes(size, '\0');
  posix::Result<std::size_t> count = posix::Read(fd, bytes);
  while (count.Is(EAGAIN)) {
    // Another program left the descriptor non-blocking.
    const posix::Status ready = posix::AwaitReadable(fd);
    if (!ready.ok()) return Failure("cannot read", ready.error());
    count = posix::Read(fd, bytes);
  }
  if (!count.ok()) return Failure("cannot read", count.error());
  bytes.resize(*count);
  return bytes;
}

std::optional<char> PeekAt(posix::Fd fd) {
  const posix::Result<char> byte = posix::PeekByte(fd);
  return byte.ok() ? std::optional(*byte) : std::nullopt;
}

class StringScript final : public ScriptSource {
 public:
  explicit StringScript(std::string text) : text_(std::move(text)) {}

 private:
  absl::StatusOr<std::string> ReadMore() override { return std::exchange(text_, {}); }
  std::optional<char> PeekAtMore() override { return std::nullopt; }

  std::string text_;
};

class FileScript final : public ScriptSource {
 public:
  FileScript(posix::UniqueFd file, AwaitInput await_input)
      : file_(std::move(file)), await_input_(std::move(await_input)) {}

 private:
  absl::StatusOr<std::string> ReadMore() override {
    const absl::Status ready = await_input_ ? await_input_(file_.get()) : absl::OkStatus();
    return ready.ok() ? ReadBytes(file_.get(), 8192) : ready;
  }
  std::optional<char> PeekAtMore() override { return PeekAt(file_.get()); }

  posix::UniqueFd file_;
  AwaitInput await_input_;
};

class StandardInputScript final : public ScriptSource {
 public:
  explicit StandardInputScript(AwaitInput await_input) : await_input_(std::move(await_input)) {}

  absl::StatusOr<std::string> ReadLine(LineKind kind) override {
    // Asked for each line, since `exec <file` changes the answer.
    seekable_ = posix::SeekBy(posix::kStdin, 0).ok();
    absl::StatusOr<std::string> line = ScriptSource::ReadLine(kind);
    if (const std::size_t excess = DropUnusedBytes(); excess > 0) {
      const posix::Status sought = posix::SeekBy(posix::kStdin, -static_cast<off_t>(excess));
      if (!sought.ok()) return Failure("cannot read", sought.error());
    }
    return line;
  }

 private:
  absl::StatusOr<std::string> ReadMore() override {
    if (!taken_early_.empty()) return std::exchange(taken_early_, {});
    if (seekable_) return ReadBytes(posix::kStdin, 512);
    if (await_input_) {
      if (absl::Status ready = await_input_(posix::kStdin); !ready.ok()) return ready;
    }
    // What is read from a pipe cannot be put back.
    return ReadBytes(posix::kStdin, 1);
  }

  std::optional<char> PeekAtMore() override {
    const posix::Result<char> byte = posix::PeekByte(posix::kStdin);
    if (byte.ok()) return *byte;
    // A host that cannot look into a pipe takes the byte. Only a first line that ends in a lone CR
    // can run a command that misses it.
    if (byte.Is(ENOSYS) && taken_early_.empty() &&
        posix::AwaitReadable(posix::kStdin, std::chrono::seconds(0)).value_or(false)) {
      taken_early_ = ReadBytes(posix::kStdin, 1).value_or("");
    }
    return taken_early_.empty() ? std::nullopt : std::optional(taken_early_.front());
  }

  AwaitInput await_input_;
  bool seekable_ = false;
  std::string taken_early_;
};

}  // namespace

std::unique_ptr<LineSource> StringSource(std::string text) {
  return std::make_unique<StringScript>(std::move(text));
}

absl::StatusOr<std::unique_ptr<LineSource>> FileSource(const std::string& path,
                                                       AwaitInput await_input) {
  // Opening a FIFO would otherwise wait for its writer, where nothing can interrupt it.
  auto file = OpenPrivately(path.c_str(), await_input ? O_RDONLY | O_NONBLOCK : O_RDONLY);
  if (file.ok()) return std::make_unique<FileScript>(*std::move(file), std::move(await_input));

  const std::string message = absl::StrCat("cannot open ", path, ": ", file.error().Describe());
  return file.Is(ENOENT) || file.Is(ENOTDIR) ? absl::NotFoundError(message)
                                             : absl::FailedPreconditionError(message);
}

std::unique_ptr<LineSource> StandardInputSource(AwaitInput await_input) {
  return std::make_unique<StandardInputScript>(std::move(await_input));
}

}  // namespace gno::shell

#include "posix/fd.h"

#include "posix/host_calls.h"

namespace gno::posix {

using host::Restarting;

Result<UniqueFd> Open(const char* path, int flags, mode_t mode) {
  const Result<Fd> opened =
      Restarting([&] { return host::Open(path, flags | O_CLOEXEC | O_NOCTTY, mode); });
  if (!opened.ok()) return opened.error();
  return UniqueFd(*opened);
}

Result<PipeEnds> Pipe() {
  int ends[2] = {-1, -1};
  if (const Status made = host::Pipe(ends); !made.ok()) return made.error();
  return PipeEnds{UniqueFd(Fd(ends[0])), UniqueFd(Fd(ends[1]))};
}

Result<UniqueFd> DupAtLeast(Fd fd, Fd lowest) {
  const Result<int> copy = host::Fcntl(fd, F_DUPFD_CLOEXEC, lowest.value());
  if (copy.Is(EINVAL)) return Error{EMFILE};  // The limit on descriptors is below `lowest`.
  if (!copy.ok()) return copy.error();
  return UniqueFd(Fd(*copy));
}

Status OpenAs(Fd target, const char* path, int flags) {
  const Result<Fd> opened = host::Open(path, flags | O_NOCTTY, 0666);
  if (!opened.ok() || *opened == target) return opened;
  const UniqueFd file(*opened);
  return Dup2(file.get(), target);
}

Status Dup2(Fd source, Fd target) {
  if (source == target) return host::Fcntl(source, F_SETFD, 0);
  return Restarting([&] { return host::Dup2(source, target); });
}

Result<int> AccessMode(Fd fd) {
  const Result<int> flags = host::Fcntl(fd, F_GETFL);
  if (!flags.ok()) return flags;
  return *flags & O_ACCMODE;
}

Result<size_t> Read(Fd fd, std::span<char> buffer) {
  return Restarting([&] { return host::Read(fd, buffer); });
}

Status WriteAll(Fd fd, std::string_view bytes, bool (*gives_up)()) {
  while (!bytes.empty()) {
    const Result<size_t> written = host::Write(fd, bytes);
    bytes.remove_prefix(written.value_or(0));
    // Another program may have left the descriptor non-blocking.
    const Status outcome =
        written.Is(EAGAIN)
            ? host::Await(fd, host::Readiness::kWritable, std::nullopt, std::nullopt).status()
            : written.status();
    if (!outcome.ok() && !outcome.Is(EINTR)) return outcome;
    if (!bytes.empty() && gives_up != nullptr && gives_up()) return Error{EINTR};
  }
  return {};
}

}  // namespace gno::posix

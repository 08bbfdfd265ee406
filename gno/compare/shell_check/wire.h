// Fixed-size messages between processes of one program.
#pragma once

#include <sys/socket.h>
#include <sys/un.h>

#include <optional>
#include <string>
#include <type_traits>

#include "posix/fd.h"

namespace gno::compare::shell_check {

// A receiver that has gone is noticed in other ways.
template <typename Message>
void Send(posix::Fd fd, const Message& message) {
  static_assert(std::is_trivially_copyable_v<Message>);
  posix::WriteAll(fd, {reinterpret_cast<const char*>(&message), sizeof message}).IgnoreError();
}

// Empty at the end of the input. Messages are small enough to arrive whole.
template <typename Message>
std::optional<Message> Receive(posix::Fd fd) {
  Message message{};
  const auto size = posix::Read(fd, {reinterpret_cast<char*>(&message), sizeof message});
  return size.value_or(0) == sizeof message ? std::optional(message) : std::nullopt;
}

inline std::string ReadToEnd(posix::Fd fd) {
  std::string bytes;
  char buffer[4096];
  while (const size_t size = posix::Read(fd, buffer).value_or(0)) bytes.append(buffer, size);
  return bytes;
}

// `join` is bind or connect.
inline posix::Result<posix::UniqueFd> SocketAt(const std::string& path,
                                               int (*join)(int, const sockaddr*, socklen_t)) {
  sockaddr_un address{};
  address.sun_family = AF_UNIX;
  if (path.size() >= sizeof address.sun_path) return posix::Error{ENAMETOOLONG};
  path.copy(address.sun_path, path.size());
  posix::UniqueFd end(posix::Fd(socket(AF_UNIX, SOCK_STREAM, 0)));
  if (!end.valid() || fcntl(end.get().value(), F_SETFD, FD_CLOEXEC) != 0 ||
      join(end.get().value(), reinterpret_cast<const sockaddr*>(&address), sizeof address) != 0) {
    return posix::Error{errno};
  }
  return end;
}

}  // namespace gno::compare::shell_check

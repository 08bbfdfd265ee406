#include "compat/runtime/terminal/console.h"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <utility>

namespace gno::compat {
namespace {

constinit std::optional<char> peeked;

bool TranslatesNothing(int fd) {
  termios modes{};
  constexpr tcflag_t kNewlines = OPOST | ONLCR;
  return tcgetattr(fd, &modes) == 0 && (modes.c_oflag & kNewlines) != kNewlines;
}

}  // namespace

size_t WriteBytes(int fd, std::string_view bytes) {
  size_t done = 0;
  while (done < bytes.size()) {
    const ssize_t count = write(fd, bytes.data() + done, bytes.size() - done);
    if (count < 0 && errno != EINTR) break;
    if (count > 0) done += static_cast<size_t>(count);
  }
  return done;
}

bool WriteLines(int fd, std::string_view text, char& last) {
  if (text.empty()) return true;
  if (text.find_first_of("\r\n") == text.npos || TranslatesNothing(fd)) {
    last = '\0';
    return WriteBytes(fd, text) == text.size();
  }
  char buffer[1024];
  size_t size = 0;
  for (const char byte : text) {
    const bool ends_line = byte == '\r' || byte == '\n';
    const bool ends_pair = ends_line && last != '\0' && byte != last;
    last = ends_line && !ends_pair ? byte : '\0';
    if (!ends_pair) buffer[size++] = ends_line ? '\n' : byte;
    if (size == sizeof buffer && WriteBytes(fd, {buffer, std::exchange(size, 0)}) < sizeof buffer) {
      return false;
    }
  }
  return WriteBytes(fd, {buffer, size}) == size;
}

bool IsRawTerminal(int fd) {
  termios modes{};
  return tcgetattr(fd, &modes) == 0 && (modes.c_iflag & ICRNL) == 0;
}

Keyboard::Keyboard(int fd) : fd_(fd) { Borrow(); }

Keyboard::~Keyboard() { Restore(); }

// Signals are off so that none can end or stop the program with the terminal in this state.
void Keyboard::Borrow() {
  if (tcgetattr(fd_, &modes_) != 0 || (modes_.c_lflag & ICANON) == 0) return;
  termios keys = modes_;
  keys.c_lflag &= ~tcflag_t{ICANON | ECHO | ISIG};
  keys.c_cc[VMIN] = 1;
  keys.c_cc[VTIME] = 0;
  is_borrowed_ = tcsetattr(fd_, TCSANOW, &keys) == 0;
}

void Keyboard::Restore() {
  if (std::exchange(is_borrowed_, false)) tcsetattr(fd_, TCSANOW, &modes_);
}

int Keyboard::SignalFor(char key) const {
  const auto code = static_cast<cc_t>(key);
  if (!is_borrowed_ || (modes_.c_lflag & ISIG) == 0 || code == _POSIX_VDISABLE) return 0;
  if (code == modes_.c_cc[VINTR]) return SIGINT;
  if (code == modes_.c_cc[VQUIT]) return SIGQUIT;
  return code == modes_.c_cc[VSUSP] ? SIGTSTP : 0;
}

std::optional<char> Keyboard::Next(int timeout_ms) {
  while (true) {
    pollfd waiting{fd_, POLLIN, 0};
    if (timeout_ms >= 0 && poll(&waiting, 1, timeout_ms) <= 0) return std::nullopt;
    char key = '\0';
    const ssize_t count = read(fd_, &key, 1);
    if (count < 0 && errno == EINTR) continue;
    if (count <= 0 || (is_borrowed_ && key == static_cast<char>(modes_.c_cc[VEOF]))) {
      return std::nullopt;
    }
    const int signal = SignalFor(key);
    if (signal == 0) return key == '\n' && !IsRawTerminal(fd_) ? '\r' : key;
    Restore();
    if (const pid_t group = tcgetpgrp(fd_); group > 0) killpg(group, signal);
    Borrow();
  }
}

std::optional<char> Keyboard::Read() {
  return peeked ? std::exchange(peeked, std::nullopt) : Next(-1);
}

std::optional<char> Keyboard::Peek() {
  if (!peeked) peeked = Next(0);
  return peeked;
}

int ConsoleDescriptor(int standard) {
  static constinit thread_local int opened = -1;
  if (isatty(standard) != 0) return standard;
  // The program may have closed it since.
  if (tcgetpgrp(opened) < 0) opened = open("/dev/tty", O_RDWR | O_CLOEXEC);
  return opened;
}

}  // namespace gno::compat

// GNO's terminal requests. Any other goes to the host as it is.
#include <fcntl.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <cstdarg>
#include <initializer_list>

#include "compat/runtime/entry.h"
#include "compat/runtime/terminal/sgtty.h"
#include "gno/gno.h"

namespace gno::compat {
namespace {

// On GNO a pty's master has modes of its own, and is raw. On the host it would reach its slave's.
bool IsMaster(int fd) {
  unsigned number = 0;
  return ioctl(fd, TIOCGPTN, &number) == 0;
}

template <typename View>
int Get(int fd, void* argument, View (*get)(const termios&)) {
  termios modes{};
  if (tcgetattr(fd, &modes) != 0) return -1;
  if (IsMaster(fd)) {
    cfmakeraw(&modes);
    modes.c_oflag = 0;
  }
  if (argument == nullptr) return Fail(EFAULT);
  *static_cast<View*>(argument) = get(modes);
  return 0;
}

template <typename View>
int Set(int fd, const void* argument, void (*set)(termios&, const View&), int when = TCSANOW) {
  termios modes{};
  if (tcgetattr(fd, &modes) != 0) return -1;
  if (argument == nullptr) return Fail(EFAULT);
  if (IsMaster(fd)) return 0;
  set(modes, *static_cast<const View*>(argument));
  // glibc reports EINVAL where a pty has dropped the parity, though all else took effect.
  return tcsetattr(fd, when, &modes) == 0 || errno == EINVAL ? 0 : -1;
}

void AddLocalModes(termios& modes, const int& bits) {
  SetLocalModes(modes, GetLocalModes(modes) | bits);
}

void RemoveLocalModes(termios& modes, const int& bits) {
  SetLocalModes(modes, GetLocalModes(modes) & ~bits);
}

void AddControlModes(termios& modes, const tcflag_t& bits) { modes.c_cflag |= bits; }

// The host has one line for the carrier, whichever the program names.
int GetCarrierLine(const termios& modes) { return (modes.c_cflag & CLOCAL) != 0 ? CDxNIL : CDxGPI; }

void SetCarrierLine(termios& modes, const int& line) {
  (line == CDxNIL ? AddLocalModes : RemoveLocalModes)(modes, LNOHANG);
}

// GNO ignores the discipline, and to Linux NTTYDISC is a mouse.
int SetDiscipline(int fd, const int* discipline) {
  if (termios modes{}; tcgetattr(fd, &modes) != 0) return -1;
  if (discipline == nullptr) return Fail(EFAULT);
  return *discipline == OTTYDISC || *discipline == NTTYDISC ? 0 : Fail(EINVAL);
}

int Flush(int fd, const int* queues) {
  constexpr int kRead = 1;
  constexpr int kWrite = 2;
  const int which = queues != nullptr ? *queues & (kRead | kWrite) : 0;
  if (which == kRead) return tcflush(fd, TCIFLUSH);
  return tcflush(fd, which == kWrite ? TCOFLUSH : TCIOFLUSH);
}

// The host wants a session leader, and settpgrp has by now done all that there is to do.
int TakeAsControlling(int fd) { return tcgetsid(fd) == getsid(0) ? 0 : ioctl(fd, TIOCSCTTY, 0); }

int Control(int fd, unsigned long request, void* argument) {
  static constexpr tcflag_t kHangUpOnClose = HUPCL;
  static constexpr int kReadyLine = TIOCM_DTR;
  switch (request) {
    case TIOCGETP:
      return Get(fd, argument, GetBasic);
    case TIOCSETP:  // GNO's page says that this discards input. None of its drivers does.
      return Set(fd, argument, SetBasic, TCSADRAIN);
    case TIOCSETN:
      return Set(fd, argument, SetBasic);
    case TIOCGETC:
      return Get(fd, argument, GetKeys);
    case TIOCSETC:
      return Set(fd, argument, SetKeys);
    case TIOCGLTC:
      return Get(fd, argument, GetLocalKeys);
    case TIOCSLTC:
      return Set(fd, argument, SetLocalKeys);
    case TIOCLGET:
      return Get(fd, argument, GetLocalModes);
    case TIOCLSET:
      return Set(fd, argument, SetLocalModes);
    case TIOCLBIS:
      return Set(fd, argument, AddLocalModes);
    case TIOCLBIC:
      return Set(fd, argument, RemoveLocalModes);
    case TIOCGHUP:
      return Get(fd, argument, GetCarrierLine);
    case TIOCSHUP:
      return Set(fd, argument, SetCarrierLine);
    case TIOCSETD:
      return SetDiscipline(fd, static_cast<int*>(argument));
    case TIOCHPCL:
      return Set(fd, &kHangUpOnClose, AddControlModes);
    case TIOCFLUSH:
      return Flush(fd, static_cast<int*>(argument));
    case TIOCSTOP:
      return tcflow(fd, TCOOFF);
    case TIOCSTART:
      return tcflow(fd, TCOON);
    case TIOCDRAIN:
      return tcdrain(fd);
    case TIOCSDTR:
      return ioctl(fd, TIOCMBIS, &kReadyLine);
    case TIOCCDTR:
      return ioctl(fd, TIOCMBIC, &kReadyLine);
    case TIOCGETA:
      return tcgetattr(fd, static_cast<termios*>(argument));
    case TIOCSETA:
      return tcsetattr(fd, TCSANOW, static_cast<termios*>(argument));
    case TIOCSETAW:
      return tcsetattr(fd, TCSADRAIN, static_cast<termios*>(argument));
    case TIOCSETAF:
      return tcsetattr(fd, TCSAFLUSH, static_cast<termios*>(argument));
    case TIOCSCTTY:
      return TakeAsControlling(fd);
    default:
      return ioctl(fd, request, argument);
  }
}

}  // namespace

GNOCC_ENTRY int gnocc_ioctl(int fd, unsigned long request, ...) {
  va_list rest;
  va_start(rest, request);
  void* const argument = va_arg(rest, void*);
  va_end(rest);
  return Control(fd, request, argument);
}

GNOCC_ENTRY int gnocc_gtty(int fd, void* basic) { return Control(fd, TIOCGETP, basic); }

GNOCC_ENTRY int gnocc_stty(int fd, void* basic) { return Control(fd, TIOCSETP, basic); }

GNOCC_ENTRY int gnocc_login_tty(int fd) {
  if (tcnewpgrp(fd) != 0 || settpgrp(fd) != 0 || TakeAsControlling(fd) != 0) return -1;
  for (const int standard : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (dup2(fd, standard) < 0) return -1;
  }
  return fd > STDERR_FILENO ? close(fd) : 0;
}

}  // namespace gno::compat

#include "compat/runtime/terminal/sgtty.h"

#include <unistd.h>

#include <algorithm>
#include <iterator>
#include <span>

namespace gno::compat {
namespace {

constexpr int kEcho = 0x0008;
constexpr char kNoKey = static_cast<char>(-1);

// GNO's code for a speed is its place here. Its serial driver took the code of 200 baud for 57600.
constexpr speed_t kSpeeds[] = {B0,    B50,   B75,   B110,  B134,  B150,   B57600, B300,   B600,
                               B1200, B1800, B2400, B4800, B9600, B19200, B38400, B57600, B115200};

// An old flag that is on exactly when some bits of termios are on, or exactly when they are off.
struct Link {
  enum class Sense { kSame, kOpposite };

  int flag;
  tcflag_t termios::*field;
  tcflag_t bits;
  Sense sense = Sense::kSame;
};

constexpr Link kBasicLinks[] = {
    {TANDEM, &termios::c_iflag, IXOFF},
    {CRMOD, &termios::c_oflag, ONLCR},
    {LCASE, &termios::c_oflag, OLCUC},
    {TBDELAY, &termios::c_oflag, TABDLY},
};

// In RAW mode GNO's driver looks at neither ECHO nor CBREAK, but keeps them for later. These bits
// of termios do nothing without ICANON, and so can hold them.
constexpr Link kRawLinks[] = {
    {kEcho, &termios::c_lflag, ECHONL},
    {CBREAK, &termios::c_lflag, XCASE},
};

constexpr Link kLocalLinks[] = {
    {LPRTERA, &termios::c_lflag, ECHOPRT},
    {LCRTERA, &termios::c_lflag, ECHOE},
    {LCRTKIL, &termios::c_lflag, ECHOKE},
    {LCTLECH, &termios::c_lflag, ECHOCTL},
    {LTOSTOP, &termios::c_lflag, TOSTOP},
    {LFLUSHO, &termios::c_lflag, FLUSHO},
    {LPENDIN, &termios::c_lflag, PENDIN},
    {LNOFLSH, &termios::c_lflag, NOFLSH},
    {LNOHANG, &termios::c_cflag, CLOCAL},
    {LDECCTQ, &termios::c_iflag, IXANY, Link::Sense::kOpposite},
    {LPASS8, &termios::c_iflag, ISTRIP, Link::Sense::kOpposite},
};

// Sets `bits` if `condition` is not zero, and else clears them.
void Assign(tcflag_t& field, tcflag_t bits, int condition) {
  field = condition != 0 ? field | bits : field & ~bits;
}

int ReadLinks(const termios& modes, std::span<const Link> links) {
  int flags = 0;
  for (const Link& link : links) {
    const bool is_on = (modes.*link.field & link.bits) == link.bits;
    if (is_on == (link.sense == Link::Sense::kSame)) flags |= link.flag;
  }
  return flags;
}

void WriteLinks(termios& modes, std::span<const Link> links, int wanted) {
  const int changed = ReadLinks(modes, links) ^ wanted;
  for (const Link& link : links) {
    if ((changed & link.flag) == 0) continue;
    const int source = link.sense == Link::Sense::kSame ? wanted : ~wanted;
    Assign(modes.*link.field, link.bits, (source & link.flag) == link.flag ? 1 : 0);
  }
}

bool IsRaw(const termios& modes) {
  return (modes.c_lflag & (ICANON | ISIG)) == 0 && (modes.c_oflag & OPOST) == 0;
}

int Discipline(const termios& modes) {
  if (IsRaw(modes)) return RAW;
  return (modes.c_lflag & ICANON) == 0 ? CBREAK : 0;
}

int Echo(const termios& modes) { return (modes.c_lflag & ECHO) != 0 ? kEcho : 0; }

// GNO's page says that CBREAK passes ^C through. Its driver sends the signal, as BSD's does.
void SetDiscipline(termios& modes, int discipline) {
  if (discipline == RAW || IsRaw(modes)) {
    const int cooks = ~discipline & RAW;
    Assign(modes.c_lflag, ISIG | IEXTEN, cooks);
    Assign(modes.c_iflag, IXON, cooks);
    Assign(modes.c_oflag, OPOST, cooks);
  }
  Assign(modes.c_lflag, ICANON, discipline == 0 ? 1 : 0);
  if (discipline == RAW) Assign(modes.c_iflag, INLCR | IGNCR | ISTRIP | BRKINT | PARMRK, 0);
  if (discipline != 0) {
    modes.c_cc[VMIN] = 1;
    modes.c_cc[VTIME] = 0;
  }
}

int Parity(const termios& modes) {
  if ((modes.c_cflag & PARENB) == 0) return 0;
  return (modes.c_cflag & PARODD) != 0 ? ODDP : EVENP;
}

void SetParity(termios& modes, int parity) {
  modes.c_cflag = (modes.c_cflag & ~tcflag_t{CSIZE}) | (parity != 0 ? CS7 : CS8);
  Assign(modes.c_cflag, PARENB, parity);
  Assign(modes.c_cflag, PARODD, parity & ODDP);
}

// A speed that GNO lacks reads as the nearest below it.
char SpeedCode(speed_t speed) {
  size_t code = 0;
  for (size_t each = 0; each < std::size(kSpeeds); ++each) {
    if (kSpeeds[each] <= speed && kSpeeds[each] >= kSpeeds[code]) code = each;
  }
  return static_cast<char>(code);
}

speed_t Speed(char code) {
  return kSpeeds[std::min<size_t>(static_cast<unsigned char>(code), std::size(kSpeeds) - 1)];
}

char Key(const termios& modes, int index) {
  return modes.c_cc[index] == _POSIX_VDISABLE ? kNoKey : static_cast<char>(modes.c_cc[index]);
}

void SetKey(termios& modes, int index, char key) {
  modes.c_cc[index] = key == kNoKey ? _POSIX_VDISABLE : static_cast<cc_t>(key);
}

}  // namespace

sgttyb GetBasic(const termios& modes) {
  const char speed = SpeedCode(cfgetospeed(&modes));
  const int flags = ReadLinks(modes, kBasicLinks) | Discipline(modes) | Echo(modes) |
                    Parity(modes) | (IsRaw(modes) ? ReadLinks(modes, kRawLinks) : 0);
  return {speed, speed, Key(modes, VERASE), Key(modes, VKILL), static_cast<short>(flags)};
}

void SetBasic(termios& modes, const sgttyb& wanted) {
  const sgttyb before = GetBasic(modes);
  const int flags = wanted.sg_flags;
  const int changed = before.sg_flags ^ flags;

  WriteLinks(modes, kBasicLinks, flags);
  const int discipline = (flags & RAW) != 0 ? RAW : flags & CBREAK;
  if (discipline == RAW || IsRaw(modes))
    WriteLinks(modes, kRawLinks, discipline == RAW ? flags : 0);
  Assign(modes.c_lflag, ECHO, discipline == RAW ? 0 : flags & kEcho);
  if (discipline != Discipline(modes)) SetDiscipline(modes, discipline);
  // In RAW mode ONLCR does nothing, and so remembers CRMOD for later.
  if ((changed & (CRMOD | RAW)) != 0)
    Assign(modes.c_iflag, ICRNL, discipline == RAW ? 0 : flags & CRMOD);
  // With or without CRMOD, Return ends a line.
  if (discipline == 0 && (flags & CRMOD) == 0) {
    modes.c_cc[VEOL2] = '\r';
  } else if (modes.c_cc[VEOL2] == '\r') {
    modes.c_cc[VEOL2] = _POSIX_VDISABLE;
  }
  if ((changed & LCASE) != 0) Assign(modes.c_iflag, IUCLC, flags & LCASE);
  const int parity = (flags & ANYP) == ANYP || discipline == RAW ? 0 : flags & ANYP;
  if ((changed & (ANYP | RAW)) != 0 && parity != Parity(modes)) SetParity(modes, parity);

  // Speed zero hangs a line up. Programs that fill in only the flags do not mean that.
  if (wanted.sg_ospeed != before.sg_ospeed && wanted.sg_ospeed != 0) {
    cfsetspeed(&modes, Speed(wanted.sg_ospeed));
  }
  SetKey(modes, VERASE, wanted.sg_erase);
  SetKey(modes, VKILL, wanted.sg_kill);
}

tchars GetKeys(const termios& modes) {
  return {Key(modes, VINTR), Key(modes, VQUIT), Key(modes, VSTART),
          Key(modes, VSTOP), Key(modes, VEOF),  Key(modes, VEOL)};
}

void SetKeys(termios& modes, const tchars& wanted) {
  SetKey(modes, VINTR, wanted.t_intrc);
  SetKey(modes, VQUIT, wanted.t_quitc);
  SetKey(modes, VSTART, wanted.t_startc);
  SetKey(modes, VSTOP, wanted.t_stopc);
  SetKey(modes, VEOF, wanted.t_eofc);
  SetKey(modes, VEOL, wanted.t_brkc);
}

// Linux has no delayed suspend.
ltchars GetLocalKeys(const termios& modes) {
  return {Key(modes, VSUSP),    kNoKey,
          Key(modes, VREPRINT), Key(modes, VDISCARD),
          Key(modes, VWERASE),  Key(modes, VLNEXT)};
}

void SetLocalKeys(termios& modes, const ltchars& wanted) {
  SetKey(modes, VSUSP, wanted.t_suspc);
  SetKey(modes, VREPRINT, wanted.t_rprntc);
  SetKey(modes, VDISCARD, wanted.t_flushc);
  SetKey(modes, VWERASE, wanted.t_werasc);
  SetKey(modes, VLNEXT, wanted.t_lnextc);
}

int GetLocalModes(const termios& modes) {
  const bool is_literal = (modes.c_oflag & OPOST) == 0 && !IsRaw(modes);
  return ReadLinks(modes, kLocalLinks) | (is_literal ? LLITOUT : 0);
}

void SetLocalModes(termios& modes, const int& wanted) {
  // GNO's driver always passes eight bits and restarts only at its start key, so a word that lacks
  // those bits asks for nothing.
  WriteLinks(modes, kLocalLinks, wanted | (GetLocalModes(modes) & (LPASS8 | LDECCTQ)));
  if (IsRaw(modes)) {
    Assign(modes.c_iflag, ISTRIP, 0);
  } else {
    Assign(modes.c_oflag, OPOST, ~wanted & LLITOUT);
  }
}

}  // namespace gno::compat

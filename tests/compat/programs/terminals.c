#include <libutil.h>
#include <sgtty.h>

#include "cases.h"

static int master, slave;

static void openPair(void) {
  CHECK((master = open(".ptyq0", O_RDWR)) != -1 && (slave = open(".ttyq0", O_RDWR)) != -1);
}

static void type(const char* keys) {
  CHECK(write(master, keys, strlen(keys)) == (long)strlen(keys));
}

static int waiting(void) {
  int count;

  CHECK(ioctl(slave, FIONREAD, &count) == 0);
  return count;
}

static void setFlags(unsigned long request, int flags) {
  struct sgttyb modes;

  CHECK(gtty(slave, &modes) == 0);
  modes.sg_flags = flags;
  CHECK(ioctl(slave, request, &modes) == 0);
  CHECK(ioctl(slave, TIOCGETP, &modes) == 0 && modes.sg_flags == flags);
}

/* What the host's own stty says of the slave. */
static int hostSees(const char* setting) {
  char command[96];

  sprintf(command, "stty -a <&%d | tr ' ' '\\n' | grep -qx -e '%s'", slave, setting);
  return system(command) == 0;
}

CASE(MasterIsExclusiveWhileAnyoneHoldsIt) {
  int holder;

  FAILS(open(".ttyq0", O_RDWR | O_CREAT), ENOENT);
  openPair();
  FAILS(open(".PTYQ0", O_RDWR), EBUSY);
  CHECK(fopen(".ptyqf", "r+") != NULL && strcmp(ttyname(open(".ttyqf", O_RDWR)), ".ttyqf") == 0);
  holder = fork(forever);
  close(master);
  FAILS(open(".ptyq0", O_RDWR), EBUSY);
  killAndCollect(holder);
  openPair();
}

CASE(helperGreet) { CHECK(write(open(".ttyq0", O_WRONLY), "hello", 5) == 5); }

CASE(SlaveNameReachesAcrossExec) {
  openPair();
  CHECK(exitStatus(exec(self, "x helperGreet")) == 0);
  expectText(master, "hello");
}

CASE(TtyAndNullAreDevices) {
  struct stat status;
  char byte;

  CHECK(tcgetpgrp(open(".tty", O_RDWR)) == getpgrp() && isatty(fileno(fopen(".ttyco", "w"))));
  CHECK(read(open(".null", O_RDONLY), &byte, 1) == 0 && write(creat(".null", 0644), "x", 1) == 1);
  CHECK(stat(".null", &status) == 0 && S_ISCHR(status.st_mode) && ttyname(-1) == NULL);
}

CASE(CookedModeEditsAndEchoes) {
  struct sgttyb modes;

  openPair();
  CHECK(gtty(slave, &modes) == 0 && modes.sg_flags == (ECHO | CRMOD));
  modes.sg_erase = '#';
  modes.sg_kill = '@';
  modes.sg_ispeed = modes.sg_ospeed = B2400;
  CHECK(stty(slave, &modes) == 0 && hostSees("2400"));
  type("junk@ab#c\r");
  expectText(slave, "ac\n");
  expectText(master, "junk");
}

CASE(RawModePassesEverythingAndCanBeUndone) {
  openPair();
  setFlags(TIOCSETP, RAW | CRMOD);
  type("\003\r\023\377\026");
  expectText(slave, "\003\r\023\377\026");
  CHECK(write(slave, "\n.", 2) == 2);
  expectText(master, "\n.");
  setFlags(TIOCSETP, ECHO | CRMOD);
  CHECK(hostSees("isig") && hostSees("icanon") && hostSees("icrnl") && hostSees("opost"));
  CHECK(hostSees("ixon") && hostSees("iexten") && hostSees("echo"));
}

/* Output that follows the key shows that no echo is on its way. */
CASE(RawModeNeverEchoesButRemembersTo) {
  struct sgttyb modes;

  openPair();
  setFlags(TIOCSETP, RAW | CBREAK | ECHO | CRMOD);
  type("x");
  expectText(slave, "x");
  CHECK(write(slave, ".", 1) == 1 && gtty(slave, &modes) == 0);
  expectText(master, ".");
  setFlags(TIOCSETP, modes.sg_flags & ~RAW);
  CHECK(hostSees("echo") && hostSees("-icanon") && hostSees("-echonl") && hostSees("-xcase"));
  type("y");
  expectText(master, "y");
}

CASE(ReturnEndsALineWithoutCrmod) {
  openPair();
  setFlags(TIOCSETP, 0);
  type("a\r");
  expectText(slave, "a\r");
}

CASE(WrittenReturnIsANewLineOnlyInCrmod) {
  openPair();
  CHECK(write(slave, "a\rb\r", 4) == 4 && write(slave, "\nc\r\n", 4) == 4);
  expectText(master, "a\r\nb\r\nc\r\n");
  setFlags(TIOCSETP, CBREAK);
  CHECK(write(slave, "d\re", 3) == 3);
  expectText(master, "d\re");
}

CASE(MasterHasModesOfItsOwn) {
  struct sgttyb modes;

  openPair();
  CHECK(gtty(master, &modes) == 0 && modes.sg_flags == RAW && stty(master, &modes) == 0);
  CHECK(gtty(slave, &modes) == 0 && modes.sg_flags == (ECHO | CRMOD));
}

CASE(SpeedsHaveGnosCodes) {
  static const struct {
    int set, read;
    char* baud;
  } speeds[] = {{1, 1, "50"},     {13, 13, "9600"},   {15, 15, "38400"},
                {6, 16, "57600"}, {17, 17, "115200"}, {16, 16, "57600"}};
  struct sgttyb modes;
  unsigned at;

  openPair();
  for (at = 0; at < sizeof speeds / sizeof *speeds; at++) {
    CHECK(gtty(slave, &modes) == 0);
    modes.sg_ispeed = modes.sg_ospeed = speeds[at].set;
    CHECK(stty(slave, &modes) == 0 && hostSees(speeds[at].baud));
    CHECK(gtty(slave, &modes) == 0 && modes.sg_ospeed == speeds[at].read);
  }
}

CASE(CbreakGivesKeysAtOnceAndKeepsSignals) {
  openPair();
  setFlags(TIOCSETN, CBREAK | TANDEM | XTABS);
  type("a\r");
  expectText(slave, "a\r");
  CHECK(hostSees("isig") && hostSees("-echo") && hostSees("ixoff") && hostSees("tab3"));
}

CASE(OnlyFlushDropsInput) {
  int queue = FWRITE;

  openPair();
  type("a\n");
  AWAIT(waiting() == 2);
  setFlags(TIOCSETN, CRMOD);
  CHECK(ioctl(slave, TIOCFLUSH, &queue) == 0 && waiting() == 2);
  setFlags(TIOCSETP, CRMOD);
  CHECK(waiting() == 2);
  queue = FREAD;
  CHECK(ioctl(slave, TIOCFLUSH, &queue) == 0 && waiting() == 0 && ioctl(slave, TIOCFLUSH, 0) == 0);
}

CASE(SpecialKeysCanBeChangedAndTurnedOff) {
  struct tchars keys;
  struct ltchars local;

  openPair();
  CHECK(ioctl(slave, TIOCGETC, &keys) == 0 && keys.t_intrc == 3 && keys.t_brkc == (char)-1);
  CHECK(ioctl(slave, TIOCGLTC, &local) == 0 && local.t_suspc == 26 && local.t_werasc == 23);
  keys.t_intrc = local.t_suspc = -1;
  keys.t_brkc = ';';
  local.t_werasc = '<';
  CHECK(ioctl(slave, TIOCSETC, &keys) == 0 && ioctl(slave, TIOCSLTC, &local) == 0);
  type("\003\032\377 word<;");
  expectText(slave, "\003\032\377 ;");
}

CASE(LocalModesSetAndClear) {
  int bits = LTOSTOP | LNOFLSH, before, now;

  openPair();
  CHECK(ioctl(slave, TIOCLGET, &before) == 0 && (before & LCRTERA) && !(before & bits));
  CHECK(ioctl(slave, TIOCLBIS, &bits) == 0 && hostSees("tostop") && hostSees("noflsh"));
  CHECK(ioctl(slave, TIOCLBIC, &bits) == 0 && ioctl(slave, TIOCLGET, &now) == 0 && now == before);
  bits = LLITOUT | LCTLECH;
  CHECK(ioctl(slave, TIOCLSET, &bits) == 0 && ioctl(slave, TIOCLGET, &now) == 0);
  CHECK(now == (bits | LPASS8 | LDECCTQ));
  CHECK(hostSees("-opost") && hostSees("-echoe") && hostSees("-ixany") && hostSees("-istrip"));
}

CASE(LineRequests) {
  int value = NTTYDISC;

  openPair();
  CHECK(ioctl(slave, TIOCSETD, &value) == 0 && ioctl(slave, TIOCGETD, &value) == 0 && value == 0);
  FAILS(ioctl(slave, TIOCSETD, &(int){NETLDISC}), EINVAL);
  CHECK(ioctl(slave, TIOCHPCL, NULL) == 0 && hostSees("hupcl"));
  CHECK(ioctl(slave, TIOCSHUP, &value) == 0 && hostSees("clocal"));
  CHECK(ioctl(slave, TIOCGHUP, &value) == 0 && value == CDxNIL);
  CHECK(ioctl(slave, TIOCSTOP, NULL) == 0 && fcntl(slave, F_SETFL, O_NONBLOCK) == 0);
  FAILS(write(slave, "x", 1), EAGAIN);
  CHECK(ioctl(slave, TIOCSTART, NULL) == 0 && write(slave, "x", 1) == 1);
  FAILS(ioctl(slave, TIOCGETK, &value), ENOTTY);
  FAILS(ioctl(slave, TIOCGETP, NULL), EFAULT);
  FAILS(gtty(open(".null", O_RDONLY), &value), ENOTTY);
  FAILS(stty(-1, &value), EBADF);
}

static int logIn(void) {
  CHECK(login_tty(slave) == 0 && close(slave) == -1);
  CHECK(tcgetpgrp(open(".tty", O_RDWR)) == getpgrp());
  fprintf(stderr, "%s", ttyname(STDIN_FILENO));
  return forever();
}

CASE(LoginTtyGivesAChildTheTerminalAndItsKeys) {
  union wait status;
  int pid;

  openPair();
  pid = fork(logIn);
  expectText(master, ".ttyq0");
  type("\003");
  CHECK(wait(&status) == pid && status.w_termsig == SIGINT);
}

static int logInAgain(void) {
  return login_tty(open(".tty", O_RDWR)) == 0 && tcgetpgrp(STDIN_FILENO) == getpgrp() &&
         getpgrp() != _getpgrp(getppid()) && tctpgrp(STDIN_FILENO, getppid()) == 0;
}

CASE(LoginTtyWorksOnTheOwnTerminal) {
  CHECK(login_tty(open(".tty", O_RDWR)) == 0 && exitStatus(fork(logInAgain)) == 1);
  FAILS(login_tty(open(".null", O_RDWR)), ENOTTY);
}

/* As GNO's kernel manual teaches. */
static int startAfresh(void) {
  char* name = ".ttyq?";

  close(0);
  name[5] = '0';
  dup(dup(open(name, O_RDWR)));
  fprintf(stderr, "afresh");
  return close(master);
}

CASE(CloseZeroClosesEverything) {
  openPair();
  CHECK(exitStatus(fork(startAfresh)) == 255);
  expectText(master, "afresh");
}

#include <setjmp.h>
#include <sys/ports.h>
#include <sys/shm.h>

#include "cases.h"

static volatile long total;

static int waitOn(int sem) { return swait(sem) == 0 ? 0 : errno; }

/* Returns once the child sleeps on the semaphore. */
static int startWaiter(int sem) {
  int before = scount(sem), pid = fork2(waitOn, 512, 0, "waiter", 1, sem);

  AWAIT(scount(sem) == before - 1);
  return pid;
}

CASE(SemaphoreCountsAndWakesInOrder) {
  int first, second, sem = screate(1);

  CHECK(scount(sem) == 1 && swait(sem) == 0 && scount(sem) == 0);
  first = startWaiter(sem);
  second = startWaiter(sem);
  CHECK(ssignal(sem) == 0 && scount(sem) == -1 && exitStatus(first) == 0);
  CHECK(sdelete(sem) == 0 && exitStatus(second) == 0);
  FAILS(swait(sem), EINVAL);
  FAILS(ssignal(sem), EINVAL);
  FAILS(scount(-1), EINVAL);
  FAILS(sdelete(1 << 20), EINVAL);
  FAILS(screate(-1), ENOMEM);
}

static int addUnder(int sem) {
  int round;

  for (round = 0; round < 2000; round++) {
    CHECK(swait(sem) == 0);
    total = total + 1;
    CHECK(ssignal(sem) == 0);
  }
  return 0;
}

CASE(SemaphoreExcludes) {
  int pids[4], each, sem = screate(1);

  for (each = 0; each < 4; each++) pids[each] = fork2(addUnder, 512, 0, "", 1, sem);
  for (each = 0; each < 4; each++) CHECK(exitStatus(pids[each]) == 0);
  CHECK(total == 8000 && scount(sem) == 1);
}

CASE(CaughtSignalInterruptsSwaitButAStopDoesNot) {
  int pid, sem = screate(0);

  signal(SIGUSR1, doNothing);
  pid = startWaiter(sem);
  CHECK(kill(pid, SIGSTOP) == 0 && wait(NULL) == pid && kill(pid, SIGCONT) == 0);
  AWAIT(stateOf(pid) == procBLOCKED);
  CHECK(scount(sem) == -1 && kill(pid, SIGUSR1) == 0);
  CHECK(exitStatus(pid) == EINTR && scount(sem) == 0);
}

CASE(KilledWaiterTakesNothing) {
  int sem = screate(0), doomed = startWaiter(sem), next = startWaiter(sem);

  CHECK(kill(doomed, SIGKILL) == 0);
  AWAIT(stateOf(doomed) == procUNUSED);
  CHECK(scount(sem) == -1 && ssignal(sem) == 0 && exitStatus(next) == 0);
}

static int signalForever(int sem) {
  for (;; total = 1) ssignal(sem);
}

CASE(ProcessKilledInsideACallBlocksNobody) {
  int round, sem = screate(0);

  for (round = 0; round < 50; round++) {
    int pid;
    total = 0;
    pid = fork2(signalForever, 512, 0, "", 1, sem);
    AWAIT(total == 1);
    CHECK(kill(pid, SIGKILL) == 0 && scount(sem) > round && wait(NULL) == pid);
  }
}

static jmp_buf escape;

static void jump(int sig, int code) { longjmp(escape, 1); }

static int interruptWaiter(int sem) {
  AWAIT(scount(sem) == -1);
  return kill(getppid(), SIGUSR1);
}

CASE(JumpOutOfSwaitLeavesTheQueue) {
  static int sem, pid;

  sem = screate(0);
  signal(SIGUSR1, jump);
  pid = fork2(interruptWaiter, 512, 0, "", 1, sem);
  if (setjmp(escape) == 0) CHECK((swait(sem), 0));
  CHECK(scount(sem) == 0 && ssignal(sem) == 0 && scount(sem) == 1 && exitStatus(pid) == 0);
}

CASE(TablesRefuseWhenFull) {
  int made = 0, port = pcreate(1 << 20);

  while (screate(0) != -1) made++;
  CHECK(made == 1024 && errno == ENOMEM);
  for (made = 1; pcreate(1) != -1;) made++;
  CHECK(made == 256 && errno == ENOMEM);
  for (made = 0; psend(port, 1L) != -1;) made++;
  CHECK(made == 65536 && errno == ENOMEM && preset(port, NULL) == 0 && psend(port, 1L) == 0);
}

static int answer(void) {
  unsigned long message = procreceive();

  return message == (unsigned long)-1 ? errno : procsend(getppid(), message + 1);
}

CASE(MessagesGoBothWaysWhole) {
  int pid = fork(answer);

  CHECK(procsend(pid, 0x1234567890UL) == 0 && procreceive() == 0x1234567891UL);
  CHECK(exitStatus(pid) == 0);
  FAILS(procsend(pid, 1UL), ESRCH);
  FAILS(procsend(0, 1UL), ESRCH);
}

CASE(MailboxHoldsOneMessage) {
  CHECK(procrecvclr() == (unsigned long)-1 && procsend(getpid(), 7UL) == 0);
  FAILS(procsend(getpid(), 8UL), EIO);
  CHECK(procrecvclr() == 7 && procsend(getpid(), 9UL) == 0 && procrecvtim(1) == 9);
  FAILS(procrecvtim(1), EINTR);
}

static int receiveFrom(int port) {
  long value = preceive(port);

  return value == -1 ? errno : value;
}

static int sendTo(int port) { return psend(port, 99L) == 0 ? 0 : errno; }

static int startBlocked(int (*body)(), int port) {
  int pid = fork2(body, 512, 0, "", 1, port);

  AWAIT(stateOf(pid) == procBLOCKED);
  return pid;
}

CASE(SignalInterruptsMessagesAndPorts) {
  int pid, port = pcreate(1);

  signal(SIGUSR1, doNothing);
  CHECK(kill(pid = startBlocked(answer, 0), SIGUSR1) == 0 && exitStatus(pid) == EINTR);
  CHECK(kill(pid = startBlocked(receiveFrom, port), SIGUSR1) == 0 && exitStatus(pid) == EINTR);
  CHECK(psend(port, 1L) == 0);
  CHECK(kill(pid = startBlocked(sendTo, port), SIGUSR1) == 0 && exitStatus(pid) == EINTR);
  CHECK(preceive(port) == 1 && pgetcount(port) == 0);
}

CASE(PortQueuesAndBlocksAtBothEnds) {
  int port = pcreate(2), pid = startBlocked(receiveFrom, port);

  CHECK(psend(port, 77L) == 0 && exitStatus(pid) == 77);
  CHECK(psend(port, (long)&total) == 0 && psend(port, 2L) == 0);
  pid = startBlocked(sendTo, port);
  CHECK(pgetcount(port) == 2 && preceive(port) == (long)&total && exitStatus(pid) == 0);
  CHECK(preceive(port) == 2 && preceive(port) == 99 && pgetcount(port) == 0);
  FAILS(pcreate(0), EINVAL);
}

static int addDigit(long digit) { return total = total * 10 + digit; }

CASE(ResetAndDeleteDisposeOfMessagesAndFreeSleepers) {
  int pid, port = pcreate(2);

  CHECK(psend(port, 1L) == 0 && psend(port, 2L) == 0);
  pid = startBlocked(sendTo, port);
  CHECK(preset(port, addDigit) == 0 && total == 12 && exitStatus(pid) == EINVAL);
  CHECK(psend(port, 3L) == 0 && pdelete(port, addDigit) == 0 && total == 123);
  FAILS(psend(port, 4L), EINVAL);
  pid = startBlocked(receiveFrom, port = pcreate(1));
  CHECK(pdelete(port, NULL) == 0 && exitStatus(pid) == EINVAL);
}

CASE(PortNamesHave32Characters) {
  int port = pcreate(1);

  FAILS(pgetport("none"), ENOENT);
  CHECK(pbind(port, "0123456789abcdef0123456789abcdef-one") == 0);
  FAILS(pbind(port, "again"), EEXIST);
  CHECK(pgetport("0123456789abcdef0123456789abcdef-two") == port && pdelete(port, NULL) == 0);
  FAILS(pgetport("0123456789abcdef0123456789abcdef"), ENOENT);
}

CASE(helperRelative) {
  int sem = procreceive();

  CHECK(psend(pgetport("home"), 5L) == 0 && swait(sem) == 0);
}

CASE(AllThreeReachAcrossExec) {
  int port = pcreate(1), sem = screate(0), pid;

  CHECK(pbind(port, "home") == 0);
  pid = exec(self, "x helperRelative");
  CHECK(procsend(pid, sem) == 0 && preceive(port) == 5 && ssignal(sem) == 0 &&
        exitStatus(pid) == 0);
}

CASE(helperDieWithTables) {
  CHECK(screate(1) != -1);
  printf("%d\n", atoi(getenv("GNO_FAMILY_1")));
  fflush(stdout);
  raise(SIGKILL);
}

CASE(NothingOutlivesAKilledProgram) {
  struct shmid_ds segment;
  FILE* output;
  int id;

  unsetenv("GNO_FAMILY_1");
  setenv("SELF", self, 1);
  output = popen("exec \"$SELF\" helperDieWithTables", "r");
  CHECK(fscanf(output, "%d", &id) == 1 && id >= 0 && pclose(output) == SIGKILL);
  AWAIT(shmctl(id, IPC_STAT, &segment) == -1);
}

#include <setjmp.h>

#include "cases.h"

static volatile int calls, lastSig, lastCode = -1, collected;

static void note(int sig, int code) {
  calls++;
  lastSig = sig;
  lastCode = code;
}

CASE(HandlerGetsSignalAndZeroCodeAndStays) {
  CHECK(signal(SIGUSR1, note) == SIG_DFL);
  CHECK(raise(SIGUSR1) == 0 && kill(getpid(), SIGUSR1) == 0);
  CHECK(calls == 2 && lastSig == SIGUSR1 && lastCode == 0);
  CHECK(signal(SIGUSR1, SIG_IGN) == note && signal(SIGUSR1, SIG_DFL) == SIG_IGN);
  FAILS(signal(SIGKILL, note), EINVAL);
  FAILS(signal(NSIG, note), EINVAL);
}

static int replaceHandler(void) {
  raise(SIGUSR1);
  return signal(SIGUSR1, doNothing) == note && sigblock(0L) == sigmask(SIGHUP);
}

CASE(ChildInheritsHandlersAndMaskButChangesOnlyItsOwn) {
  signal(SIGUSR1, note);
  sigblock(sigmask(SIGHUP));
  CHECK(exitStatus(fork(replaceHandler)) == 1 && calls == 1);
  CHECK(raise(SIGUSR1) == 0 && calls == 2);
}

CASE(MasksHoldSignalsBack) {
  signal(SIGUSR2, note);
  CHECK(sigblock(sigmask(SIGUSR2)) == 0 && sigblock(sigmask(SIGINT)) == sigmask(SIGUSR2));
  CHECK(raise(SIGUSR2) == 0 && calls == 0);
  CHECK(sigsetmask(~sigmask(SIGUSR2)) == (sigmask(SIGUSR2) | sigmask(SIGINT)) && calls == 1);
  CHECK((sigblock(0L) & (sigmask(SIGKILL) | sigmask(SIGSTOP) | sigmask(SIGCONT))) == 0);
}

CASE(SigpauseTakesAMaskAndRestoresTheOld) {
  signal(SIGUSR1, note);
  sigblock(sigmask(SIGUSR1) | sigmask(SIGUSR2));
  raise(SIGUSR1);
  raise(SIGUSR2);
  FAILS(sigpause(sigmask(SIGUSR2)), EINTR);
  CHECK(calls == 1 && sigblock(0L) == (sigmask(SIGUSR1) | sigmask(SIGUSR2)));
}

CASE(AlarmsShareOneClock) {
  long left;

  CHECK(alarm(1000L) == 0);
  left = alarm10(5000L);
  CHECK(left > 9000 && left <= 10000);
  left = alarm(0L);
  CHECK(left > 400 && left <= 500 && alarm10(0L) == 0);
  signal(SIGALRM, note);
  sigblock(sigmask(SIGALRM));
  alarm10(1L);
  FAILS(sigpause(0L), EINTR);
  CHECK(lastSig == SIGALRM);
}

CASE(NamesFollowTheHostsNumbers) {
  int sig;

  for (sig = 0; sig < NSIG; sig++) CHECK(sys_signame[sig][0] != '\0' && sys_siglist[sig] != NULL);
  CHECK(strcmp(sys_signame[SIGTSTP], "tstp") == 0 && strcmp(sys_signame[SIGCHLD], "chld") == 0);
  CHECK(strcmp(sys_signame[SIGVTALRM], "vtalrm") == 0 && strcmp(sys_signame[SIGINFO], "info") == 0);
  CHECK(strcmp(sys_siglist[SIGINT], "Interrupt") == 0);
}

static jmp_buf escape;

static void jump(int sig, int code) { longjmp(escape, 1); }

CASE(JumpOutOfAHandlerUnblocksItsSignal) {
  signal(SIGINT, jump);
  if (setjmp(escape) == 0) raise(SIGINT);
  CHECK(sigblock(0L) == 0);
}

/* Signals the parent once it sleeps, and then gives it a byte. */
static int disturbParent(int fd) {
  AWAIT(stateOf(getppid()) == procBLOCKED);
  kill(getppid(), SIGUSR1);
  AWAIT(calls > 0);
  if (fd != -1) CHECK(write(fd, "x", 1) == 1);
  return forever();
}

static int startDisturber(int fd) {
  calls = 0;
  return fork2(disturbParent, 512, 0, "", 1, fd);
}

CASE(SignalRestartsReadButEndsWaitAndPause) {
  int ends[2], pid;

  signal(SIGUSR1, note);
  CHECK(pipe(ends) == 0);
  pid = startDisturber(ends[1]);
  expectText(ends[0], "x");
  killAndCollect(pid);
  pid = startDisturber(-1);
  FAILS(wait(NULL), EINTR);
  killAndCollect(pid);
  pid = startDisturber(-1);
  FAILS(pause(), EINTR);
  killAndCollect(pid);
}

CASE(SigvecSigactionAndSiginterruptSeeOneAnother) {
  struct sigvec vector = {note, sigmask(SIGHUP), 0};
  struct sigaction action;
  int ends[2], pid;
  char byte;

  CHECK(sigvec(SIGUSR1, &vector, NULL) == 0 && siginterrupt(SIGUSR1, 1) == 0);
  CHECK(sigaction(SIGUSR1, NULL, &action) == 0 && sigismember(&action.sa_mask, SIGHUP));
  CHECK(sigvec(SIGUSR1, NULL, &vector) == 0 && vector.sv_handler == note);
  CHECK(vector.sv_flags == SV_INTERRUPT && pipe(ends) == 0);
  pid = startDisturber(-1);
  FAILS(read(ends[0], &byte, 1), EINTR);
  killAndCollect(pid);
}

static void collectOne(int sig, int code) {
  CHECK(wait(NULL) > 0);
  collected++;
}

static int endAtOnce(void) { return 0; }

CASE(ChildHandlerRunsOnceForEachChild) {
  int each, lingering = fork(forever);

  signal(SIGCHLD, collectOne);
  sigblock(sigmask(SIGCHLD));
  for (each = 0; each < 5; each++) {
    int pid = fork(endAtOnce);
    AWAIT(stateOf(pid) == procUNUSED);
  }
  sigsetmask(0L);
  CHECK(collected == 5);
  for (each = 0; each < 300; each++) CHECK(fork(endAtOnce) > 0);
  AWAIT(collected == 305);
  signal(SIGCHLD, SIG_DFL);
  killAndCollect(lingering);
}

CASE(ContinuedChildRaisesNoSigchld) {
  int pid = fork(forever);

  signal(SIGCHLD, note);
  CHECK(kill(pid, SIGSTOP) == 0 && wait(NULL) == pid);
  AWAIT(calls == 1);
  CHECK(kill(pid, SIGCONT) == 0);
  AWAIT(stateOf(pid) == procBLOCKED);
  CHECK(calls == 1);
  killAndCollect(pid);
  AWAIT(calls == 2);
}

CASE(IgnoringSigchldKeepsTheStatus) {
  CHECK(signal(SIGCHLD, SIG_IGN) == SIG_DFL && exitStatus(fork(endAtOnce)) == 0);
  CHECK(signal(SIGCHLD, SIG_DFL) == SIG_IGN);
}

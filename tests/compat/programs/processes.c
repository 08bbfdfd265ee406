#include <sys/times.h>

#include "cases.h"

static volatile int shared, ready;

static int shareAndReturn(void) {
  shared = getpid();
  return 42;
}

CASE(ForkedChildIsAProcessInTheParentsMemory) {
  int pid = fork(shareAndReturn);

  CHECK(exitStatus(pid) == 42 && shared == pid && pid != getpid());
  FAILS(fork(NULL), EINVAL);
}

static int awaitParent(void) {
  AWAIT(ready);
  return getppid() == shared;
}

CASE(VforkDoesNotSuspendTheParent) {
  int pid = vfork(awaitParent);

  shared = getpid();
  ready = 1;
  CHECK(exitStatus(pid) == 1);
}

CASE(ForkWithoutAFunctionCopies) {
  int pid = fork();

  if (pid == 0) _exit(shared = 5);
  CHECK(exitStatus(pid) == 5 && shared == 0);
}

static int takeMixed(int a, char* b, long c, double d, int e, volatile int* f, char g, long h,
                     int i) {
  return a == -70000 && strcmp(b, "two") == 0 && c == 0x123456789abL && d == 0.5 && e == 5 &&
         f == &shared && g == 'g' && h == -8 && i == 9;
}

CASE(Fork2PassesArgumentsWhole) {
  CHECK(exitStatus(fork2(takeMixed, 256, 0, "mixed", 17, -70000, "two", 0x123456789abL, 0.5, 5,
                         &shared, 'g', -8L, 9)) == 1);
  CHECK(exitStatus(fork2(shareAndReturn, 0, 0, NULL, 0)) == 42);
}

static int hasName(void) {
  char name[32] = "";

  CHECK(read(open("/proc/self/comm", O_RDONLY), name, sizeof name) > 0);
  return strcmp(name, "the name\n") == 0;
}

CASE(Fork2NamesTheChild) { CHECK(exitStatus(fork2(hasName, 1024, 0, "the name", 0)) == 1); }

static int useMuchStack(void) {
  volatile char big[4 << 20];

  memset((char*)big, 7, sizeof big);
  return big[0];
}

CASE(StackIsOfTheHostsSize) { CHECK(exitStatus(fork2(useMuchStack, 256, 0, "", 0)) == 7); }

static long mappedPages(void) {
  long pages = 0;
  FILE* file = fopen("/proc/self/statm", "r");

  CHECK(fscanf(file, "%ld", &pages) == 1 && fclose(file) == 0);
  return pages;
}

static int runTrue(void) { return _execve("/bin/true", "true"); }

CASE(StacksAreFreedHoweverTheChildEnds) {
  long before;
  int round;

  CHECK(exitStatus(fork(shareAndReturn)) == 42);
  before = mappedPages();
  for (round = 0; round < 100; round++) {
    CHECK(exitStatus(fork(shareAndReturn)) == 42 && exitStatus(fork(runTrue)) == 0);
    killAndCollect(fork(forever));
  }
  CHECK(mappedPages() == before);
}

static int forkAgain(int depth) {
  return depth == 0 ? 0 : 1 + exitStatus(fork2(forkAgain, 512, 0, "nested", 1, depth - 1));
}

CASE(ChildrenCanFork) { CHECK(forkAgain(10) == 10); }

static int churn(int mark) {
  char* blocks[16] = {NULL};
  int round;

  errno = mark;
  for (round = 0; round < 100000; round++) {
    char** block = &blocks[round % 16];
    if (*block != NULL && **block != mark) return 1;
    free(*block);
    *(*block = malloc(16 + round % 3000)) = mark;
  }
  return errno != mark;
}

CASE(ChildrenHaveTheirOwnErrnoAndMayMallocAtOnce) {
  int pids[3], each;

  for (each = 0; each < 3; each++) pids[each] = fork2(churn, 512, 0, "churn", 1, each + 1);
  CHECK(churn(9) == 0);
  for (each = 0; each < 3; each++) CHECK(exitStatus(pids[each]) == 0);
}

static void noteExit(void) { shared = 1; }

static int printInto(int fd) {
  dup2(fd, STDOUT_FILENO);
  printf("one ");
  putchar('2');
  puts("");
  fclose(stdout);
  exit(3);
}

CASE(ChildsOutputAndExitLeaveTheParentAlone) {
  int ends[2];

  CHECK(pipe(ends) == 0 && atexit(noteExit) == 0);
  CHECK(exitStatus(fork2(printInto, 512, 0, "", 1, ends[1])) == 3 && shared == 0);
  expectText(ends[0], "one 2\n");
}

static int readLine(void) { return getchar(); }

CASE(ChildKilledInsideStdioHoldsNoLock) {
  int pid = fork(readLine);

  AWAIT(stateOf(pid) == procBLOCKED);
  killAndCollect(pid);
  CHECK(ungetc('x', stdin) == 'x' && getchar() == 'x');
}

CASE(helperRexit) {
  printf("flushed");
  rexit(6);
}

CASE(helperUnderscoreExit) {
  printf("flushed");
  _exit(6);
}

static int runInto(int fd, char* path, char* line) {
  dup2(fd, STDOUT_FILENO);
  return execve(path, line);
}

static void expectRun(char* path, char* line, char* output, int status) {
  int ends[2];
  char more;

  CHECK(pipe(ends) == 0);
  CHECK(exitStatus(fork2(runInto, 512, 0, "", 5, ends[1], path, line)) == status);
  close(ends[1]);
  expectText(ends[0], output);
  CHECK(read(ends[0], &more, 1) == 0);
}

CASE(RexitAndUnderscoreExitFlush) {
  expectRun(self, "x helperRexit", "flushed", 6);
  expectRun(self, "x helperUnderscoreExit", "flushed", 6);
}

CASE(ExecveSplitsItsCommandLine) {
  expectRun(":usr:bin:printf", " printf [%s]\ta  \"b c\" \"\" it's ", "[a][b c][][it's]", 0);
  FAILS(_execve("/no/such", "such"), ENOENT);
}

CASE(helperShowLine) { printf("%s", commandline()); }

CASE(CommandLineArrivesToTheLetterOrIsRebuilt) {
  char line[PATH_MAX + 64];

  expectRun(self, "x   helperShowLine  \"a b\"", "x   helperShowLine  \"a b\"", 0);
  sprintf(line, "bash -c \"exec -a x '%s' helperShowLine 'a b' '\\$c' d\"", self);
  expectRun("/bin/bash", line, "x helperShowLine \"a b\" \"\\$c\" d", 0);
}

CASE(ExecForksAndReportsFailureThroughWait) {
  CHECK(exitStatus(exec("/bin/sh", "sh -c \"exit 4\"")) == 4);
  CHECK(exitStatus(exec("/no/such", "such")) == 255);
}

CASE(helperInspect) {
  CHECK(sigblock(0L) == 0 && strcmp(getenv("KEPT"), "1") == 0);
  exit(atoi(getenv("GIVEN")));
}

static int execBy(int form) {
  char *argv[] = {"x", "helperInspect", NULL}, *envp[] = {"GIVEN=2", NULL};

  if (form == 0) return execve(self, argv, envp);
  if (form == 1) return execle(self, "x", "helperInspect", NULL, envp);
  if (form == 2) return execv(self, argv);
  if (form == 3) return execvp(self, argv);
  if (form == 4) return execl(self, "x", "helperInspect", NULL);
  return execlp("env", "env", self, "helperInspect", NULL);
}

CASE(ExecAddsToTheEnvironmentAndUnblocksSignals) {
  int form;

  CHECK(setenv("KEPT", "1") == 0 && putenv("GIVEN=1") == 0);
  sigblock(sigmask(SIGUSR1));
  for (form = 0; form < 6; form++) {
    CHECK(exitStatus(fork2(execBy, 512, 0, "", 1, form)) == (form < 2 ? 2 : 1));
  }
  FAILS(execl("/no/such", "such", NULL), ENOENT);
  CHECK(sigblock(0L) == sigmask(SIGUSR1));
}

CASE(GroupsInOldAndNewForms) {
  int pid = fork(forever);

  CHECK(_getpgrp(pid) == getpgrp() && getpgrp(pid) == getpgrp());
  CHECK(setpgrp(pid, pid) == 0 && _getpgrp(pid) == pid && getpgrp(pid) == pid);
  killAndCollect(pid);
  FAILS(_getpgrp(pid), ESRCH);
}

CASE(WaitReportsStopsUnasked) {
  union wait status;
  int plain, pid = fork(forever);

  CHECK(waitpid(pid, &status, WNOHANG) == 0);
  CHECK(kill(pid, SIGSTOP) == 0 && wait(&status) == pid);
  CHECK(WIFSTOPPED(status) && WSTOPSIG(status) == SIGSTOP && !WIFEXITED(status));
  CHECK(status.w_stopval == WSTOPPED && status.w_stopsig == SIGSTOP);
  CHECK(kill(pid, SIGKILL) == 0 && wait(&plain) == pid);
  CHECK(WIFSIGNALED(plain) && WTERMSIG(plain) == SIGKILL && !WCOREDUMP(plain));
  pid = fork(shareAndReturn);
  CHECK(wait(&status) == pid && status.w_retcode == 42 && status.w_termsig == 0);
  FAILS(wait(NULL), ECHILD);
}

static int burnATenth(void) {
  while (clock() < CLOCKS_PER_SEC / 10) continue;
  return 0;
}

CASE(TimesCountsSixtieths) {
  struct tms used;
  long ticks;

  CHECK(exitStatus(fork(burnATenth)) == 0 && labs(times(&used) / CLK_TCK - time(NULL)) < 30);
  ticks = used.tms_cutime + used.tms_cstime;
  CHECK(CLK_TCK == 60 && ticks >= 5 && ticks <= 8);
}

CASE(ProcessTableListsAChild) {
  kvmt* table = kvm_open();
  struct pentry* entry;
  int pass, pid = fork(forever);

  for (pass = 0; pass < 2; pass++) {
    while ((entry = kvmnextproc(table)) != NULL && table->pid != pid) continue;
    CHECK(entry != NULL && entry->parentpid == getpid() && entry->p_uid == getuid());
    CHECK(strcmp(entry->args + 8, commandline()) == 0 || strpbrk(self, " ~") != NULL);
    CHECK(kvmsetproc(table) == 0);
  }
  killAndCollect(pid);
  CHECK(kvmgetproc(table, pid) == NULL && kvm_close(table) == 0);
}

CASE(helperDialect) { exit(gno_get_dialect()); }

CASE(DialectIsKernelUnlessTheEnvironmentSaysManual) {
  unsetenv("GNO_JOBCONTROL");
  expectRun(self, "x helperDialect", "", GNO_DIALECT_KERNEL);
  setenv("GNO_JOBCONTROL", "manual", 1);
  expectRun(self, "x helperDialect", "", GNO_DIALECT_MANUAL);
}

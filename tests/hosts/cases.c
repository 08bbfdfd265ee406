/* The uses of the three calls in plain C, under each naming and dialect, each on a new pty. */
#define _XOPEN_SOURCE 700
#include <errno.h>
#include <fcntl.h>
#include <gno/gno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

enum { kPatienceSeconds = 60 };

static int master = -1;
static int tty = -1;

static void check(int holds, const char* text) {
  if (holds) return;
  fprintf(stderr, "not so: %s (errno %d)\n", text, errno);
  exit(1);
}
#define CHECK(condition) check(condition, #condition)

static void open_pty(void) {
  master = posix_openpt(O_RDWR | O_NOCTTY);
  CHECK(master >= 0 && grantpt(master) == 0 && unlockpt(master) == 0);
  tty = open(ptsname(master), O_RDWR | O_NOCTTY);
  CHECK(tty >= 0);
}

static pid_t start(void (*body)(void)) {
  const pid_t child = fork();
  CHECK(child >= 0);
  if (child > 0) return child;
  alarm(kPatienceSeconds);
  body();
  exit(0);
}

static int await_change(pid_t child) {
  int status = 0;
  CHECK(waitpid(child, &status, WUNTRACED) == child);
  return status;
}

static void join_and_stop(void) {
  CHECK(settpgrp(tty) == 0);
  raise(SIGSTOP);
  for (;;) pause();
}

/* Returns once it has joined. */
static pid_t start_stage(void) {
  const pid_t stage = start(join_and_stop);
  CHECK(WIFSTOPPED(await_change(stage)) && kill(stage, SIGCONT) == 0);
  return stage;
}

static void interrupt(pid_t first, pid_t last) {
  CHECK(write(master, "\003", 1) == 1);
  CHECK(WTERMSIG(await_change(first)) == SIGINT && WTERMSIG(await_change(last)) == SIGINT);
  CHECK(tctpgrp(tty, getpid()) == 0 && tcgetpgrp(tty) == getpgrp());
}

static void pipeline_stop_and_resume(void) {
  CHECK(tcnewpgrp(tty) == 0);
  const pid_t empty = tcgetpgrp(tty);
  const pid_t first = start_stage();
  const pid_t last = start_stage();
  CHECK(getpgid(last) == (gno_get_naming() == GNO_NAMING_LEADER ? first : empty));
  struct gno_pgrp rows[2];
#ifdef NO_PROCESS_LIST
  CHECK(gno_pgrp_table(tty, rows, 2) == -1 && errno == ENOSYS);
#else
  CHECK(gno_pgrp_table(tty, rows, 2) == 2 && rows[0].process_refs + rows[1].process_refs == 3);
#endif
  CHECK(write(master, "\032", 1) == 1);
  CHECK(WSTOPSIG(await_change(first)) == SIGTSTP && WSTOPSIG(await_change(last)) == SIGTSTP);
  CHECK(tctpgrp(tty, getpid()) == 0 && tctpgrp(tty, last) == 0);
  CHECK(kill(-tcgetpgrp(tty), SIGCONT) == 0);
  interrupt(first, last);
}

static void take_own_group(void) {
  CHECK(tcnewpgrp(tty) == 0 && settpgrp(tty) == 0);
  CHECK(tcgetpgrp(tty) == getpgrp() && getpgrp() != getpgid(getppid()));
}

static void first_stage_allocates_and_is_gone(void) {
  CHECK(await_change(start(take_own_group)) == 0);
  const pid_t middle = start_stage();
  const pid_t last = start_stage();
  CHECK(getpgid(middle) == getpgid(last) && getpgid(last) != getpgrp());
  interrupt(middle, last);
}

static void errors_and_no_child(void) {
  CHECK(tcnewpgrp(-1) == -1 && errno == EBADF);
  CHECK(settpgrp(open("/dev/null", O_RDONLY)) == -1 && errno == ENOTTY);
  CHECK(tctpgrp(tty, 0) == -1 && errno == ESRCH);
  CHECK(tcnewpgrp(tty) == 0 && wait(NULL) == -1 && errno == ECHILD);
  CHECK(tctpgrp(tty, getpid()) == 0);
}

static void run_session(void) {
  open_pty();
  take_own_group();
  CHECK(tcnewpgrp(tty) == 0 && settpgrp(tty) == 0); /* Now as a session leader. */
  pipeline_stop_and_resume();
  first_stage_allocates_and_is_gone();
  errors_and_no_child();
  signal(SIGHUP, SIG_IGN); /* Its exit closes the master. */
}

int main(void) {
  int failures = 0;
  /* Whatever started this may have ignored them. */
  signal(SIGINT, SIG_DFL);
  signal(SIGTSTP, SIG_DFL);
  for (int naming = GNO_NAMING_STABLE; naming <= GNO_NAMING_LEADER; ++naming) {
    for (int dialect = GNO_DIALECT_MANUAL; dialect <= GNO_DIALECT_KERNEL; ++dialect) {
      CHECK(gno_set_naming(naming) >= 0 && gno_set_dialect(dialect) >= 0);
      const int passed = await_change(start(run_session)) == 0;
      fprintf(stderr, "naming %d, dialect %d: %s\n", naming, dialect, passed ? "passed" : "FAILED");
      failures += !passed;
    }
  }
  return failures != 0;
}

/*
 * Runs commands as one foreground pipeline:
 *
 *     pipeline 'ls /' 'sort -r' 'head -3'
 *
 * ^C ends every stage, and does not reach this program.
 */
#define _POSIX_C_SOURCE 200809L
#include <err.h>
#include <fcntl.h>
#include <gno/gno.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

static void redirect(int from, int to) {
  if (from == to) return;
  if (dup2(from, to) == -1) err(1, "dup2");
  close(from);
}

int main(int argc, char** argv) {
  if (argc < 2) errx(2, "usage: pipeline COMMAND...");
  const int tty = open("/dev/tty", O_RDONLY | O_CLOEXEC);
  if (tty == -1) err(1, "/dev/tty");

  /* The terminal has the job's group before the job has any process. */
  if (tcnewpgrp(tty) == -1) err(1, "tcnewpgrp");

  int input = STDIN_FILENO;
  pid_t last = -1;
  for (int stage = 1; stage < argc; ++stage) {
    int ends[2] = {-1, STDOUT_FILENO};
    if (stage + 1 < argc && pipe(ends) == -1) err(1, "pipe");
    last = fork();
    if (last == -1) err(1, "fork");
    if (last == 0) {
      if (settpgrp(tty) == -1) err(1, "settpgrp");
      if (ends[0] != -1) close(ends[0]);
      redirect(input, STDIN_FILENO);
      redirect(ends[1], STDOUT_FILENO);
      execl("/bin/sh", "sh", "-c", argv[stage], (char*)NULL);
      err(127, "/bin/sh");
    }
    if (input != STDIN_FILENO) close(input);
    if (ends[1] != STDOUT_FILENO) close(ends[1]);
    input = ends[0];
  }

  int status = 0;
  if (waitpid(last, &status, 0) == -1) err(1, "waitpid");
  while (wait(NULL) != -1) continue;

  if (tctpgrp(tty, getpid()) == -1) err(1, "tctpgrp");
  if (WIFEXITED(status)) return WEXITSTATUS(status);
  printf("pipeline: ended by signal %d\n", WTERMSIG(status));
  return 128 + WTERMSIG(status);
}

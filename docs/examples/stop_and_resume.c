/*
 * Runs a command in the foreground. After ^Z, Enter resumes it:
 *
 *     stop_and_resume cat
 */
#define _POSIX_C_SOURCE 200809L
#include <err.h>
#include <gno/gno.h>
#include <signal.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

int main(int argc, char** argv) {
  const int tty = STDIN_FILENO;
  if (argc < 2) errx(2, "usage: stop_and_resume COMMAND [ARG...]");

  if (tcnewpgrp(tty) == -1) err(1, "tcnewpgrp");
  const pid_t job = fork();
  if (job == -1) err(1, "fork");
  if (job == 0) {
    if (settpgrp(tty) == -1) err(1, "settpgrp");
    execvp(argv[1], argv + 1);
    err(127, "%s", argv[1]);
  }

  for (;;) {
    int status = 0;
    if (waitpid(job, &status, WUNTRACED) == -1) err(1, "waitpid");
    /* SIGTTOU need not be ignored: a process may take back a terminal that it lent. */
    if (tctpgrp(tty, getpid()) == -1) err(1, "tctpgrp");
    if (WIFEXITED(status)) return WEXITSTATUS(status);
    if (WIFSIGNALED(status)) return 128 + WTERMSIG(status);

    printf("\nStopped. Press Enter to resume.\n");
    for (int key = 0; key != '\n' && key != EOF;) key = getchar();

    if (tctpgrp(tty, job) == -1) err(1, "tctpgrp");
    if (kill(-getpgid(job), SIGCONT) == -1) err(1, "kill");
  }
}

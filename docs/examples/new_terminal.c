/*
 * Runs a command on a terminal of its own, as telnetd would, and prints what it writes there:
 *
 *     new_terminal ps -o pid,pgid,tpgid,tty,comm
 */
#define _XOPEN_SOURCE 700
#include <err.h>
#include <fcntl.h>
#include <gno/gno.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

int main(int argc, char** argv) {
  if (argc < 2) errx(2, "usage: new_terminal COMMAND [ARG...]");
  const int master = posix_openpt(O_RDWR | O_NOCTTY);
  if (master == -1 || grantpt(master) == -1 || unlockpt(master) == -1) err(1, "cannot get a pty");
  const int tty = open(ptsname(master), O_RDWR | O_NOCTTY | O_CLOEXEC);
  if (tty == -1) err(1, "cannot open the pty");

  const pid_t child = fork();
  if (child == -1) err(1, "fork");
  if (child == 0) {
    close(master);
    /* These two stand for setsid, TIOCSCTTY and tcsetpgrp. */
    if (tcnewpgrp(tty) == -1) err(1, "tcnewpgrp");
    if (settpgrp(tty) == -1) err(1, "settpgrp");
    for (int fd = 0; fd <= 2; ++fd) {
      if (dup2(tty, fd) == -1) err(1, "dup2");
    }
    execvp(argv[1], argv + 1);
    err(127, "%s", argv[1]);
  }

  close(tty);
  char buffer[4096];
  for (ssize_t size; (size = read(master, buffer, sizeof buffer)) > 0;) {
    fwrite(buffer, 1, (size_t)size, stdout);
  }
  int status = 0;
  if (waitpid(child, &status, 0) == -1) err(1, "waitpid");
  return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

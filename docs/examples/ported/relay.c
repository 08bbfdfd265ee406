/*
 * Runs a program on a new terminal and relays between that and this one, written as for GNO.
 *
 *     gno-cc -o relay relay.c
 *     ./relay /bin/sh "sh -i"
 */
#include <fcntl.h>
#include <gno/gno.h>
#include <libutil.h>
#include <sgtty.h>
#include <signal.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

segment "relay_____";

static int master, slave;

/* A master that is in use refuses to open, so try each in turn. */
static int openPair(void) {
  char name[] = ".ptyq0";
  const char* digit;

  for (digit = "0123456789abcdef"; *digit != '\0'; digit++) {
    name[5] = *digit;
    if ((master = open(name, O_RDWR)) == -1) continue;
    name[1] = 't';
    return slave = open(name, O_RDWR);
  }
  return -1;
}

#pragma databank 1

static int startProgram(char* path, char* line) {
  close(master);
  if (login_tty(slave) == 0) _execve(path, line); /* tcnewpgrp, then settpgrp */
  perror(path);
  return 127;
}

static int copy(int from, int to) {
  char buffer[256];
  int count;

  while ((count = read(from, buffer, sizeof buffer)) > 0) {
    if (write(to, buffer, count) != count) return 1;
  }
  return 0;
}

#pragma databank 0

int main(int argc, char** argv) {
  struct sgttyb saved, raw;
  struct winsize size;
  union wait status;
  int program, keyboard;

  if (argc != 3) {
    fprintf(stderr, "usage: relay path command-line\n");
    return 2;
  }
  if (gtty(STDIN_FILENO, &saved) == -1 || openPair() == -1) {
    perror("relay: no terminal");
    return 1;
  }
  if (ioctl(STDIN_FILENO, TIOCGWINSZ, &size) == 0) ioctl(slave, TIOCSWINSZ, &size);

  /* Every key, ^C and ^Z too, is now the other terminal's business. */
  raw = saved;
  raw.sg_flags = (raw.sg_flags | RAW) & ~ECHO;
  ioctl(STDIN_FILENO, TIOCSETN, &raw);

  program = fork2(startProgram, 1024, 0, "relay program", 4, argv[1], argv[2]);
  close(slave);
  keyboard = fork2(copy, 1024, 0, "relay keyboard", 2, STDIN_FILENO, master);
  if (program != -1 && keyboard != -1) copy(master, STDOUT_FILENO); /* Until the slave is closed. */

  ioctl(STDIN_FILENO, TIOCSETN, &saved);
  if (program == -1 || keyboard == -1) {
    perror("relay: fork2");
    if (keyboard != -1) kill(keyboard, SIGKILL);
    return 1;
  }
  kill(keyboard, SIGKILL);
  waitpid(keyboard, NULL, 0);
  waitpid(program, &status, 0);
  return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

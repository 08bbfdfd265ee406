/* Takes one step for each argument, and prints what came of it. It uses no heap. */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <gno/gno.h>
#include <stdio.h>
#include <string.h>
#include <sys/auxv.h>
#include <sys/wait.h>
#include <unistd.h>

static int take_step(const char* step) {
  struct gno_pgrp rows[8];
  if (strcmp(step, "tcnewpgrp") == 0) return tcnewpgrp(0);
  if (strcmp(step, "settpgrp") == 0) return settpgrp(0);
  if (strcmp(step, "tctpgrp") == 0) return tctpgrp(0, getpid());
  if (strcmp(step, "table") == 0) return gno_pgrp_table(0, rows, 8);
  if (strcmp(step, "dialect") == 0) return gno_get_dialect();
  if (strcmp(step, "manual") == 0) return gno_set_dialect(GNO_DIALECT_MANUAL);
  if (strcmp(step, "naming") == 0) return gno_get_naming();
  if (strcmp(step, "stable") == 0) return gno_set_naming(GNO_NAMING_STABLE);
  if (strcmp(step, "leader") == 0) return gno_set_naming(GNO_NAMING_LEADER);
  if (strcmp(step, "quiet") == 0) return setdebug(0);
  if (strcmp(step, "set-id") == 0) return (int)getauxval(AT_SECURE);
  if (strcmp(step, "wait") == 0) return wait(NULL);
  if (strcmp(step, "pause") == 0) return pause();
  if (strcmp(step, "fork") == 0) {
    int status = 0;
    const pid_t child = fork();
    if (child <= 0) return child;
    _exit(waitpid(child, &status, 0) == child && status == 0 ? 0 : 1);
  }
  /* Any other word is a terminal to use from now on. */
  return dup2(open(step, O_RDWR | O_NOCTTY), 0);
}

int main(int argc, char** argv) {
  for (int index = 1; index < argc; ++index) {
    char line[128];
    const int result = take_step(argv[index]);
    if (result == -1) {
      snprintf(line, sizeof line, "%s: %s\n", argv[index], strerrorname_np(errno));
    } else {
      snprintf(line, sizeof line, "%s: %d\n", argv[index], result);
    }
    if (write(1, line, strlen(line)) < 0) _exit(1);
  }
  _exit(0); /* A leak checker cannot run in a set-id program. */
}

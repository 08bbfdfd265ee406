/* Becomes a program that adopts orphans, as the tests must. qemu-user will not pass the request on.
 */
#define _GNU_SOURCE
#include <stdio.h>
#include <sys/prctl.h>
#include <unistd.h>

int main(int argc, char** argv) {
  if (argc > 1 && prctl(PR_SET_CHILD_SUBREAPER, 1) == 0) execvp(argv[1], argv + 1);
  perror("as_subreaper");
  return 127;
}

/* A user of libgno, in words that are both C and C++. It needs a terminal. */
#include <gno/gno.h>
#include <stdio.h>
#include <unistd.h>

#ifdef OWN_SETDEBUG
int setdebug(int options) { return options; }
#endif

int main(void) {
  if (tcnewpgrp(0) != 0 || tcgetpgrp(0) == getpgrp()) return 1;
  if (tctpgrp(0, getpid()) != 0 || tcgetpgrp(0) != getpgrp()) return 1;
  puts("lent and taken back");
  return 0;
}

/* What #if sees. */
#define static
#include <ctype.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/resource.h>
#include "check.h"

#if defined(__linux__) || defined __GNUC__ || __unix__ || defined(SIGPWR) /* a comment
    */ || defined(TCGETS) || defined(F_SETLK) || defined(_STDIO_H) || defined(_STRING_H_)
#error the host shows
#endif
#if !defined(SIGTSTP) || !defined(TIOCGETP) || !defined(_SIGNAL_H_) || !defined(__GNO_CC__) || \
    !defined(__STDC__) || !defined(RLIMIT_CORE) || _POSIX_VERSION != 198808L
#error GNO does not show
#endif

#ifndef O_SYNC
#define O_SYNC 1
#endif

main() {
  CHECK(O_SYNC == 1 && iscsym('_') && _isodigit('7') && SIGPWR > 0);
  SAME("O_SYNC", "O_" "SYNC");
}

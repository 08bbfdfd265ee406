/*
 * GNO's job control, after Dan Bernstein's design. A shell runs a pipeline like this:
 *
 *     tcnewpgrp(tty);                  the terminal gets a new, empty group
 *     for each stage:
 *       if (fork() == 0) {
 *         settpgrp(tty);               the stage joins the terminal's group
 *         execvp(...);
 *       }
 *     waitpid(...);
 *     tctpgrp(tty, getpid());          the terminal gets the shell's group again
 *
 * The three calls return 0, or -1 with errno set and nothing changed. They are async-signal-safe,
 * thread-safe, and safe in a child that shares its parent's memory. Each can fail with:
 *
 *     EBADF, ENOTTY   `fdtty` is not an open terminal: go on without job control.
 *     EIO             The terminal has hung up, or the caller is orphaned in the background: exit.
 *     EINTR           A handler ran while the caller waited for the foreground: call again.
 *     EPERM           The host cannot do it, mostly because another session owns the terminal.
 *     EAGAIN, ENOMEM, EMFILE   The host is short of something: try again later.
 *
 * See jobcontrol(2).
 */
#ifndef GNO_GNO_H
#define GNO_GNO_H

#include <sys/types.h>

#ifdef __cplusplus
extern "C" {
#endif

#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif

/* Gives the terminal a new, empty group. The caller stays in its own. */
int tcnewpgrp(int fdtty);

/* Moves the caller into the terminal's group. */
int settpgrp(int fdtty);

/* Gives the terminal the group of `pid`. ESRCH: `pid` is gone, or the caller may not name it. */
int tctpgrp(int fdtty, pid_t pid);

struct gno_pgrp {
  pid_t pgid;
  int tty_refs;
  int process_refs;
};

/*
 * Stores up to `capacity` groups of the terminal's session, in order of id, and returns how many
 * there are: if that is more, call again with more room. -1 with ENOSYS: the host gives no list of
 * processes.
 */
int gno_pgrp_table(int fdtty, struct gno_pgrp* rows, int capacity);

/* As GNO's manual says: background callers get SIGTTOU, and tctpgrp names only descendants. */
#define GNO_DIALECT_MANUAL 0
/* As GNO's kernel does: nobody is stopped, and tctpgrp names any process. */
#define GNO_DIALECT_KERNEL 1

/* Overrides GNO_JOBCONTROL. Returns the previous dialect, or -1 with EINVAL. */
int gno_set_dialect(int dialect);
int gno_get_dialect(void);

/* A group keeps the id that it had while it was empty. */
#define GNO_NAMING_STABLE 0
/*
 * The first process to join an empty group gives it its pid, and so leads it. Choose this to run
 * programs written for POSIX as jobs: `timeout`, `setsid` and `kill -- -$$` rely on it.
 */
#define GNO_NAMING_LEADER 1

/* Overrides GNO_NAMING. Returns the previous naming, or -1 with EINVAL. */
int gno_set_naming(int naming);
int gno_get_naming(void);

/* Options for setdebug. Only dbgSYSCALL has an effect: it traces the three calls on stderr. */
#define dbgGSOS 0x0001
#define dbgPATH 0x0002
#define dbgERROR 0x0004
#define dbgSIG 0x0008
#define dbgSYSCALL 0x0010
#define dbgPBLOCK 0x0020

/* Overrides GNO_TRACE. Returns the previous options, or -1 with EINVAL. */
int setdebug(int options);

#ifdef __GNUC__
#pragma GCC visibility pop
#endif

#ifdef __cplusplus
}
#endif

#endif /* GNO_GNO_H */

/*
 * The functions that the runtime provides. Each `name` links as `gnocc_name`, so the host's own
 * function is left for the host's libraries, and a program's own redeclaration changes nothing.
 */
#ifndef GNO_CC_CALLS_H
#define GNO_CC_CALLS_H

#include <gno-cc/libgno.h>
#include <gno-cc/loan.h>

#define GNOCC_PRAGMA(words) _Pragma(#words)
#define GNOCC_RENAME(name) GNOCC_PRAGMA(redefine_extname name gnocc_##name)
#define GNOCC_CALL(result, name, parameters) GNOCC_RENAME(name) result name parameters
#define GNOCC_NORETURN __attribute__((__noreturn__))

/* Processes */
GNOCC_CALL(pid_t, fork, (void*));
GNOCC_CALL(pid_t, vfork, (void*));
GNOCC_CALL(pid_t, fork2, (void*, unsigned, int, const char*, unsigned, ...));
GNOCC_CALL(int, exec, (const char*, const char*));
GNOCC_CALL(int, _execve, (const char*, const char*));
GNOCC_CALL(int, execve, (const char*, char* const*, char* const*));
GNOCC_CALL(int, execv, (const char*, char* const*));
GNOCC_CALL(int, execvp, (const char*, char* const*));
GNOCC_CALL(int, execl, (const char*, const char*, ...));
GNOCC_CALL(int, execle, (const char*, const char*, ...));
GNOCC_CALL(int, execlp, (const char*, const char*, ...));
GNOCC_CALL(void, exit, (int)) GNOCC_NORETURN;
GNOCC_CALL(void, rexit, (int)) GNOCC_NORETURN;
GNOCC_CALL(void, _exit, (int)) GNOCC_NORETURN;
GNOCC_CALL(pid_t, wait, (void*));
GNOCC_CALL(pid_t, waitpid, (pid_t, void*, int));
GNOCC_CALL(pid_t, _getpgrp, (pid_t));
GNOCC_CALL(int, setpgrp, (pid_t, pid_t));
GNOCC_CALL(char*, commandline, (void));
GNOCC_CALL(char*, buildCmd, (char* const*));
GNOCC_CALL(char*, buildPath, (const char*));

/* Signals and time */
struct tms;
GNOCC_CALL(sig_t, signal, (int, sig_t));
GNOCC_CALL(int, sigaction, (int, const struct sigaction*, struct sigaction*));
GNOCC_CALL(int, sigvec, (int, const struct sigvec*, struct sigvec*));
GNOCC_CALL(int, siginterrupt, (int, int));
GNOCC_CALL(long, sigblock, (long));
GNOCC_CALL(long, sigsetmask, (long));
GNOCC_CALL(int, sigpause, (long));
GNOCC_CALL(int, pause, (void));
GNOCC_CALL(long, alarm, (long));
GNOCC_CALL(long, alarm10, (long));
GNOCC_CALL(clock_t, times, (struct tms*));
GNOCC_CALL(clock_t, clock, (void));
#define sys_signame gnocc_sys_signame
#define sys_siglist gnocc_sys_siglist
#define sys_errlist gnocc_sys_errlist
#define sys_nerr gnocc_sys_nerr
extern const char *sys_signame[NSIG], *sys_siglist[NSIG], *sys_errlist[];
extern const int sys_nerr;

/* Semaphores, messages and ports */
GNOCC_CALL(int, screate, (int));
GNOCC_CALL(int, sdelete, (int));
GNOCC_CALL(int, swait, (int));
GNOCC_CALL(int, ssignal, (int));
GNOCC_CALL(int, scount, (int));
GNOCC_CALL(int, procsend, (pid_t, unsigned long));
GNOCC_CALL(unsigned long, procreceive, (void));
GNOCC_CALL(unsigned long, procrecvtim, (int));
GNOCC_CALL(unsigned long, procrecvclr, (void));
GNOCC_CALL(int, pcreate, (int));
GNOCC_CALL(int, pdelete, (int, int (*)(long)));
GNOCC_CALL(int, preset, (int, int (*)(long)));
GNOCC_CALL(int, pbind, (int, const char*));
GNOCC_CALL(int, pgetport, (const char*));
GNOCC_CALL(int, pgetcount, (int));
GNOCC_CALL(int, psend, (int, long));
GNOCC_CALL(long, preceive, (int));

/* Terminals */
GNOCC_CALL(int, ioctl, (int, unsigned long, ...));
GNOCC_CALL(ssize_t, write, (int, const void*, size_t));
GNOCC_CALL(int, gtty, (int, void*));
GNOCC_CALL(int, stty, (int, const void*));
GNOCC_CALL(int, login_tty, (int));
GNOCC_CALL(char*, ttyname, (int));

/* Files, by GNO's device names and colon paths as well as the host's */
GNOCC_CALL(int, open, (const char*, int, ...));
GNOCC_CALL(int, creat, (const char*, mode_t));
GNOCC_CALL(FILE*, fopen, (const char*, const char*));
GNOCC_CALL(FILE*, freopen, (const char*, const char*, FILE*));
GNOCC_CALL(int, access, (const char*, int));
GNOCC_CALL(int, stat, (const char*, struct stat*));
GNOCC_CALL(int, lstat, (const char*, struct stat*));
GNOCC_CALL(int, chdir, (const char*));
GNOCC_CALL(int, chmod, (const char*, mode_t));
GNOCC_CALL(int, chown, (const char*, uid_t, gid_t));
GNOCC_CALL(int, mkdir, (const char*, mode_t));
GNOCC_CALL(int, rmdir, (const char*));
GNOCC_CALL(int, unlink, (const char*));
GNOCC_CALL(int, remove, (const char*));
GNOCC_CALL(int, rename, (const char*, const char*));
GNOCC_CALL(int, truncate, (const char*, off_t));
GNOCC_CALL(int, utimes, (const char*, const struct timeval*));
GNOCC_CALL(char*, basename, (const char*));
GNOCC_CALL(char*, dirname, (const char*));
GNOCC_CALL(int, isRootPath, (const char*));
GNOCC_CALL(char*, _mapPath, (char*));
GNOCC_CALL(int, _setPathMapping, (int));
GNOCC_CALL(int, _getPathMapping, (void));

/* Standard output, of which each forked child has its own */
GNOCC_CALL(int, printf, (const char*, ...));
GNOCC_CALL(int, vprintf, (const char*, __builtin_va_list));
GNOCC_CALL(int, puts, (const char*));
GNOCC_CALL(int, putchar, (int));
GNOCC_CALL(int, fclose, (FILE*));
GNOCC_CALL(void, perror, (const char*));
GNOCC_CALL(char*, gets, (char*));
GNOCC_CALL(char*, sprintmt, (char*, size_t, const char*, ...));
GNOCC_CALL(char*, vsprintmt, (char*, size_t, const char*, __builtin_va_list));

/* The environment, and options */
extern char** environ;
GNOCC_CALL(int, putenv, (const char*));
GNOCC_CALL(int, buildEnv, (char* const*));
GNOCC_CALL(int, environInit, (void));
GNOCC_CALL(int, environPush, (void));
GNOCC_CALL(void, environPop, (void));
#undef getopt
GNOCC_CALL(int, getopt, (int, char* const*, const char*));
GNOCC_CALL(int, getopt_restart, (void));
GNOCC_CALL(int, getsubopt, (char**, char* const*, char**));
extern char* suboptarg;

/* The system, and the stack */
extern char* __progname;
extern int _toolErr;
GNOCC_CALL(int, _INITGNOSTDIO, (void));
GNOCC_CALL(int, getdtablesize, (void));
GNOCC_CALL(int, setruid, (uid_t));
GNOCC_CALL(int, setrgid, (gid_t));
GNOCC_CALL(int, rand, (void));
GNOCC_CALL(int, setpassent, (int));
GNOCC_CALL(int, setgroupent, (int));
GNOCC_CALL(void, setproctitle, (const char*, ...));
GNOCC_CALL(int, needsgno, (void));
GNOCC_CALL(int, kernStatus, (void));
GNOCC_CALL(int, kernVersion, (void));
GNOCC_CALL(int, toolerror, (void));
GNOCC_CALL(char*, shellid, (void));
GNOCC_CALL(char*, __prognameGS, (void));
GNOCC_CALL(void, _beginStackCheck, (void));
GNOCC_CALL(int, _endStackCheck, (void));
GNOCC_CALL(void, _reportStack, (void));
GNOCC_CALL(void, _assertStack, (unsigned, int, const char*));
GNOCC_CALL(unsigned long, _getStackBottom, (void));

/* Strings */
GNOCC_CALL(void*, memcpy, (void*, const void*, size_t));
GNOCC_CALL(char*, strcpy, (char*, const char*));
GNOCC_CALL(char*, strcat, (char*, const char*));
GNOCC_CALL(char*, strncpy, (char*, const char*, size_t));
GNOCC_CALL(int, stricmp, (const char*, const char*));
GNOCC_CALL(int, strincmp, (const char*, const char*, unsigned));
GNOCC_CALL(int, strpos, (const char*, int));
GNOCC_CALL(int, strrpos, (const char*, int));
GNOCC_CALL(char*, strrpbrk, (char*, const char*));
GNOCC_CALL(char*, strtok, (char*, const char*));
GNOCC_CALL(char*, strupr, (char*));
GNOCC_CALL(char*, strlwr, (char*));
GNOCC_CALL(char*, strrev, (char*));
GNOCC_CALL(char*, strset, (char*, int));
GNOCC_CALL(char*, strnset, (char*, int, unsigned));
GNOCC_CALL(char*, c2pstr, (const char*));
GNOCC_CALL(char*, p2cstr, (const char*));

/* DES. Programs often have an encrypt of their own, so these are neither renamed nor described. */
int setkey(), encrypt();

/* The host has these, but declares them elsewhere or not by default. */
void swab(const void*, void*, ssize_t);
const char *user_from_uid(uid_t, int), *group_from_gid(gid_t, int);
int rcmd(char**, unsigned short, const char*, const char*, const char*, int*);
int rresvport(int*), ruserok(const char*, int, const char*, const char*);

/* Names from before GNO 2.0.6 */
#pragma redefine_extname begin_stack_check gnocc__beginStackCheck
#pragma redefine_extname end_stack_check gnocc__endStackCheck
#pragma redefine_extname initenv gnocc_environInit
#pragma redefine_extname pushenv gnocc_environPush
#pragma redefine_extname popenv gnocc_environPop

/* gno-cc turns certain calls into these; see compat/translate. */
pid_t gnocc_unix_fork(void);
int gnocc_unix_setpgrp(void);
pid_t gnocc_old_getpgrp(pid_t);
int gnocc_old_execve(const char*, const char*);
int gnocc_old_mkdir(const char*);
int gnocc_old_setenv(const char*, const char*);
int gnocc_short_open(const char*, int);
int gnocc_close_from(int);
int gnocc_old_touchline(void*, int, int, int);
char* gnocc_old_longname(const char*, char*);
long gnocc_line_end(char*, long);
char* gnocc_pascal_text(char*, const void*);
void* gnocc_lend(struct gnocc_loan*, const volatile void*, int, int, int);
void gnocc_repay(struct gnocc_loan*);

#endif

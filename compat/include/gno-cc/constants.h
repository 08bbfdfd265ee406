/* Constants and members that GNO's standard headers have and the host's lack. */
#ifndef GNO_CC_CONSTANTS_H
#define GNO_CC_CONSTANTS_H

#ifndef __dead
#define __dead
#endif
#ifndef __pure
#define __pure
#endif
#define __CONCAT1(x, y) x##y

/* Written so that gno-cc can tell them from the bare numbers of GNO, which start at 1. */
#undef STDIN_FILENO
#undef STDOUT_FILENO
#undef STDERR_FILENO
#define STDIN_FILENO (0)
#define STDOUT_FILENO (1)
#define STDERR_FILENO (2)

/* Each forked child has its own two. In a static initializer, gno-cc makes constants of all three.
 */
extern FILE _IO_2_1_stdin_, _IO_2_1_stdout_, _IO_2_1_stderr_;
FILE **gnocc_stdout_place(void), **gnocc_stderr_place(void);
#undef stdout
#undef stderr
#define stdout (*gnocc_stdout_place())
#define stderr (*gnocc_stderr_place())

/* What a program may see of a FILE, in glibc's terms. */
#define __sFILE _IO_FILE
#define _file _fileno
#define __SNBF 0x0002
#define __SEOF _IO_EOF_SEEN
#define __SERR _IO_ERR_SEEN
#define __SLBF 0x0200
#define __SAPP 0x1000
#define __sgetc(stream) getc(stream)
#define __sputc(byte, stream) putc(byte, stream)
#define __sfeof(stream) feof(stream)
#define __sferror(stream) ferror(stream)
#define __sclearerr(stream) clearerr(stream)
#define __sfileno(stream) fileno(stream)
#define __ssetbinary(stream) fsetbinary(stream)
#define __ssettext(stream) fsettext(stream)
#define _FSTDIO
#ifndef L_cuserid
#define L_cuserid 9
#endif

/* The host's streams and files never translate line ends. */
#define fsetbinary(stream) ((void)(stream))
#define fsettext(stream) ((void)(stream))
#define __SBIN 0
#define O_BINARY 0
#define O_TRANS 0

#define FREAD 1
#define FWRITE 2
#define S_ISTXT S_ISVTX
#define st_spare1 st_atim.tv_nsec
#define st_spare2 st_mtim.tv_nsec
#define st_spare3 st_ctim.tv_nsec
#define st_spare4 __glibc_reserved

/* BSD's file flags. As on GNO, no file has any. */
#define UF_NODUMP 0x00001
#define UF_IMMUTABLE 0x00002
#define UF_APPEND 0x00004
#define UF_SETTABLE 0x0ffff
#define SF_ARCHIVED 0x10000
#define SF_IMMUTABLE 0x20000
#define SF_APPEND 0x40000
#define SF_SETTABLE 0xffff0000

#define ARG_MAX 131072
#define CHILD_MAX 40
#define LINK_MAX 127
#define OPEN_MAX 1024
#define SIZE_T_MAX ULONG_MAX
#define QUAD_MAX LLONG_MAX
#define QUAD_MIN LLONG_MIN

#define _POSIX2_EQUIV_CLASS_MAX 2
#define __mb_cur_max MB_CUR_MAX

/* Programs choose their code by these. */
#undef RAND_MAX
#undef _POSIX_VERSION
#define RAND_MAX 32767
#define _POSIX_VERSION 198808L

#define EFTYPE EMEDIUMTYPE
#define EPROCLIM EAGAIN
#define ELAST EHWPOISON

/* GNO's clock ticks with the screen. */
#undef CLK_TCK
#undef CLOCKS_PER_SEC
#define CLK_TCK 60
#define CLOCKS_PER_SEC 60
#define _BSD_CLK_TCK_ 60
#define _BSD_CLOCKS_PER_SEC_ 60

#define ts_sec tv_sec
#define ts_nsec tv_nsec
#define TIMEVAL_TO_TIMESPEC(from, to) \
  { *(to) = (struct timespec){(from)->tv_sec, (from)->tv_usec * 1000}; }
#define TIMESPEC_TO_TIMEVAL(to, from) \
  { *(to) = (struct timeval){(from)->tv_sec, (from)->tv_nsec / 1000}; }
#define DST_NONE 0
#define DST_USA 1
#define DST_AUST 2
#define DST_WET 3
#define DST_MET 4
#define DST_EET 5
#define DST_CAN 6
struct clockinfo {
  int hz, tick, stathz, profhz;
};

/* Linux has no SIGEMT or SIGINFO, so they get two numbers that it does not use by itself. */
#define SIGEMT SIGSTKFLT
#define SIGINFO SIGPWR
#undef NSIG
#define NSIG 32
#undef sigmask
#define sigmask(number) (1L << ((number)-1))
#define BADSIG SIG_ERR

/* With no parameters named, this takes handlers of (sig, code), of (sig) and of nothing. */
typedef void (*sig_t)();
typedef sig_t __SIG_FUNC__;

#define SV_ONSTACK 1
#define SV_INTERRUPT 2
struct sigvec {
  sig_t sv_handler;
  int sv_mask;
  int sv_flags;
};
#define sv_onstack sv_flags

/* The host's stack_t, which has no tag. */
#define SA_DISABLE SS_DISABLE
struct sigaltstack {
  char* ss_sp;
  int ss_flags;
  size_t ss_size;
};

#endif

/* Types and constants that GNO's standard headers have and the host's lack. */
#ifndef GNO_CC_CONSTANTS_H
#define GNO_CC_CONSTANTS_H

/* ORCA/C's numeric types. As typedefs they give way to a program's own names. */
typedef long double extended;
typedef long long comp;

typedef unsigned char uchar_t;
typedef unsigned short ushort_t;
typedef unsigned int uint_t;
typedef unsigned long ulong_t;

#ifndef __dead
#define __dead
#endif
#ifndef __pure
#define __pure
#endif
#define _BSD_VA_LIST_ __builtin_va_list

/* Written so that gno-cc can tell them from the bare numbers of GNO, which start at 1. */
#undef STDIN_FILENO
#undef STDOUT_FILENO
#undef STDERR_FILENO
#define STDIN_FILENO (0)
#define STDOUT_FILENO (1)
#define STDERR_FILENO (2)

/* GNO's three streams are constants, fit for static initializers. */
extern FILE _IO_2_1_stdin_, _IO_2_1_stdout_, _IO_2_1_stderr_;
FILE *gnocc_stdout(void), *gnocc_stderr(void);
#undef stdin
#undef stdout
#undef stderr
#define stdin (&_IO_2_1_stdin_)
#define stdout (gnocc_stdout())
#define stderr (gnocc_stderr())

/* The host's streams and files never translate line ends. */
#define fsetbinary(stream) ((void)(stream))
#define fsettext(stream) ((void)(stream))
#define __SBIN 0
#define O_BINARY 0
#define O_TRANS 0

#define FREAD 1
#define FWRITE 2
#define S_ISTXT S_ISVTX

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
#define OPEN_MAX 1024
#define SIZE_T_MAX ULONG_MAX
#define QUAD_MAX LLONG_MAX
#define QUAD_MIN LLONG_MIN

#define EFTYPE EMEDIUMTYPE
#define EPROCLIM EAGAIN
#define ELAST EHWPOISON

/* GNO's clock ticks with the screen. */
#undef CLK_TCK
#undef CLOCKS_PER_SEC
#define CLK_TCK 60
#define CLOCKS_PER_SEC 60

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

#endif

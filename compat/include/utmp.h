/* Login records. They are the host's, so that a program can read its files. */
#ifndef GNO_CC_UTMP_H
#define GNO_CC_UTMP_H

#define lastlog gnocc_host_lastlog
#include_next <utmp.h>
#undef lastlog

/* The host's layout, with ll_wtmpent in the last bytes of ll_host. */
struct lastlog {
  __typeof__(((struct gnocc_host_lastlog*)0)->ll_time) ll_time;
  char ll_line[UT_LINESIZE];
  union {
    char ll_host[UT_HOSTSIZE];
    struct {
      char gnocc_name[UT_HOSTSIZE - sizeof(unsigned)];
      unsigned ll_wtmpent;
    };
  };
};

#define ut_wtmpent ut_session

/* Kinds and flags that the host's records never have */
#define LOCK_PROCESS 32
#define GETTY_PROCESS 96
#define CRASHED_PROCESS 129
#define WTMP_EXTENSION 256
#define NOT_DEAD_YET 257
#define UT_INVISIBLE 32
#define UT_HAS_NO_WTMPENT 64
#define UT_LOGOUT_PROC 128
#define UT_SPECIAL 256
#define WTMP_CONTINUED 32768

/* The layout of struct utmp. The host logs a logout apart, so the last two stay zero. */
struct wtmp {
  short ut_type;
  pid_t ut_pid;
  char ut_line[UT_LINESIZE], ut_id[4], ut_user[UT_NAMESIZE], ut_host[UT_HOSTSIZE];
  struct exit_status ut_exit;
  __typeof__(((struct utmp*)0)->ut_session) ut_session;
  __typeof__(((struct utmp*)0)->ut_tv) ut_tv;
  int ut_addr_v6[4], gnocc_unused[3];
  int ut_offtype, ut_offtime;
};

#endif

/* `union wait`, and the macros that read it or a plain int. */
#ifndef GNO_CC_WAIT_STATUS_H
#define GNO_CC_WAIT_STATUS_H

union wait {
  int w_status;
  unsigned gnocc_unsigned_status;
  struct {
    unsigned w_Termsig : 7, w_Coredump : 1, w_Retcode : 8;
  } w_T;
  struct {
    unsigned w_Stopval : 8, w_Stopsig : 8;
  } w_S;
};
#define w_termsig w_T.w_Termsig
#define w_coredump w_T.w_Coredump
#define w_retcode w_T.w_Retcode
#define w_stopval w_S.w_Stopval
#define w_stopsig w_S.w_Stopsig

#undef WSTOPPED
#undef WIFEXITED
#undef WIFSIGNALED
#undef WIFSTOPPED
#undef WEXITSTATUS
#undef WTERMSIG
#undef WSTOPSIG
#undef WCOREDUMP

/* GNU C can cast to a union from the type of any of its members. */
#define _W_INT(status) (__extension__((union wait)(status)).w_status)
#define _WSTATUS(status) (_W_INT(status) & 0177)
#define _WSTOPPED 0177
#define WSTOPPED _WSTOPPED
#define WIFEXITED(status) __WIFEXITED(_W_INT(status))
#define WIFSIGNALED(status) __WIFSIGNALED(_W_INT(status))
#define WIFSTOPPED(status) __WIFSTOPPED(_W_INT(status))
#define WEXITSTATUS(status) __WEXITSTATUS(_W_INT(status))
#define WTERMSIG(status) __WTERMSIG(_W_INT(status))
#define WSTOPSIG(status) __WSTOPSIG(_W_INT(status))
#define WCOREDUMP(status) __WCOREDUMP(_W_INT(status))

#endif

/* A process, as kvm_open's calls describe it. The tables of the kernel's own are left out. */
#ifndef GNO_CC_GNO_PROC_H
#define GNO_CC_GNO_PROC_H

#define procUNUSED 0
#define procRUNNING 1
#define procREADY 2
#define procBLOCKED 3
#define procNEW 4
#define procSUSPENDED 5
#define procWAIT 6
#define procWAITSIGCH 7
#define procPAUSED 8
#define procSLEEP 9

#define BLOCKED_RECEIVE 2
#define BLOCKED_PRECEIVE 3

/* The bits of flags */
#define FL_RESOURCE 1
#define FL_FORKED 2
#define FL_COMPLIANT 4
#define FL_NORMTERM 8
#define FL_RESTART 16
#define FL_NORESTART 32
#define FL_QDSTARTUP 64
#define FL_MSGRECVD 128
#define FL_SELECTING 256

#define SYSERR (-1)
#define SYSOK 0

struct pentry {
  int flpid;
  int parentpid;
  int pgrp;
  int processState;
  int userID; /* The Memory Manager's number for the process: always zero. */
  int ttyID;  /* The terminal's minor device number. */
  char* args; /* The command line, after the eight characters of shellid(). */
  unsigned long ticks, childTicks;
  unsigned p_uid, p_gid, p_euid, p_egid;
  /* The host does not tell these: they are always zero. */
  int flags, psem, exitCode, stoppedState, waitdone, lastTool, p_prio;
  unsigned long alarmCount, msg;
  char **prefix, **env;
};
typedef struct pentry procState, *procStatePtr;

typedef struct kvmt {
  int procIndex;
  int pid;
  struct pentry kvm_pent;
} kvmt, kvm_t;

#endif

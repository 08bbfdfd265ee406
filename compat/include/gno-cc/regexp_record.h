/* A compiled expression of <regexp.h>: one block, which free() releases. */
#ifndef GNO_CC_REGEXP_RECORD_H
#define GNO_CC_REGEXP_RECORD_H

#define NSUBEXP 10

typedef struct regexp {
  char* startp[NSUBEXP]; /* After a match: [0] is the whole, and the rest are the groups. */
  char* endp[NSUBEXP];
  char regstart, reganch; /* These four are always zero. */
  char* regmust;
  int regmlen;
  char program[1];
} regexp;

#endif

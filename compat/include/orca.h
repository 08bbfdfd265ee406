/* ORCA/C's run-time library. commandline, shellid and toolerror are declared for every file. */
#ifndef GNO_CC_ORCA_H
#define GNO_CC_ORCA_H
#define __orca__

int userid(void);
void setfpeslot(int);
void SystemQuitFlags(unsigned);
void SystemQuitPath(const void*);
void SYSTEMQUITFLAGS(unsigned);
void SYSTEMQUITPATH(const void*);

#endif

/* The part of <gno/gno.h> that converts between GS/OS's terms and C's. */
#ifndef GNO_CC_GS_STRINGS_H
#define GNO_CC_GS_STRINGS_H

#include <types.h>

/* Every string that these make has a terminator after its text. */
GSStringPtr __C2GS(const char*, GSStringPtr);
GSStringPtr __C2GSMALLOC(const char*);
char* __GS2C(char*, GSStringPtr);
char* __GS2CMALLOC(GSStringPtr);
GSStringPtr GIinit(Word, const char*);
GSStringPtr GIchange(GSStringPtr, Word, const char*);
ResultBufPtr GOinit(Word, const char*);
ResultBufPtr GOchange(ResultBufPtr, Word, const char*);
#define GIfree(string) free(string)
#define GOfree(buffer) free(buffer)

int _mapErr(int);
GSStringPtr _mapPathGS(GSStringPtr);
mode_t _mapMode2GS(mode_t);
mode_t _mapMode2Unix(mode_t);
int _getModeEmulation(void);
int _setModeEmulation(int);

void SetGNOQuitRec(Word, GSStringPtr, Word);

#endif

/* The types of the Apple IIgs that the runtime shares with programs, at their widths there. */
#ifndef GNO_CC_IIGS_TYPES_H
#define GNO_CC_IIGS_TYPES_H

typedef unsigned char Byte;
typedef unsigned short Word, Boolean;
typedef short Integer;
typedef unsigned int LongWord;
typedef int Long, Longint, Fixed, Frac;
typedef long double Extended, *ExtendedPtr;
typedef char *Ptr, *Pointer, **Handle;
typedef long (*ProcPtr)();

/* Local time. The year counts from 1900, the day and month from 0, and Sunday is week day 1. */
typedef struct TimeRec {
  Byte second, minute, hour, year, day, month, extra, weekDay;
} TimeRec, *TimeRecPtr, **TimeRecHndl;

/* A GS/OS string has a length and no terminator. */
typedef struct GSString {
  Word length;
  char text[1];
} * GSStringPtr, **GSStringHndl, ***GSStringHndlPtr;
typedef struct GSString32 {
  Word length;
  char text[32];
} GSString32, *GSString32Ptr, **GSString32Hndl;
typedef struct GSString255 {
  Word length;
  char text[255];
} GSString255, *GSString255Ptr, **GSString255Hndl, ***GSString255HndlPtr;

/* Room for a string that GS/OS returns. bufSize counts both of the words too. */
typedef struct ResultBuf {
  Word bufSize;
  struct GSString bufString;
} * ResultBufPtr, **ResultBufHndl, ***ResultBufHndlPtr;
typedef struct ResultBuf32 {
  Word bufSize;
  GSString32 bufString;
} ResultBuf32, *ResultBuf32Ptr, **ResultBuf32Hndl;
typedef struct ResultBuf255 {
  Word bufSize;
  GSString255 bufString;
} ResultBuf255, *ResultBuf255Ptr, **ResultBuf255Hndl, ***ResultBuf255HndlPtr;

#endif

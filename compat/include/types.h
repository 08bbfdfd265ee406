/* The plain types of the Apple IIgs: a Word has 16 bits and a LongWord 32, as they had there. */
#ifndef GNO_CC_TYPES_H
#define GNO_CC_TYPES_H
#define __TYPES__

#include <gno-cc/iigs_types.h>

#ifndef TRUE
#define TRUE 1
#define FALSE 0
#endif
#ifndef true
#define true TRUE
#define false FALSE
#endif
#ifndef nil
#define nil 0L
#endif
#ifndef NIL
#define NIL 0L
#endif
#ifndef noError
#define noError 0
#endif
#define dispatcher 0xE10000L

typedef Byte byte;
typedef Word word, boolean, BOOLEAN, RefDescriptor;
typedef Integer integer, OSErr;
typedef int* IntPtr;
typedef Longint longint;
typedef LongWord longword, Longword, Dblword, DblWord;
typedef char *ptr, *pointer, *FPTPtr, *CStringPtr, **CStringHndl, ***CStringHndlPtr;
typedef Handle handle, *HandlePtr;
typedef void (*VoidProcPtr)();
typedef Word (*WordProcPtr)();
typedef LongWord (*LongProcPtr)();

#define refIsPointer 0
#define refIsHandle 1
#define refIsResource 2
#define refIsNewHandle 3
#ifndef Ref
#define Ref long /* It may hold an address. */
#endif

/* A Pascal string */
#define String(size)          \
  struct {                    \
    unsigned char textLength; \
    unsigned char text[size]; \
  }
typedef String(32) Str32, *String32Ptr, **String32Handle;
typedef String(255) Str255, *StringPtr, **StringHandle;

typedef struct Point {
  short v, h;
} Point, *PointPtr;
typedef struct Rect {
  short v1, h1, v2, h2;
} Rect, *RectPtr, **RectHndl;

#include <gno-cc/desktop_records.h>

#ifdef __USE_DYNAMIC_GSSTRING__
#define GSString32Ptr GSStringPtr
#define GSString32Hndl GSStringHndl
#define GSString32HndlPtr GSStringHndlPtr
#define GSString255Ptr GSStringPtr
#define GSString255Hndl GSStringHndl
#define GSString255HndlPtr GSStringHndlPtr
#define ResultBuf32Ptr ResultBufPtr
#define ResultBuf32Hndl ResultBufHndl
#define ResultBuf32HndlPtr ResultBufHndlPtr
#define ResultBuf255Ptr ResultBufPtr
#define ResultBuf255Hndl ResultBufHndl
#define ResultBuf255HndlPtr ResultBufHndlPtr
#endif

extern unsigned _ownerid;
extern int _toolErr;

#endif

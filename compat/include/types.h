/* The plain types of the Apple IIgs. A Word is an int, as it was there, and so is wider here. */
#ifndef GNO_CC_TYPES_H
#define GNO_CC_TYPES_H

#define TRUE 1
#define FALSE 0
#ifndef true
#define true TRUE
#define false FALSE
#endif
#define nil 0L
#define NIL 0L
#define noError 0

typedef unsigned char byte, Byte;
typedef unsigned int word, Word, boolean, Boolean, BOOLEAN;
typedef int integer, Integer, *IntPtr;
typedef long longint, Longint, Long, Fixed, Frac;
typedef unsigned long longword, Longword, LongWord, Dblword, DblWord;
typedef long double Extended;
typedef short OSErr;
typedef char *ptr, *Ptr, *pointer, *Pointer, *CStringPtr;
typedef char **handle, **Handle;
typedef long (*ProcPtr)();
typedef void (*VoidProcPtr)();

#endif

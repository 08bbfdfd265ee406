/* The Integer Math Tools. A Fixed has 16 bits after the point, and a Frac 30. */
#ifndef GNO_CC_INTMATH_H
#define GNO_CC_INTMATH_H
#define __INTMATH__

#include <types.h>

/* Errors */
#define imBadInptParam 0x0B01
#define imIllegalChar 0x0B02
#define imOverflow 0x0B03
#define imStrOverflow 0x0B04

#define minInt 0x8000
#define maxInt 0x7FFF
#define maxUInt 0xFFFF
#define minLongint 0x80000000
#define maxLongint 0x7FFFFFFF
#define maxULong 0xFFFFFFFF
#define minFixed minLongint
#define maxFixed maxLongint
#define minFrac minLongint
#define maxFrac maxLongint

typedef struct IntDivRec {
  Word quotient, remainder;
} IntDivRec, *IntDivRecPtr;

typedef struct WordDivRec {
  Word quotient, remainder;
} WordDivRec, *WordDivRecPtr;

typedef struct LongDivRec {
  Longint quotient, remainder;
} LongDivRec, *LongDivRecPtr, DivRec, *DivRecPtr;

typedef struct LongMulRec {
  Longint lsResult, msResult;
} LongMulRec, *LongMulRecPtr;

void IMBootInit(void), IMStartUp(void), IMShutDown(void), IMReset(void);
Word IMVersion(void);
Boolean IMStatus(void);

Longint Multiply(Integer, Integer);
LongMulRec LongMul(Longint, Longint);
IntDivRec SDivide(Integer, Integer);
WordDivRec UDivide(Word, Word);
LongDivRec LongDivide(Longint, Longint);
Word HiWord(LongWord), LoWord(LongWord);

Fixed FixRatio(Integer, Integer), FixMul(Fixed, Fixed), FixDiv(Longint, Longint);
Frac FracMul(Frac, Frac), FracDiv(Longint, Longint), FracSqrt(Frac);
Frac FracSin(Fixed), FracCos(Fixed);
Fixed FixATan2(Longint x, Longint y);
Integer FixRound(Fixed);
Longint Fix2Long(Fixed);
Fixed Long2Fix(Longint), Frac2Fix(Frac), X2Fix(ExtendedPtr);
Frac Fix2Frac(Fixed), X2Frac(ExtendedPtr);
void Fix2X(Fixed, ExtendedPtr), Frac2X(Frac, ExtendedPtr);

/* The text stands at the right of a field of fixed width, and has no terminator. */
void Int2Dec(Integer, void* text, Word width, Boolean isSigned);
void Long2Dec(Longint, void* text, Word width, Boolean isSigned);
void Int2Hex(Word, void* text, Word width);
void Long2Hex(LongWord, void* text, Word width);
Integer Dec2Int(const void* text, Word width, Boolean isSigned);
Longint Dec2Long(const void* text, Word width, Boolean isSigned);
Word Hex2Int(const void* text, Word width);
LongWord Hex2Long(const void* text, Word width);
LongWord HexIt(Word);

#endif

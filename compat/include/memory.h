/* The Memory Manager, on the host's heap. */
#ifndef GNO_CC_MEMORY_H
#define GNO_CC_MEMORY_H
#define __MEMORY__

#include <types.h>

/* Errors */
#define memErr 0x0201
#define emptyErr 0x0202
#define notEmptyErr 0x0203
#define lockErr 0x0204
#define purgeErr 0x0205
#define handleErr 0x0206
#define idErr 0x0207
#define attrErr 0x0208

/* Attributes */
#define attrNoPurge 0x0000
#define attrBank 0x0001
#define attrAddr 0x0002
#define attrPage 0x0004
#define attrNoSpec 0x0008
#define attrNoCross 0x0010
#define attrPurge1 0x0100
#define attrPurge2 0x0200
#define attrPurge3 0x0300
#define attrPurge 0x0300
#define attrHandle 0x1000
#define attrSystem 0x2000
#define attrFixed 0x4000
#define attrLocked 0x8000

void MMBootInit(void), MMShutDown(Word owner), MMReset(void);
Word MMStartUp(void), MMVersion(void);
Boolean MMStatus(void);

Handle NewHandle(LongWord size, Word owner, Word attributes, const void* location);
void ReAllocHandle(LongWord size, Word owner, Word attributes, const void* location, Handle);
void DisposeHandle(Handle), PurgeHandle(Handle), RestoreHandle(Handle), CheckHandle(Handle);
void DisposeAll(Word owner), PurgeAll(Word owner);
Handle FindHandle(const void*);
LongWord GetHandleSize(Handle);
void SetHandleSize(LongWord, Handle);
Word SetHandleID(Word owner, Handle);
void HLock(Handle), HUnlock(Handle), HLockAll(Word owner), HUnlockAll(Word owner);
void SetPurge(Word level, Handle), SetPurgeAll(Word level, Word owner);

void BlockMove(const void* from, void* to, LongWord count);
void PtrToHand(const void* from, Handle to, LongWord count);
void HandToPtr(Handle from, void* to, LongWord count);
void HandToHand(Handle from, Handle to, LongWord count);

LongWord TotalMem(void), FreeMem(void), RealFreeMem(void), MaxBlock(void);
void CompactMem(void);

#endif

/* The Text Tools, on the standard descriptors. */
#ifndef GNO_CC_TEXTTOOL_H
#define GNO_CC_TEXTTOOL_H
#define __TEXTTOOL__

#include <types.h>

/* Channels, kinds of device, and echoing */
#define input 0
#define output 1
#define errorOutput 2
#define basicType 0
#define pascalType 1
#define ramBased 2
#define noEcho 0
#define echo 1

/* Errors */
#define badDevType 0x0C01
#define badDevNum 0x0C02
#define badMode 0x0C03
#define unDefHW 0x0C04
#define lostDev 0x0C05
#define lostFile 0x0C06
#define badTitle 0x0C07
#define noRoom 0x0C08
#define noDevice 0x0C09
#define noFile 0x0C0A
#define dupFile 0x0C0B
#define notClosed 0x0C0C
#define notOpen 0x0C0D
#define badFormat 0x0C0E
#define ringBuffOFlo 0x0C0F
#define writeProtected 0x0C10
#define devErr 0x0C40

typedef struct DeviceRec {
  LongWord ptrOrSlot;
  Word deviceType;
} DeviceRec, *DeviceRecPtr, **DeviceRecHndl;

typedef struct TxtMaskRec {
  Word orMask, andMask;
} TxtMaskRec, *TxtMaskRecPtr, **TxtMaskRecHndl;

void TextBootInit(void), TextStartUp(void), TextShutDown(void), TextReset(void);
Word TextVersion(void);
Boolean TextStatus(void);

void SetInputDevice(Word type, LongWord slot);
void SetOutputDevice(Word type, LongWord slot);
void SetErrorDevice(Word type, LongWord slot);
DeviceRec GetInputDevice(void), GetOutputDevice(void), GetErrorDevice(void);
void SetInGlobals(Word andMask, Word orMask);
void SetOutGlobals(Word andMask, Word orMask);
void SetErrGlobals(Word andMask, Word orMask);
Long GetInGlobals(void), GetOutGlobals(void), GetErrGlobals(void);
void InitTextDev(Word channel);
void CtlTextDev(Word channel, Word code);
void StatusTextDev(Word channel, Word request);

void WriteChar(Word), ErrWriteChar(Word);
void WriteCString(const void*), ErrWriteCString(const void*);
/* These take Pascal strings. */
void WriteString(const void*), ErrWriteString(const void*);
void WriteLine(const void*), ErrWriteLine(const void*);
void TextWriteBlock(const void* text, Word offset, Word count);
void ErrWriteBlock(const void* text, Word offset, Word count);

Word ReadChar(Word echoes);
Word ReadLine(void* buffer, Word capacity, Word lineEnd, Word echoes);
void TextReadBlock(void* buffer, Word offset, Word count, Word echoes);

#endif

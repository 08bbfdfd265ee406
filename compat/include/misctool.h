/* The Miscellaneous Tools, less those for interrupts, vectors, firmware and the mouse. */
#ifndef GNO_CC_MISCTOOL_H
#define GNO_CC_MISCTOOL_H
#define __MISCTOOL__

#include <types.h>

/* Errors */
#define badInputErr 0x0301
#define noDevParamErr 0x0302
#define idTagNtAvlErr 0x030B
#define badTimeVerb 0x0390
#define badTimeData 0x0391

/* Verbs for ConvSeconds */
#define secs2TimeRec 0
#define TimeRec2Secs 1
#define secs2Text 2
#define secs2ProDOS 4
#define ProDOS2Secs 5
#define getCurrTimeInSecs 6
#define setCurrTimeInSecs 7
#define ProDOS2TimeRec 8
#define TimeRec2ProDOS 9
#define secs2HCard 10
#define HCard2Secs 11

/* Settings for ReadBParam */
#define dspColMono 0x18
#define dsp40or80 0x19
#define dspTxtColor 0x1A
#define dspBckColor 0x1B
#define dspBrdColor 0x1C
#define hrtz50or60 0x1D
#define userVolume 0x1E
#define bellVolume 0x1F
#define sysSpeed 0x20
#define dateFormat 0x34
#define clockFormat 0x35

/* Sounds for SysBeep2 */
#define sbAlertStage0 0
#define sbAlertStage1 1
#define sbAlertStage2 2
#define sbAlertStage3 3
#define sbOperationComplete 5
#define sbBadKeypress 8
#define sbBadInputValue 9
#define sbInputFieldFull 10
#define sbOperationImpossible 11
#define sbOperationFailed 12
#define sbYouHaveMail 0x0100
#define sbFileTransferred 0x0F80
#define sbRealtimeMessage 0x0F81
#define sbDefer 0x4000
#define sbSilence 0x8000

typedef struct HexTime {
  Byte second, minute, hour, curYear, day, month;
} HexTime;

void MTBootInit(void), MTStartUp(void), MTShutDown(void), MTReset(void);
Word MTVersion(void);
Boolean MTStatus(void);

TimeRec ReadTimeHex(void);
void WriteTimeHex(HexTime);
void ReadAsciiTime(void* twentyBytes);
LongWord ConvSeconds(Word verb, Long seconds, void* date);
LongWord GetTick(void);
Word WaitUntil(Word from, Word delay);

void ReadBRam(void*), WriteBRam(const void*);
Word ReadBParam(Word setting);
void WriteBParam(Word value, Word setting);

Word GetNewID(Word tag);
void DeleteID(Word), StatusID(Word);

void SysBeep(void), SysBeep2(Word);
void SysFailMgr(Word error, const void* message);
void VersionString(Word flags, Long version, void* text);
Word PackBytes(Handle start, Word* size, void* buffer, Word capacity);
Word UnPackBytes(const void* packed, Word count, Handle start, Word* size);

#endif

/* The parameter blocks of GS/OS's class 1 calls. pCount tells how many fields follow it. */
#ifndef GNO_CC_GSOS_RECORDS_H
#define GNO_CC_GSOS_RECORDS_H

#include "iigs_types.h"

/* Files by name */

typedef struct CreateRecGS {
  Word pCount;
  GSString255Ptr pathname;
  Word access, fileType;
  LongWord auxType;
  Word storageType;
  LongWord eof, resourceEOF;
} CreateRecGS, *CreateRecPtrGS;

typedef struct NameRecGS {
  Word pCount;
  GSString255Ptr pathname;
} NameRecGS, *NameRecPtrGS;

typedef struct ChangePathRecGS {
  Word pCount;
  GSString255Ptr pathname, newPathname;
  Word flags;
} ChangePathRecGS, *ChangePathRecPtrGS;

typedef struct FileInfoRecGS {
  Word pCount;
  GSString255Ptr pathname;
  Word access, fileType;
  LongWord auxType;
  Word storageType;
  TimeRec createDateTime, modDateTime;
  ResultBuf255Ptr optionList;
  LongWord eof, blocksUsed, resourceEOF, resourceBlocks;
} FileInfoRecGS, *FileInfoRecPtrGS;

typedef struct ExpandPathRecGS {
  Word pCount;
  GSString255Ptr inputPath;
  ResultBuf255Ptr outputPath;
  Word flags;
} ExpandPathRecGS, *ExpandPathRecPtrGS;

typedef struct JudgeNameRecGS {
  Word pCount;
  Word fileSysID, nameType;
  Pointer syntax;
  Word maxLen;
  ResultBuf255Ptr name;
  Word nameFlags;
} JudgeNameRecGS, *JudgeNameRecPtrGS;

typedef struct PrefixRecGS {
  Word pCount;
  Word prefixNum;
  union {
    ResultBuf255Ptr getPrefix;
    GSString255Ptr setPrefix;
  } buffer;
} PrefixRecGS, *PrefixRecPtrGS;

/* Open files */

typedef struct OpenRecGS {
  Word pCount;
  Word refNum;
  GSString255Ptr pathname;
  Word requestAccess, resourceNumber, access, fileType;
  LongWord auxType;
  Word storageType;
  TimeRec createDateTime, modDateTime;
  ResultBuf255Ptr optionList;
  LongWord eof, blocksUsed, resourceEOF, resourceBlocks;
} OpenRecGS, *OpenRecPtrGS;

typedef struct RefNumRecGS {
  Word pCount;
  Word refNum;
} RefNumRecGS, *RefnumRecPtrGS;

typedef struct IORecGS {
  Word pCount;
  Word refNum;
  Pointer dataBuffer;
  LongWord requestCount, transferCount;
  Word cachePriority;
} IORecGS, *IORecPtrGS;

typedef struct NewlineRecGS {
  Word pCount;
  Word refNum, enableMask, numChars;
  Pointer newlineTable;
} NewlineRecGS, *NewlineRecPtrGS;

typedef struct PositionRecGS {
  Word pCount;
  Word refNum;
  LongWord position;
} PositionRecGS, *PositionRecPtrGS;

typedef struct EOFRecGS {
  Word pCount;
  Word refNum;
  LongWord eof;
} EOFRecGS, *EOFRecPtrGS;

typedef struct SetPositionRecGS {
  Word pCount;
  Word refNum, base;
  LongWord displacement;
} SetPositionRecGS, *SetPositionRecPtrGS;

typedef struct DirEntryRecGS {
  Word pCount;
  Word refNum, flags, base, displacement;
  ResultBuf255Ptr name;
  Word entryNum, fileType;
  Longint eof;
  LongWord blockCount;
  TimeRec createDateTime, modDateTime;
  Word access;
  LongWord auxType;
  Word fileSysID;
  ResultBuf255Ptr optionList;
  LongWord resourceEOF, resourceBlocks;
} DirEntryRecGS, *DirEntryRecPtrGS;

typedef struct LevelRecGS {
  Word pCount;
  Word level, levelMode;
} LevelRecGS, *LevelRecPtrGS;

typedef struct GetRefNumRecGS {
  Word pCount;
  GSString255Ptr pathname;
  Word refNum, access, resNum;
  Boolean caseSense;
  Word displacement;
} GetRefNumRecGS, *GetRefNumRecPtrGS;

typedef struct RefInfoRecGS {
  Word pCount;
  Word refNum, access;
  ResultBuf255Ptr pathname;
  Word resourceNumber, level;
} RefInfoRecGS, *RefInfoRecGSPtr;

typedef struct StdRefNumRecGS {
  Word pCount;
  Word prefixNum, refNum;
} StdRefNumRecGS, *StdRefNumRecGSPtr;

/* Volumes and devices */

typedef struct VolumeRecGS {
  Word pCount;
  GSString32Ptr devName;
  ResultBuf255Ptr volName;
  LongWord totalBlocks, freeBlocks;
  Word fileSysID, blockSize, characteristics, deviceID;
} VolumeRecGS, *VolumeRecPtrGS;

typedef struct DevNumRecGS {
  Word pCount;
  GSString32Ptr devName;
  Word devNum;
} DevNumRecGS, *DevNumRecPtrGS;

typedef struct DInfoRecGS {
  Word pCount;
  Word devNum;
  ResultBuf32Ptr devName;
  Word characteristics;
  LongWord totalBlocks;
  Word slotNum, unitNum, version, deviceID, headLink, forwardLink;
  Pointer extendedDIBPtr;
} DInfoRecGS, *DInfoRecPtrGS;

typedef struct DAccessRecGS {
  Word pCount;
  Word devNum, code;
  Pointer list;
  LongWord requestCount, transferCount;
} DAccessRecGS, *DAccessRecPtrGS;

typedef struct DIORecGS {
  Word pCount;
  Word devNum;
  Pointer buffer;
  LongWord requestCount, startingBlock;
  Word blockSize;
  LongWord transferCount;
} DIORecGS, *DIORecPtrGS;

typedef struct DRenameRecGS {
  Word pCount;
  Word devNum;
  GSString32Ptr strPtr;
} DRenameRecGS, *DRenameRecGSPtr;

typedef struct FormatRecGS {
  Word pCount;
  GSString32Ptr devName, volName;
  Word fileSysID, reqFileSysID, flags;
  ResultBuf255Ptr realVolName;
} FormatRecGS, *FormatRecPtrGS;

typedef struct FSTInfoRecGS {
  Word pCount;
  Word fstNum, fileSysID;
  ResultBuf255Ptr fstName;
  Word version, attributes, blockSize;
  LongWord maxVolSize, maxFileSize;
} FSTInfoRecGS, *FSTInfoRecPtrGS;

/* The system */

typedef struct GetNameRecGS {
  Word pCount;
  ResultBuf255Ptr dataBuffer;
  Word userID;
} GetNameRecGS, *GetNameRecPtrGS;

typedef struct QuitRecGS {
  Word pCount;
  GSString255Ptr pathname;
  Word flags;
} QuitRecGS, *QuitRecPtrGS;

typedef struct SessionStatusRecGS {
  Word pCount;
  Word status;
} SessionStatusRecGS, *SessionStatusRecPtrGS;

typedef struct SysPrefsRecGS {
  Word pCount;
  Word preferences;
} SysPrefsRecGS, *SysPrefsRecPtrGS;

typedef struct VersionRecGS {
  Word pCount;
  Word version;
} VersionRecGS, *VersionRecPtrGS;

typedef struct InterruptRecGS {
  Word pCount;
  Word intNum, vrn;
  ProcPtr intCode;
} InterruptRecGS, *InterruptRecPtrGS;

typedef struct NotifyProcRecGS {
  Word pCount;
  ProcPtr procPointer;
} NotifyProcRecGS, *NotifyProcRecGSPtr;

typedef struct OSShutDownRecGS {
  Word pCount;
  Word shutdownFlag;
} OSShutDownRecGS, *OSShutDownRecPtrGS;

#endif

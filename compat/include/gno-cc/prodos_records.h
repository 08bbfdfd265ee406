/* The parameter blocks of the ProDOS 16 calls. Their names are Pascal strings. */
#ifndef GNO_CC_PRODOS_RECORDS_H
#define GNO_CC_PRODOS_RECORDS_H

#include "iigs_types.h"

typedef struct FileRec {
  Ptr pathname;
  Word fAccess, fileType;
  Longint auxType;
  Word storageType, createDate, createTime, modDate, modTime;
  Longint blocksUsed;
} FileRec, *FileRecPtr;

typedef struct PathNameRec {
  Ptr pathname, newPathname;
} PathNameRec, *PathNameRecPtr;

typedef struct PrefixRec {
  Word prefixNum;
  Ptr prefix;
} PrefixRec, *PrefixRecPtr;

typedef struct OpenRec {
  Word openRefNum;
  Ptr openPathname;
  Handle ioBuffer;
} OpenRec, *OpenRecPtr;

typedef struct FileIORec {
  Word fileRefNum;
  Ptr dataBuffer;
  Longint requestCount, transferCount;
} FileIORec, *FileIORecPtr;

typedef struct NewLineRec {
  Word newLRefNum, enableMask, newlineChar;
} NewLineRec, *NewLineRecPtr;

typedef struct MarkRec {
  Word markRefNum;
  LongWord position;
} MarkRec, *MarkRecPtr;

typedef struct EOFRec {
  Word eofRefNum;
  Longint eofPosition;
} EOFRec, *EOFRecPtr;

typedef struct DirEntryRec {
  Word refNum, flags, base, displacement;
  Pointer nameBuffer;
  Word entryNum, fileType;
  Longint endOfFile;
  LongWord blockCount;
  TimeRec createTime, modTime;
  Word access;
  LongWord auxType;
  Word fileSysID;
} DirEntryRec, *DirEntryRecPtr;

typedef struct VolumeRec {
  Ptr deviceName, volName;
  LongWord totalBlocks, freeBlocks;
  Word fileSysID;
} VolumeRec, *VolumeRecPtr;

typedef struct DevNumRec {
  Ptr devName;
  Word devNum;
} DevNumRec, *DevNumRecPtr;

typedef struct DInfoRec {
  Word devNum;
  Ptr devName;
} DInfoRec, *DInfoRecPtr;

typedef struct BlockRec {
  Word blockDevNum;
  Ptr blockDataBuffer;
  Longint blockNum;
} BlockRec, *BlockRecPtr;

typedef struct FormatRec {
  Ptr devName, volName;
  Word fileSysID;
} FormatRec, *FormatRecPtr;

typedef struct EraseDiskRec {
  Ptr devName, volName;
  Word fileSysID;
} EraseDiskRec, *EraseDiskRecPtr;

typedef struct InterruptRec {
  Word intNum;
  Ptr intCode;
} InterruptRec, *InterruptRecPtr;

typedef struct QuitRec {
  Ptr quitPathname;
  Word flags;
} QuitRec, *QuitRecPtr;

#endif

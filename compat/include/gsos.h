/* GS/OS's class 1 calls, on the host's files. toolerror() tells how the last one went. */
#ifndef GNO_CC_GSOS_H
#define GNO_CC_GSOS_H
#define __GSOS__

#include <types.h>

#include <gno-cc/gsos_constants.h>
#include <gno-cc/gsos_records.h>

#define stackEntry 0xE100B0
void PDosInt(unsigned, void*);

#define CreateGS(block) PDosInt(0x2001, block)
#define DestroyGS(block) PDosInt(0x2002, block)
#define OSShutDownGS(block) PDosInt(0x2003, block)
#define ChangePathGS(block) PDosInt(0x2004, block)
#define SetFileInfoGS(block) PDosInt(0x2005, block)
#define GetFileInfoGS(block) PDosInt(0x2006, block)
#define JudgeNameGS(block) PDosInt(0x2007, block)
#define VolumeGS(block) PDosInt(0x2008, block)
#define SetPrefixGS(block) PDosInt(0x2009, block)
#define GetPrefixGS(block) PDosInt(0x200A, block)
#define ClearBackupBitGS(block) PDosInt(0x200B, block)
#define SetSysPrefsGS(block) PDosInt(0x200C, block)
#define NullGS(block) PDosInt(0x200D, block)
#define ExpandPathGS(block) PDosInt(0x200E, block)
#define GetSysPrefsGS(block) PDosInt(0x200F, block)
#define OpenGS(block) PDosInt(0x2010, block)
#define NewlineGS(block) PDosInt(0x2011, block)
#define ReadGS(block) PDosInt(0x2012, block)
#define WriteGS(block) PDosInt(0x2013, block)
#define CloseGS(block) PDosInt(0x2014, block)
#define FlushGS(block) PDosInt(0x2015, block)
#define SetMarkGS(block) PDosInt(0x2016, block)
#define GetMarkGS(block) PDosInt(0x2017, block)
#define SetEOFGS(block) PDosInt(0x2018, block)
#define GetEOFGS(block) PDosInt(0x2019, block)
#define SetLevelGS(block) PDosInt(0x201A, block)
#define GetLevelGS(block) PDosInt(0x201B, block)
#define GetDirEntryGS(block) PDosInt(0x201C, block)
#define BeginSessionGS(block) PDosInt(0x201D, block)
#define EndSessionGS(block) PDosInt(0x201E, block)
#define SessionStatusGS(block) PDosInt(0x201F, block)
#define GetDevNumberGS(block) PDosInt(0x2020, block)
#define FormatGS(block) PDosInt(0x2024, block)
#define EraseDiskGS(block) PDosInt(0x2025, block)
#define ResetCacheGS(block) PDosInt(0x2026, block)
#define GetNameGS(block) PDosInt(0x2027, block)
#define GetBootVolGS(block) PDosInt(0x2028, block)
#define QuitGS(block) PDosInt(0x2029, block)
#define GetVersionGS(block) PDosInt(0x202A, block)
#define GetFSTInfoGS(block) PDosInt(0x202B, block)
#define DInfoGS(block) PDosInt(0x202C, block)
#define DStatusGS(block) PDosInt(0x202D, block)
#define DControlGS(block) PDosInt(0x202E, block)
#define DReadGS(block) PDosInt(0x202F, block)
#define DWriteGS(block) PDosInt(0x2030, block)
#define BindIntGS(block) PDosInt(0x2031, block)
#define UnbindIntGS(block) PDosInt(0x2032, block)
#define FSTSpecific(block) PDosInt(0x2033, block)
#define AddNotifyProcGS(block) PDosInt(0x2034, block)
#define DelNotifyProcGS(block) PDosInt(0x2035, block)
#define DRenameGS(block) PDosInt(0x2036, block)
#define GetStdRefNumGS(block) PDosInt(0x2037, block)
#define GetRefNumGS(block) PDosInt(0x2038, block)
#define GetRefInfoGS(block) PDosInt(0x2039, block)
#define SetStdRefNumGS(block) PDosInt(0x203A, block)

/* Most calls and blocks also go without their suffix, unless <prodos.h> has the name. */
#ifndef __PRODOS__
#define BeginSession(block) BeginSessionGS(block)
#define BindInt(block) BindIntGS(block)
#define ChangePath(block) ChangePathGS(block)
#define ClearBackupBit(block) ClearBackupBitGS(block)
#define Close(block) CloseGS(block)
#define Create(block) CreateGS(block)
#define DControl(block) DControlGS(block)
#define DInfo(block) DInfoGS(block)
#define DRead(block) DReadGS(block)
#define DStatus(block) DStatusGS(block)
#define DWrite(block) DWriteGS(block)
#define Destroy(block) DestroyGS(block)
#define EndSession(block) EndSessionGS(block)
#define EraseDisk(block) EraseDiskGS(block)
#define ExpandPath(block) ExpandPathGS(block)
#define Flush(block) FlushGS(block)
#define Format(block) FormatGS(block)
#define GetBootVol(block) GetBootVolGS(block)
#define GetDevNumber(block) GetDevNumberGS(block)
#define GetDirEntry(block) GetDirEntryGS(block)
#define GetEOF(block) GetEOFGS(block)
#define GetFSTInfo(block) GetFSTInfoGS(block)
#define GetFileInfo(block) GetFileInfoGS(block)
#define GetLevel(block) GetLevelGS(block)
#define GetMark(block) GetMarkGS(block)
#define GetName(block) GetNameGS(block)
#define GetPrefix(block) GetPrefixGS(block)
#define GetSysPrefs(block) GetSysPrefsGS(block)
#define GetVersion(block) GetVersionGS(block)
#define JudgeName(block) JudgeNameGS(block)
#define Newline(block) NewlineGS(block)
#define Null(block) NullGS(block)
#define Open(block) OpenGS(block)
#define Quit(block) QuitGS(block)
#define Read(block) ReadGS(block)
#define ResetCache(block) ResetCacheGS(block)
#define SessionStatus(block) SessionStatusGS(block)
#define SetEOF(block) SetEOFGS(block)
#define SetFileInfo(block) SetFileInfoGS(block)
#define SetLevel(block) SetLevelGS(block)
#define SetMark(block) SetMarkGS(block)
#define SetPrefix(block) SetPrefixGS(block)
#define UnbindInt(block) UnbindIntGS(block)
#define Volume(block) VolumeGS(block)
#define Write(block) WriteGS(block)

#define ChangePathRec ChangePathRecGS
#define CreateRec CreateRecGS
#define DAccessRec DAccessRecGS
#define DIORec DIORecGS
#define DInfoRec DInfoRecGS
#define DevNumRec DevNumRecGS
#define DirEntryRec DirEntryRecGS
#define EOFRec EOFRecGS
#define ExpandPathRec ExpandPathRecGS
#define FSTInfoRec FSTInfoRecGS
#define FileInfoRec FileInfoRecGS
#define FormatRec FormatRecGS
#define GetNameRec GetNameRecGS
#define IORec IORecGS
#define InterruptRec InterruptRecGS
#define JudgeNameRec JudgeNameRecGS
#define LevelRec LevelRecGS
#define NameRec NameRecGS
#define NewlineRec NewlineRecGS
#define OpenRec OpenRecGS
#define PositionRec PositionRecGS
#define PrefixRec PrefixRecGS
#define QuitRec QuitRecGS
#define RefNumRec RefNumRecGS
#define SetPositionRec SetPositionRecGS
#define VersionRec VersionRecGS
#define VolumeRec VolumeRecGS
#define SysPrefRec SysPrefsRecGS
#endif

#endif

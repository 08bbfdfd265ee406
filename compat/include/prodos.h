/* The ProDOS 16 calls, which GS/OS keeps as its class 0. */
#ifndef GNO_CC_PRODOS_H
#define GNO_CC_PRODOS_H
#define __PRODOS__

#include <types.h>

/* <gsos.h> may have lent these names to its own blocks. */
#undef DInfoRec
#undef DevNumRec
#undef DirEntryRec
#undef EOFRec
#undef FormatRec
#undef InterruptRec
#undef OpenRec
#undef PrefixRec
#undef QuitRec
#undef VolumeRec
#include <gno-cc/prodos_records.h>

void PDosInt(unsigned, void*);

#define CREATE(block) PDosInt(0x01, block)
#define DESTROY(block) PDosInt(0x02, block)
#define CHANGE_PATH(block) PDosInt(0x04, block)
#define SET_FILE_INFO(block) PDosInt(0x05, block)
#define GET_FILE_INFO(block) PDosInt(0x06, block)
#define VOLUME(block) PDosInt(0x08, block)
#define SET_PREFIX(block) PDosInt(0x09, block)
#define GET_PREFIX(block) PDosInt(0x0A, block)
#define CLEAR_BACKUP_BIT(block) PDosInt(0x0B, block)
#define OPEN(block) PDosInt(0x10, block)
#define NEWLINE(block) PDosInt(0x11, block)
#define READ(block) PDosInt(0x12, block)
#define WRITE(block) PDosInt(0x13, block)
#define CLOSE(block) PDosInt(0x14, block)
#define FLUSH(block) PDosInt(0x15, block)
#define SET_MARK(block) PDosInt(0x16, block)
#define GET_MARK(block) PDosInt(0x17, block)
#define SET_EOF(block) PDosInt(0x18, block)
#define GET_EOF(block) PDosInt(0x19, block)
#define SET_LEVEL(block) PDosInt(0x1A, block)
#define GET_LEVEL(block) PDosInt(0x1B, block)
#define GET_DIR_ENTRY(block) PDosInt(0x1C, block)
#define GET_DEV_NUM(block) PDosInt(0x20, block)
#define GET_LAST_DEV(block) PDosInt(0x21, block)
#define READ_BLOCK(block) PDosInt(0x22, block)
#define WRITE_BLOCK(block) PDosInt(0x23, block)
#define FORMAT(block) PDosInt(0x24, block)
#define ERASE_DISK(block) PDosInt(0x25, block)
#define GET_NAME(block) PDosInt(0x27, block)
#define GET_BOOT_VOL(block) PDosInt(0x28, block)
#define QUIT(block) PDosInt(0x29, block)
#define GET_VERSION(block) PDosInt(0x2A, block)
#define D_INFO(block) PDosInt(0x2C, block)
#define ALLOC_INTERRUPT(block) PDosInt(0x31, block)
#define DEALLOC_INTERRUPT(block) PDosInt(0x32, block)

/* Access */
#define P_READ_ENABLE 0x01
#define P_WRITE_ENABLE 0x02
#define P_RENAME_ENABLE 0x40
#define P_DESTROY_ENABLE 0x80

/* Errors */
#define invalidCallNum 0x01
#define unclaimedIntErr 0x01
#define badPBlockPtr 0x05
#define pdosActiveErr 0x06
#define pdosBusyErr 0x07
#define vcbUnusable 0x0A
#define fcbUnusable 0x0B
#define badBlockZero 0x0C
#define shdwInterruptErr 0x0D
#define devNotFound 0x10
#define badDevRefNum 0x11
#define osVersionErr 0x11
#define badReqCode 0x20
#define intTableFull 0x25
#define invalidOperation 0x26
#define ioError 0x27
#define noDevConnect 0x28
#define writeProtectErr 0x2B
#define diskSwitchErr 0x2E
#define badPathname 0x40
#define fcbFullErr 0x42
#define badFileRefNum 0x43
#define pathNotFound 0x44
#define volumeNotFound 0x45
#define fileNotFound 0x46
#define dupFileName 0x47
#define volumeFullErr 0x48
#define dirFullErr 0x49
#define versionErr 0x4A
#define badStoreType 0x4B
#define eofEncountered 0x4C
#define positionRangeErr 0x4D
#define accessErr 0x4E
#define fileOpenErr 0x50
#define dirDamaged 0x51
#define badVolType 0x52
#define paramRangeErr 0x53
#define memoryFullErr 0x54
#define vcbFullErr 0x55
#define dupVolumeErr 0x57
#define notBlkDevErr 0x58
#define invalidLevel 0x59
#define blkNumRangeErr 0x5A
#define notSameVolErr 0x5B
#define notExecSysFile 0x5C
#define osUnavailable 0x5D
#define deallocateRamErr 0x5E
#define stackOverflow 0x5F
#define dataUnavailable 0x60
#define endofDirectory 0x61

#endif

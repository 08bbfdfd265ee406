/* The numbers in GS/OS's parameter blocks, and its errors. */
#ifndef GNO_CC_GSOS_CONSTANTS_H
#define GNO_CC_GSOS_CONSTANTS_H

/* Access */
#define readEnableAllowWrite 0x00
#define readEnable 0x01
#define writeEnable 0x02
#define readWriteEnable 0x03
#define fileInvisible 0x04
#define backupNeeded 0x20
#define renameEnable 0x40
#define destroyEnable 0x80

/* What a mark counts from */
#define startPlus 0
#define eofMinus 1
#define markPlus 2
#define markMinus 3

/* Storage types */
#define seedling 0x01
#define standardFile 0x01
#define sapling 0x02
#define tree 0x03
#define pascalRegion 0x04
#define extendedFile 0x05
#define directoryFile 0x0D

/* Flags and masks */
#define cacheOff 0
#define cacheOn 1
#define isFileExtended 0x8000
#define characterFST 0x4000
#define ucFST 0x8000
#define restartable 0x4000
#define onStack 0x8000
#define minorRelNumMask 0x00FF
#define majorRelNumMask 0x7F00
#define finalRelNumMask 0x8000

/* File systems */
#define proDOSFSID 1
#define dos33FSID 2
#define dos32FSID 3
#define dos31FSID 3
#define appleIIPascalFSID 4
#define mfsFSID 5
#define hfsFSID 6
#define lisaFSID 7
#define appleCPMFSID 8
#define charFSTFSID 9
#define msDOSFSID 10
#define highSierraFSID 11
#define iso9660FSID 12
#define appleShareFSID 13

/* Codes for DControlGS */
#define resetDevice 0
#define formatDevice 1
#define eject 2
#define setConfigParameters 3
#define setWaitStatus 4
#define setFormatOptions 5
#define assignPartitionOwner 6
#define armSignal 7
#define disarmSignal 8
#define setPartitionMap 9

/* Errors */
#define badSystemCall 0x01
#define invalidPcount 0x04
#define gsosActive 0x07
#define devNotFound 0x10
#define invalidDevNum 0x11
#define drvrBadReq 0x20
#define drvrBadCode 0x21
#define drvrBadParm 0x22
#define drvrNotOpen 0x23
#define drvrPriorOpen 0x24
#define irqTableFull 0x25
#define drvrNoResrc 0x26
#define drvrIOError 0x27
#define drvrNoDevice 0x28
#define drvrBusy 0x29
#define drvrWrtProt 0x2B
#define drvrBadCount 0x2C
#define drvrBadBlock 0x2D
#define drvrDiskSwitch 0x2E
#define drvrOffLine 0x2F
#define badPathSyntax 0x40
#define tooManyFilesOpen 0x42
#define invalidRefNum 0x43
#define pathNotFound 0x44
#define volNotFound 0x45
#define fileNotFound 0x46
#define dupPathname 0x47
#define volumeFull 0x48
#define volDirFull 0x49
#define badFileFormat 0x4A
#define badStoreType 0x4B
#define eofEncountered 0x4C
#define outOfRange 0x4D
#define invalidAccess 0x4E
#define buffTooSmall 0x4F
#define fileBusy 0x50
#define dirError 0x51
#define unknownVol 0x52
#define paramRangeErr 0x53
#define outOfMem 0x54
#define dupVolume 0x57
#define notBlockDev 0x58
#define invalidLevel 0x59
#define damagedBitMap 0x5A
#define badPathNames 0x5B
#define notSystemFile 0x5C
#define osUnsupported 0x5D
#define stackOverflow 0x5F
#define dataUnavail 0x60
#define endOfDir 0x61
#define invalidClass 0x62
#define resForkNotFound 0x63
#define invalidFSTID 0x64
#define invalidFSTop 0x65
#define fstCaution 0x66
#define devNameErr 0x67
#define devListFull 0x68
#define supListFull 0x69
#define fstError 0x6A
#define resExistsErr 0x70
#define resAddErr 0x71
#define networkError 0x88

#endif

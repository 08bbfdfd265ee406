/*
 * The parameter blocks of the ORCA shell's calls, with ORCA/C's int and long at their widths. Each
 * older block takes Pascal strings; its GS twin takes a count, GS/OS strings and result buffers.
 */
#ifndef GNO_CC_SHELL_RECORDS_H
#define GNO_CC_SHELL_RECORDS_H

#ifdef __cplusplus
#define GNOCC_EXPORT exported
#else
#define GNOCC_EXPORT export
#endif

/* Variables */
typedef struct {
  char *var_name, *value;
} Get_VarPB, Set_VarPB;
typedef struct {
  short pCount;
  void *name, *value;
  short GNOCC_EXPORT;
} ReadVariableGSPB, SetGSPB;
typedef struct {
  char *var_name, *value;
  short index;
} Read_IndexedPB;
typedef struct {
  short pCount;
  void *name, *value;
  short index, GNOCC_EXPORT;
} ReadIndexedGSPB;
typedef struct {
  char* name;
  short flags;
} ExportPB;
typedef struct {
  short pCount;
  char* name;
  short flags;
} ExportGSPB;
typedef struct {
  char* name;
} Unset_VariablePB;
typedef struct {
  short pCount;
  void* name;
} UnsetVariableGSPB;
typedef struct {
  short pCount;
} PushVariablesGSPB, PopVariablesGSPB;

/* Files */
typedef struct {
  char* pathname;
} Expand_DevicesPB;
typedef struct {
  short pCount;
  void *inName, *outName;
} ExpandDevicesGSPB;
typedef struct {
  char* w_file;
  short flags;
} Init_WildcardPB;
typedef struct {
  short pCount;
  void* wFile;
  short flags;
} Init_WildcardGSPB;
typedef struct {
  char* nextfile;
} Next_WildcardPB;
typedef struct {
  short pCount;
  void* pathName;
  short access, fileType;
  int auxType;
  short storageType;
  char createDate[8], modDate[8];
  void* option;
  int eof, blocksUsed, resourceeof, resourceBlocks;
} NextWildcardGSPB;
typedef struct {
  short action, index, flags;
  void* file_handle;
  int file_length;
  char* pathname;
  short access, file_type;
  int aux_type;
  short storage, create_date, create_time, mod_date, mod_time;
  int blocks_used;
} FastFilePB;
typedef struct {
  short pCount, action, index, flags;
  void *fileHandle, *pathName;
  short access, fileType;
  int auxType;
  short storageType;
  char createDate[8], modDate[8];
  void* option;
  int fileLength, blocksUsed;
} FastFileGSPB;

/* Standard input and output, and the keyboard */
typedef struct {
  short device, direct;
} DirectionPB;
typedef struct {
  short pCount, device, direct;
} DirectionGSPB;
typedef struct {
  short device, append;
  char* file;
} RedirectPB;
typedef struct {
  short pCount, device, append;
  void* file;
} RedirectGSPB;
typedef struct {
  short ch;
} Write_ConsolePB;
typedef struct {
  short pCount, ch;
} ConsoleOutGSPB;
typedef struct {
  short key, modifiers, available;
} KeyPressPB;
typedef struct {
  short pCount, key, modifiers, available;
} KeyPressGSPB;
typedef struct {
  short key, modifiers;
} ReadKeyPB;
typedef struct {
  short pCount, key, modifiers;
} ReadKeyGSPB;
typedef struct {
  short output_type;
  int output_addr;
  short error_type;
  int error_addr;
  short input_type;
  int input_addr;
} Get_IODevicesPB, Set_IODevicesPB;

/* The shell itself */
typedef struct {
  short error;
} ErrorPB;
typedef struct {
  short pCount, error;
} ErrorGSPB;
typedef struct {
  short flag;
  char* comm;
} ExecutePB;
typedef struct {
  short pCount, flag;
  char* comm;
} ExecuteGSPB;
typedef struct {
  short stop;
} Set_Stop_FlagPB, StopPB;
typedef struct {
  short pCount, flag;
} SetStopFlagGSPB, StopGSPB;
typedef struct {
  char version[4];
} VersionPB;
typedef struct {
  short pCount;
  char version[4];
} VersionGSPB;
typedef struct {
  short index, restart, reserved, command;
  char name[16];
} Get_CommandPB;
typedef struct {
  short pCount, index, restart, reserved, command;
  char name[16];
} GetCommandGSPB;
typedef struct {
  short reserved, vector;
  void *procPtr, *oldprocPtr;
} Change_VectorPB;
typedef struct {
  short pCount, reserved, vector;
  void *procPtr, *oldprocPtr;
} ChangeVectorGSPB;

/* What a compiler is asked to do */
typedef struct {
  short lang;
} Get_LangPB, Set_LangPB;
typedef struct {
  short pCount, lang;
} GetLangGSPB, SetLangGSPB;
typedef struct {
  char *sfile, *dfile, *parms, *istring;
  char merr, merrf, lops, kflag;
  unsigned mflags, pflags, org;
} GetLInfoPB, Get_LInfoPB, Set_LInfoPB;
typedef struct {
  short pCount;
  void *sFile, *dFile, *parms, *iString;
  char merr, merrf, lops, kflag;
  unsigned mFlags, pFlags, org;
} GetLInfoGSPB, SetLInfoGSPB;

#endif

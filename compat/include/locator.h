/* The Tool Locator's housekeeping. No tool can be loaded that is not linked in. */
#ifndef GNO_CC_LOCATOR_H
#define GNO_CC_LOCATOR_H
#define __LOCATOR__

#include <types.h>

/* Errors */
#define toolNotFoundErr 0x0001
#define funcNotFoundErr 0x0002
#define toolVersionErr 0x0110

#ifndef theToolsLength
#define theToolsLength 16
#endif

typedef struct ToolSpec {
  Word toolNumber, minVersion;
} ToolSpec;

typedef struct ToolTable {
  Word toolCount;
  ToolSpec theTools[theToolsLength];
} ToolTable, *ToolTablePtr;

void TLBootInit(void), TLStartUp(void), TLShutDown(void), TLReset(void);
Word TLVersion(void);
Boolean TLStatus(void);

void LoadOneTool(Word tool, Word version), LoadTools(const void*table), UnloadOneTool(Word tool);

#endif

/* libcontrib. Its own calls here end the program when memory runs out. */
#ifndef GNO_CC_GNO_CONTRIB_H
#define GNO_CC_GNO_CONTRIB_H

#include <gno-cc/copy_file.h>
#include <gno-cc/string_array.h>
#include <types.h>

GNOCC_CALL(void*, LC_xmalloc, (size_t));
GNOCC_CALL(void*, LC_xrealloc, (void*, size_t));
GNOCC_CALL(char*, LC_xstrdup, (const char*));
GNOCC_CALL(LC_StringArray_t, LC_StringArrayNew, (void));
GNOCC_CALL(void, LC_StringArrayAdd, (LC_StringArray_t, const char*));
GNOCC_CALL(void, LC_StringArrayDelete, (LC_StringArray_t, const char*));
GNOCC_CALL(void, LC_StringArrayClear, (LC_StringArray_t));
GNOCC_CALL(void, LC_StringArrayDestroy, (LC_StringArray_t));
GNOCC_CALL(char*, LC_StringArrayCat, (LC_StringArray_t, int));
GNOCC_CALL(char*, LC_ExpandPath, (const char*));

#endif

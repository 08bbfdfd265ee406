/*
 * The host's headers include this for one type at a time, so it has no guard. GNO's guard is set by
 * then, and GCC would take it for its own and leave out offsetof.
 */
#undef _STDDEF_H_
#include_next <stddef.h>

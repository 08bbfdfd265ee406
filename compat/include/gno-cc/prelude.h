/*
 * gno-cc reads this before every file. GNO's headers included one another freely, so programs use
 * much that they never asked for. A name that the program wants for itself is withdrawn later, by
 * compat/translate/clashes.cpp.
 */
#ifndef GNO_CC_PRELUDE_H
#define GNO_CC_PRELUDE_H
#pragma GCC system_header
#define GNOCC_IN_PRELUDE

/* The command line may have -Dstatic= or -Dconst=. They are meant for the program. */
#pragma push_macro("const")
#pragma push_macro("static")
#pragma push_macro("void")
#undef const
#undef static
#undef void

#undef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE 1

/* Programs of the time have a getline of their own, which they often call undeclared. */
#define getline gnocc_host_getline
#define dprintf gnocc_host_dprintf
#include <stdio.h>
#undef getline
#undef dprintf

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <sys/types.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include <bsd/stdio.h>
#include <bsd/stdlib.h>
#include <bsd/string.h>
#include <bsd/unistd.h>

/* glibc sets these; to a GNO program they mean "nothing of GNO's". */
#undef _POSIX_SOURCE
#undef _POSIX_C_SOURCE
/* It must be possible to declare this. gno-cc turns its calls into the compiler's own. */
#undef alloca

#include <gno-cc/basic_types.h>
#include <gno-cc/constants.h>
#include <gno-cc/wait_status.h>

#include <gno-cc/calls.h>

#pragma pop_macro("const")
#pragma pop_macro("static")
#pragma pop_macro("void")
#undef GNOCC_IN_PRELUDE

#endif

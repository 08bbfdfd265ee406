/* Expanding patterns. The host always lets a backslash quote. */
#ifndef GNO_CC_GLOB_H
#define GNO_CC_GLOB_H

#define glob gnocc_host_glob
#define globfree gnocc_host_globfree
#define glob_t gnocc_host_glob_t
#include_next <glob.h>
#undef glob
#undef globfree
#undef glob_t

/* The host's members, in its order, and then one more. */
typedef struct {
  size_t gl_pathc;
  char** gl_pathv;
  size_t gl_offs;
  int gl_flags;
  void (*gl_closedir)(void*);
  struct dirent* (*gl_readdir)(void*);
  void* (*gl_opendir)(const char*);
  int (*gl_lstat)(const char*, struct stat*);
  int (*gl_stat)(const char*, struct stat*);
  int (*gl_errfunc)(const char*, int);
} glob_t;

#define GLOB_QUOTE 0
#define GLOB_ABEND GLOB_ABORTED
#define gl_matchc gl_pathc

GNOCC_CALL(int, glob, (const char*, int, int (*)(const char*, int), glob_t*));
void globfree(glob_t*);

#endif

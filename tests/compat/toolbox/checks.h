/* What the cases of GS/OS and the tools have in common. */
#ifndef CHECKS_H
#define CHECKS_H

#include <gsos.h>

#include "../programs/cases.h"

#define GIVES(call, error) \
  ((call),                 \
   toolerror() == (error)  \
       ? (void)0           \
       : (printf("%s:%d: %s gave $%04X\n", __FILE__, __LINE__, #call, toolerror()), exit(99)))
#define WORKS(call) GIVES(call, 0)

#define gs(text) ((void*)__C2GSMALLOC(text))

static ResultBuf255 result = {sizeof result};

static __inline__ int holds(ResultBuf255* buffer, const char* text) {
  return buffer->bufString.length == strlen(text) &&
         memcmp(buffer->bufString.text, text, strlen(text)) == 0;
}

static __inline__ int isPascal(const char* string, const char* text) {
  return string[0] == strlen(text) && memcmp(string + 1, text, strlen(text)) == 0;
}

static __inline__ void putFile(const char* name, const char* text) {
  FILE* file = fopen(name, "w");

  CHECK(file != NULL && fputs(text, file) >= 0 && fclose(file) == 0);
}

static __inline__ int fileHolds(const char* name, const char* text) {
  char found[512];
  int fd = open(name, O_RDONLY);
  long count = read(fd, found, sizeof found);

  close(fd);
  return count == (long)strlen(text) && memcmp(found, text, count) == 0;
}

static __inline__ FileInfoRecGS infoOf(const char* name) {
  FileInfoRecGS info = {12, gs(name)};

  WORKS(GetFileInfoGS(&info));
  return info;
}

static __inline__ Word openFile(const char* name, Word access) {
  OpenRecGS block = {3, 0, gs(name), access};

  WORKS(OpenGS(&block));
  return block.refNum;
}

static __inline__ void closeFile(Word refNum) {
  RefNumRecGS block = {1, refNum};

  WORKS(CloseGS(&block));
}

/* The working directory and then `rest`, with `separator` between the names. */
static __inline__ char* here(int separator, const char* rest) {
  char* path = malloc(2 * PATH_MAX);
  char* slash;

  CHECK(getcwd(path, PATH_MAX) != NULL);
  while (separator != '/' && (slash = strchr(path, '/')) != NULL) *slash = separator;
  return strcat(path, rest);
}

#endif

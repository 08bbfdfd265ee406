// setproctitle. libbsd must move the environment before main, so this is linked only when used.
#include <bsd/unistd.h>

#include <cstdarg>
#include <cstdio>

#include "compat/runtime/entry.h"

namespace gno::compat {
namespace {

// Before gnocc_start, which takes a variable out of the environment.
__attribute__((constructor(200))) void MakeRoomForTitle(int argc, char** argv, char** envp) {
  setproctitle_init(argc, argv, envp);
}

}  // namespace

GNOCC_ENTRY void gnocc_setproctitle(const char* format, ...) {
  if (format == nullptr) return setproctitle(nullptr);
  char title[256];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(title, sizeof title, format, arguments);
  va_end(arguments);
  setproctitle("%s", title);
}

}  // namespace gno::compat

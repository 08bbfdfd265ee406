// <err.h>
#include <cstdarg>
#include <cstring>

#include "compat/runtime/entry.h"
#include "compat/runtime/library/streams.h"

namespace gno::compat {
namespace {

FILE* chosen_stream = nullptr;
void (*before_exit)(int) = nullptr;

// `cause` may be null.
void Complain(const char* cause, const char* format, va_list arguments) {
  FILE* const stream = chosen_stream != nullptr ? chosen_stream : StandardError();
  fprintf(stream, "%s: ", program_invocation_short_name);
  if (format != nullptr) vfprintf(stream, format, arguments);
  if (cause != nullptr) fprintf(stream, "%s%s", format != nullptr ? ": " : "", cause);
  fputc('\n', stream);
}

[[noreturn]] void GiveUp(int status) {
  if (before_exit != nullptr) before_exit(status);
  ExitProcess(status);
}

}  // namespace

GNOCC_ENTRY void gnocc_err_set_file(FILE* stream) { chosen_stream = stream; }

GNOCC_ENTRY void gnocc_err_set_exit(void (*function)(int)) { before_exit = function; }

// Each of the four functions, with its twin that takes a va_list.
#define GNOCC_WARNING(name, cause)                                        \
  GNOCC_ENTRY void gnocc_v##name(const char* format, va_list arguments) { \
    Complain(cause, format, arguments);                                   \
  }                                                                       \
  GNOCC_ENTRY void gnocc_##name(const char* format, ...) {                \
    va_list arguments;                                                    \
    va_start(arguments, format);                                          \
    Complain(cause, format, arguments);                                   \
    va_end(arguments);                                                    \
  }

#define GNOCC_ERROR(name, cause)                                                      \
  GNOCC_ENTRY void gnocc_v##name(int status, const char* format, va_list arguments) { \
    Complain(cause, format, arguments);                                               \
    GiveUp(status);                                                                   \
  }                                                                                   \
  GNOCC_ENTRY void gnocc_##name(int status, const char* format, ...) {                \
    va_list arguments;                                                                \
    va_start(arguments, format);                                                      \
    Complain(cause, format, arguments);                                               \
    va_end(arguments);                                                                \
    GiveUp(status);                                                                   \
  }

GNOCC_WARNING(warn, strerror(errno))
GNOCC_WARNING(warnx, nullptr)
GNOCC_ERROR(err, strerror(errno))
GNOCC_ERROR(errx, nullptr)

}  // namespace gno::compat

#include "compat/runtime/library/streams.h"

#include <stdio_ext.h>
#include <unistd.h>

#include <cstdarg>
#include <cstdlib>
#include <cstring>

#include "compat/runtime/entry.h"

namespace gno::compat {
namespace {

// A child that is stopped or killed while it holds a stream's lock would hang its parent.
void StopLocking(FILE* stream) { __fsetlocking(stream, FSETLOCKING_BYCALLER); }

// The stream is unbuffered, so that nothing is lost when the child is killed. If none can be made,
// as when the descriptor is closed, the child shares the host's.
void Renew(FILE*& stream, int fd) {
  if (stream == nullptr) stream = fdopen(fd, "w");
  if (stream == nullptr) return;
  __fpurge(stream);
  clearerr(stream);
  setbuf(stream, nullptr);
  StopLocking(stream);
}

bool SharesMemory() { return ThisProcess().birth == Process::Birth::kSharingFork; }

}  // namespace

FILE* StandardOutput() { return ThisProcess().out != nullptr ? ThisProcess().out : stdout; }

FILE* StandardError() { return ThisProcess().err != nullptr ? ThisProcess().err : stderr; }

void GiveOwnStreams(Process& child) {
  fflush(StandardOutput());  // What was printed before the fork comes out before the child's.
  for (FILE* const shared : {stdin, stdout, stderr}) StopLocking(shared);
  Renew(child.out, STDOUT_FILENO);
  Renew(child.err, STDERR_FILENO);
}

void FlushChildStreams() {
  for (FILE* const stream : {ThisProcess().out, ThisProcess().err}) {
    if (stream != nullptr) fflush(stream);
  }
}

void ExitProcess(int status) {
  if (!SharesMemory()) exit(status);
  FlushChildStreams();
  _exit(status);
}

GNOCC_ENTRY void gnocc_exit(int status) { ExitProcess(status); }

// Restartability was a hint to GS/OS's loader.
GNOCC_ENTRY void gnocc_rexit(int status) { ExitProcess(status); }

// GNO's _exit flushes. A copying fork is Unix code, which counts on it not to.
GNOCC_ENTRY void gnocc__exit(int status) {
  if (ThisProcess().birth == Process::Birth::kExec) fflush(nullptr);
  FlushChildStreams();
  _exit(status);
}

GNOCC_ENTRY FILE** gnocc_stdout_place() {
  return ThisProcess().out != nullptr ? &ThisProcess().out : &stdout;
}

GNOCC_ENTRY FILE** gnocc_stderr_place() {
  return ThisProcess().err != nullptr ? &ThisProcess().err : &stderr;
}

// Objects that an earlier gno-cc compiled call these two.
GNOCC_ENTRY FILE* gnocc_stdout() { return StandardOutput(); }

GNOCC_ENTRY FILE* gnocc_stderr() { return StandardError(); }

GNOCC_ENTRY int gnocc_fclose(FILE* stream) {
  if (stream == nullptr) return Fail(EBADF);  // On an IIgs this was no crash.
  if (SharesMemory() && stream == stdin) return close(STDIN_FILENO);  // The parent still reads it.
  Process& process = ThisProcess();
  if (stream == process.out) process.out = nullptr;
  if (stream == process.err) process.err = nullptr;
  return fclose(stream);
}

GNOCC_ENTRY int gnocc_vprintf(const char* format, va_list arguments) {
  return vfprintf(StandardOutput(), format, arguments);
}

GNOCC_ENTRY int gnocc_printf(const char* format, ...) {
  va_list arguments;
  va_start(arguments, format);
  const int count = vfprintf(StandardOutput(), format, arguments);
  va_end(arguments);
  return count;
}

GNOCC_ENTRY int gnocc_puts(const char* text) { return fprintf(StandardOutput(), "%s\n", text); }

GNOCC_ENTRY int gnocc_putchar(int byte) { return fputc(byte, StandardOutput()); }

GNOCC_ENTRY void gnocc_perror(const char* what) {
  const bool is_named = what != nullptr && *what != '\0';
  fprintf(StandardError(), "%s%s%s\n", is_named ? what : "", is_named ? ": " : "", strerror(errno));
}

// As unsafe as it always was: the caller's buffer has no size.
GNOCC_ENTRY char* gnocc_gets(char* line) {
  char* end = line;
  int byte = 0;
  while ((byte = getchar()) != EOF && byte != '\n') *end++ = static_cast<char>(byte);
  if (byte == EOF && end == line) return nullptr;
  *end = '\0';
  return line;
}

}  // namespace gno::compat

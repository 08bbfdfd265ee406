// Measuring the stack: paint what lies below the caller, and see later how much paint is gone.
#include <alloca.h>
#include <pthread.h>

#include <algorithm>
#include <cstdlib>

#include "compat/runtime/entry.h"
#include "compat/runtime/library/streams.h"

namespace gno::compat {
namespace {

// Four times all the stack that an IIgs has.
constexpr ptrdiff_t kPainted = ptrdiff_t{256} << 10;
constexpr char kPaint = 0x5a;

char* StackBottom() {
  char*& bottom = ThisProcess().stack_bottom;
  pthread_attr_t attributes;
  if (bottom == nullptr && pthread_getattr_np(pthread_self(), &attributes) == 0) {
    void* lowest = nullptr;
    size_t size = 0;
    if (pthread_attr_getstack(&attributes, &lowest, &size) == 0)
      bottom = static_cast<char*>(lowest);
    pthread_attr_destroy(&attributes);
  }
  return bottom;
}

__attribute__((noinline)) void Paint() {
  auto* const lowest = static_cast<volatile char*>(alloca(kPainted));
  std::fill_n(lowest, kPainted, kPaint);
  ThisProcess().stack_check_top = const_cast<char*>(lowest) + kPainted;
}

int BytesUsed() {
  const volatile char* const top = ThisProcess().stack_check_top;
  if (top == nullptr) return 0;
  const volatile char* deepest = top - kPainted;
  while (deepest < top && *deepest == kPaint) ++deepest;
  return static_cast<int>(top - deepest);
}

void ReportUse() {
  const int bytes = BytesUsed();
  fprintf(StandardError(), "%s: stack usage: %d bytes\n", program_invocation_short_name, bytes);
}

}  // namespace

GNOCC_ENTRY void gnocc__beginStackCheck() { Paint(); }

GNOCC_ENTRY int gnocc__endStackCheck() { return BytesUsed(); }

GNOCC_ENTRY void gnocc__reportStack() {
  if (atexit(ReportUse) == 0) Paint();
}

GNOCC_ENTRY char* gnocc__getStackBottom() { return StackBottom(); }

GNOCC_ENTRY void gnocc__assertStack(unsigned needed, int line, const char* file) {
  constexpr ptrdiff_t kToReport = 32768;
  const ptrdiff_t left = static_cast<char*>(__builtin_frame_address(0)) - StackBottom();
  if (left >= needed + kToReport) return;
  fprintf(StandardError(), "%s: out of stack", program_invocation_short_name);
  if (file != nullptr) fprintf(StandardError(), " at %s:%d", file, line);
  fputc('\n', StandardError());
  ExitProcess(EXIT_FAILURE);
}

}  // namespace gno::compat

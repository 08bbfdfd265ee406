// On an IIgs an address fits a LongWord, and programs keep them there. So gno-cc links a program at
// a low address, and calls this in place of main, to bring its stack, heap and arguments low too.
#include <malloc.h>
#include <sys/mman.h>
#include <ucontext.h>
#include <unistd.h>

#include <cstdlib>
#include <cstring>

#include "compat/runtime/process/process.h"

extern "C" int __real_main(int argc, char** argv, char** envp);

namespace gno::compat {
namespace {

constexpr size_t kGuardSize = size_t{1} << 20;
constexpr size_t kLargestPage = size_t{64} << 10;

// Only the pages that are touched cost anything.
char stack[size_t{32} << 20];

int count = 0;
char** words = nullptr;

void RunMain() { exit(__real_main(count, words, environ)); }

// Without the memory for a copy, the original serves.
char** CopyOf(char** argv) {
  auto* const copy = static_cast<char**>(calloc(static_cast<size_t>(count) + 1, sizeof(char*)));
  for (int index = 0; copy != nullptr && index < count; ++index) {
    char* const word = strdup(argv[index]);
    copy[index] = word != nullptr ? word : argv[index];
  }
  return copy != nullptr ? copy : argv;
}

}  // namespace

extern "C" int __wrap_main(int argc, char** argv, char** envp) {
  mallopt(M_MMAP_MAX, 0);  // Large blocks too come from just above the program.
  char* const guard = stack + (kLargestPage - reinterpret_cast<uintptr_t>(stack) % kLargestPage);
  ucontext_t context;
  if (mprotect(guard, kGuardSize, PROT_NONE) != 0 || getcontext(&context) != 0) {
    return __real_main(argc, argv, envp);
  }
  count = argc;
  words = CopyOf(argv);
  ThisProcess().stack_bottom = guard + kGuardSize;
  context.uc_stack = {stack, 0, sizeof stack};
  context.uc_link = nullptr;
  makecontext(&context, RunMain, 0);
  return setcontext(&context);
}

}  // namespace gno::compat

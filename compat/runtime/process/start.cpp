// What happens before main.
#include <link.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <span>

#include "compat/runtime/process/command_line.h"
#include "compat/runtime/process/family.h"
#include "gno/gno.h"

namespace gno::compat {
namespace {

// An IIgs protects no memory, and programs write into their strings: name[5] = digit.
int MakeStringsWritable(dl_phdr_info* program, size_t /*size*/, void* /*data*/) {
  const auto page = static_cast<uintptr_t>(getpagesize());
  for (const auto& segment : std::span(program->dlpi_phdr, program->dlpi_phnum)) {
    if (segment.p_type != PT_LOAD || segment.p_flags != PF_R) continue;
    const uintptr_t start = program->dlpi_addr + segment.p_vaddr;
    // If this is refused, only a program that does write to a string will notice.
    mprotect(reinterpret_cast<void*>(start - start % page), segment.p_memsz + start % page,
             PROT_READ | PROT_WRITE);
  }
  return 1;  // The program is listed first; its libraries are left alone.
}

}  // namespace

// gno-cc names this to the linker, so that every program has it. glibc passes it main's arguments.
extern "C" __attribute__((constructor)) void gnocc_start(int /*argc*/, char** argv) {
  const char* const dialect = secure_getenv("GNO_JOBCONTROL");
  if (dialect == nullptr || strcmp(dialect, "manual") != 0) gno_set_dialect(GNO_DIALECT_KERNEL);
  signal(SIGCHLD, SIG_DFL);  // If it came ignored, wait would find no children.
  dl_iterate_phdr(MakeStringsWritable, nullptr);
  RememberCommandLine(argv);
  JoinFamily();
  errno = 0;
}

}  // namespace gno::compat

#include "compat/runtime/process/process.h"

namespace gno::compat {
namespace {

constinit Process first_process;
constinit thread_local Process* this_process __attribute__((tls_model("initial-exec"))) = nullptr;

}  // namespace

Process& ThisProcess() { return this_process != nullptr ? *this_process : first_process; }

void SetThisProcess(Process& process) { this_process = &process; }

}  // namespace gno::compat

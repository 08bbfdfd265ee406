// fork, vfork and fork2: the child starts at a function, in its parent's memory.
#include "compat/runtime/process/fork.h"

#include <sys/prctl.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdarg>
#include <cstring>
#include <utility>

#include "compat/runtime/entry.h"
#include "compat/runtime/library/streams.h"
#include "compat/runtime/process/family.h"
#include "compat/runtime/process/linux_child.h"
#include "posix/fixed_text.h"
#include "posix/signals.h"

namespace gno::compat {
namespace {

// fork2 is told how many 16-bit words its arguments filled on a 65816, which does not give their
// types. It need not know them. On x86-64 and AArch64 every integer or pointer fills one 64-bit
// slot, in order, and doubles travel apart in eight registers. No argument was smaller than a word,
// so passing on one slot for each word passes every argument whole, and then some that the function
// never looks at.
constexpr size_t kMostSlots = 32;
constexpr size_t kDoubleRegisters = 8;

struct Launch {
  void* function = nullptr;
  std::array<long, kMostSlots> slots = {};
  std::array<double, kDoubleRegisters> doubles = {};
  posix::FixedText<15> name;
  posix::SignalSet mask;
};

template <size_t... kDoubles, size_t... kSlots>
int Invoke(const Launch& launch, std::index_sequence<kDoubles...>, std::index_sequence<kSlots...>) {
  using Function =
      int (*)(decltype(static_cast<double>(kDoubles))..., decltype(static_cast<long>(kSlots))...);
  return reinterpret_cast<Function>(launch.function)(launch.doubles[kDoubles]...,
                                                     launch.slots[kSlots]...);
}

int RunChild(void* data) {
  const Launch& launch = *static_cast<Launch*>(data);
  if (!launch.name.view().empty()) prctl(PR_SET_NAME, launch.name.c_str());
  errno = 0;
  posix::SetSignalMask(launch.mask);
  ExitProcess(Invoke(launch, std::make_index_sequence<kDoubleRegisters>(),
                     std::make_index_sequence<kMostSlots>()));
}

void PrepareChild(Process& child) {
  child.birth = Process::Birth::kSharingFork;
  std::ranges::copy(ThisProcess().actions, child.actions);
  std::ranges::copy(ThisProcess().text_channels, child.text_channels);
  child.sleeper = nullptr;
  child.stack_check_top = nullptr;
  GiveOwnStreams(child);
}

pid_t Start(Launch& launch) {
  if (launch.function == nullptr) return Fail(EINVAL);
  FoundFamily();
  launch.mask = posix::BlockSignals({});
  const auto child = StartSharingChild(PrepareChild, RunChild, &launch, sizeof launch);
  return child.ok() ? child->value() : Fail(child.error().number);
}

pid_t StartWithoutArguments(void* function) {
  Launch launch;
  launch.function = function;
  return Start(launch);
}

}  // namespace

pid_t CopyingFork() {
  FoundFamily();
  const pid_t pid = fork();
  if (pid == 0) ThisProcess().birth = Process::Birth::kCopyingFork;
  return pid;
}

GNOCC_ENTRY pid_t gnocc_fork(void* function) { return StartWithoutArguments(function); }

GNOCC_ENTRY pid_t gnocc_vfork(void* function) { return StartWithoutArguments(function); }

// A stack size that suited a 65816 says nothing here, and GNO ignores the priority too.
GNOCC_ENTRY pid_t gnocc_fork2(void* function, unsigned /*stack*/, int /*priority*/,
                              const char* name, unsigned words, ...) {
  Launch launch;
  launch.function = function;
  if (name != nullptr) launch.name.Append(name);

  va_list arguments;
  va_start(arguments, words);
  for (size_t slot = 0; slot < std::min<size_t>(words, kMostSlots); ++slot) {
    launch.slots[slot] = va_arg(arguments, long);
  }
  for (double& value : launch.doubles) value = va_arg(arguments, double);
  va_end(arguments);
  return Start(launch);
}

GNOCC_ENTRY pid_t gnocc_unix_fork() { return CopyingFork(); }

}  // namespace gno::compat

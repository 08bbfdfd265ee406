#include "compat/runtime/linux_child.h"

#include <linux/futex.h>
#include <pthread.h>
#include <sched.h>
#include <sys/mman.h>

#include <cstring>
#include <new>

#include "posix/linux/syscall.h"
#include "posix/signals.h"

namespace gno::compat {
namespace {

// What a program expects of the host. Only the pages that are touched cost memory.
constexpr size_t kStackSize = size_t{8} << 20;
constexpr size_t kGuardSize = size_t{64} << 10;
constexpr size_t kSeatSize = size_t{128} << 10;
// At the top of a stack: room for the child's data, and for fork2 to read past its last argument.
constexpr size_t kHeadroom = 4096;

// A seat is never freed, for glibc keeps its thread in a list. There are as many as there have been
// children at one time.
struct Seat {
  // The kernel clears this when the occupant exits or execs, however it ends.
  std::atomic<int> taken = 1;
  Seat* next = nullptr;
  void* thread_pointer = nullptr;
  char* stack = nullptr;
  Process process;
};

constinit std::atomic<Seat*> seats = nullptr;

bool Claim(Seat& seat) {
  int free = 0;
  return seat.taken.compare_exchange_strong(free, 1);
}

posix::Result<char*> Map(size_t size) {
  void* const memory = mmap(nullptr, size, PROT_READ | PROT_WRITE,
                            MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | MAP_STACK, -1, 0);
  if (memory == MAP_FAILED) return posix::Error{ENOMEM};
  return static_cast<char*>(memory);
}

void* LeaveStorageBehind(void* argument) {
  Seat& seat = *static_cast<Seat*>(argument);
  seat.thread_pointer = __builtin_thread_pointer();
  SetThisProcess(seat.process);
  // This also keeps the kernel from zeroing the thread id by which glibc's locks know their owner.
  posix::Syscall(SYS_set_tid_address, &seat.taken).IgnoreError();  // Neither call can fail.
  posix::Syscall(SYS_exit, 0).IgnoreError();
  return nullptr;
}

posix::Result<Seat*> MakeSeat() {
  const posix::Result<char*> memory = Map(kSeatSize);
  if (!memory.ok()) return memory.error();
  Seat* const seat = new (*memory) Seat;

  constexpr size_t kOwnRoom = 16384;
  static_assert(sizeof(Seat) <= kOwnRoom);
  pthread_attr_t attributes;
  pthread_t thread{};
  int error = pthread_attr_init(&attributes);
  if (error == 0)
    error = pthread_attr_setstack(&attributes, *memory + kOwnRoom, kSeatSize - kOwnRoom);
  if (error == 0) error = pthread_create(&thread, &attributes, LeaveStorageBehind, seat);
  pthread_attr_destroy(&attributes);
  if (error != 0) {
    munmap(*memory, kSeatSize);
    return posix::Error{error};
  }
  while (!Claim(*seat)) {
    posix::Syscall(SYS_futex, &seat->taken, FUTEX_WAIT, 1, nullptr).IgnoreError();  // Look again.
  }
  seat->next = seats;
  while (!seats.compare_exchange_weak(seat->next, seat)) continue;
  return seat;
}

posix::Result<Seat*> TakeSeat() {
  for (Seat* seat = seats; seat != nullptr; seat = seat->next) {
    if (Claim(*seat)) return seat;
  }
  return MakeSeat();
}

void FreeStack(Seat& seat) {
  if (seat.stack != nullptr) munmap(std::exchange(seat.stack, nullptr), kStackSize);
}

posix::Status GiveStack(Seat& seat) {
  FreeStack(seat);
  const posix::Result<char*> stack = Map(kStackSize);
  if (!stack.ok()) return stack.error();
  seat.stack = *stack;
  seat.process.stack_bottom = *stack + kGuardSize;
  if (mprotect(*stack, kGuardSize, PROT_NONE) != 0) return posix::Error{ENOMEM};
  return {};
}

}  // namespace

posix::Result<posix::Pid> StartSharingChild(void (*prepare)(Process&), int (*body)(void*),
                                            const void* data, size_t size) {
  const posix::ScopedSignalBlock blocked(posix::SignalSet::All());
  FreeAbandonedStacks();
  const posix::Result<Seat*> taken = TakeSeat();
  if (!taken.ok()) return taken.error();
  Seat& seat = **taken;

  posix::Status status = GiveStack(seat);
  if (status.ok()) {
    prepare(seat.process);
    char* const top = seat.stack + kStackSize - kHeadroom;
    memcpy(top, data, size);
    const int pid = clone(body, top, CLONE_VM | CLONE_SETTLS | CLONE_CHILD_CLEARTID | SIGCHLD, top,
                          nullptr, seat.thread_pointer, &seat.taken);
    if (pid > 0) return posix::Pid(pid);
    status = posix::Error{errno};
  }
  FreeStack(seat);
  seat.taken = 0;
  return status.error();
}

void FreeAbandonedStacks() {
  const posix::ScopedSignalBlock blocked(posix::SignalSet::All());
  for (Seat* seat = seats; seat != nullptr; seat = seat->next) {
    if (!Claim(*seat)) continue;
    FreeStack(*seat);
    seat->taken = 0;
  }
}

}  // namespace gno::compat

#include "compat/runtime/process/linux_child.h"

#include <pthread.h>
#include <sched.h>

#include <cstring>
#include <new>

#include "posix/linux/syscall.h"
#include "posix/mapping.h"
#include "posix/shared_word.h"
#include "posix/signals.h"

namespace gno::compat {
namespace {

// What a program expects of the host.
constexpr size_t kStackSize = size_t{8} << 20;
constexpr size_t kSeatSize = size_t{128} << 10;
// At the top of a stack: room for the child's data, and for fork2 to read past its last argument.
constexpr size_t kHeadroom = 4096;

// A seat is never freed, for glibc keeps its thread in a list. There are as many as there have been
// children at one time.
struct Seat {
  // The kernel clears this when the occupant exits or execs, however it ends.
  std::atomic<uint32_t> taken = 1;
  Seat* next = nullptr;
  void* thread_pointer = nullptr;
  posix::Mapping stack;
  Process process;
};

constinit std::atomic<Seat*> seats = nullptr;

bool Claim(Seat& seat) {
  uint32_t free = 0;
  return seat.taken.compare_exchange_strong(free, 1);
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
  posix::Result<posix::Mapping> memory = posix::Mapping::Private(kSeatSize);
  if (!memory.ok()) return posix::Error{ENOMEM};
  char* const start = memory->bytes().data();
  Seat* const seat = new (start) Seat;

  constexpr size_t kOwnRoom = 16384;
  static_assert(sizeof(Seat) <= kOwnRoom);
  pthread_attr_t attributes;
  pthread_t thread{};
  int error = pthread_attr_init(&attributes);
  if (error == 0)
    error = pthread_attr_setstack(&attributes, start + kOwnRoom, kSeatSize - kOwnRoom);
  if (error == 0) error = pthread_create(&thread, &attributes, LeaveStorageBehind, seat);
  pthread_attr_destroy(&attributes);
  if (error != 0) return posix::Error{error};
  memory->Keep();
  while (!Claim(*seat)) posix::SleepWhile(seat->taken, 1);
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

void FreeStack(Seat& seat) { seat.stack = posix::Mapping(); }

posix::Status GiveStack(Seat& seat) {
  posix::Result<posix::Mapping> stack = posix::Mapping::Stack(kStackSize);
  if (!stack.ok()) return posix::Error{ENOMEM};
  seat.stack = *std::move(stack);
  seat.process.stack_bottom = seat.stack.bytes().data();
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
    char* const top = seat.stack.bytes().data() + kStackSize - kHeadroom;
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

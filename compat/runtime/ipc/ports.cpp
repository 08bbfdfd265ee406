// A port is a queue of fixed capacity, which may have a name.
#include <cstring>

#include "compat/runtime/entry.h"
#include "compat/runtime/ipc/sleeper.h"

namespace gno::compat {
namespace {

using Dispose = int (*)(long);
using Outcome = posix::Result<long>;

Channel Receivers(int number) { return {Channel::Kind::kPortHasMessage, number}; }
Channel Senders(int number) { return {Channel::Kind::kPortHasRoom, number}; }

template <typename Action>
Outcome With(int number, Action action) {
  FamilyLock lock;
  Port* const port = lock.ok() ? lock->ports.Find(number) : nullptr;
  if (port == nullptr) return posix::Error{EINVAL};
  return action(lock, *port);
}

Outcome Push(const FamilyLock& lock, Port& port, long value) {
  const posix::Result<int> added = lock->port_messages.Add({.value = value});
  if (!added.ok()) return added.error();
  (port.count == 0 ? port.first : lock->port_messages[port.last].next) = *added;
  port.last = *added;
  ++port.count;
  return 0;
}

long Pop(const FamilyLock& lock, int& first) {
  PortMessage& message = lock->port_messages[first];
  message.in_use = false;
  first = message.next;
  return message.value;
}

enum class Fate { kKept, kDeleted };

int Clear(int number, Dispose dispose, Fate fate) {
  Port old;
  const Outcome found = With(number, [&](FamilyLock& lock, Port& port) {
    old = port;
    port.in_use = fate == Fate::kKept;
    port.count = 0;
    DismissAll(lock, Receivers(number));
    DismissAll(lock, Senders(number));
    return 0L;
  });
  if (!found.ok()) return Return(found.status());

  // The program's function may use ports itself, so it runs outside the lock.
  for (; old.count > 0; --old.count) {
    FamilyLock lock;
    const long value = Pop(lock, old.first);
    lock.Release();
    if (dispose != nullptr) dispose(value);
  }
  return 0;
}

int ReturnInt(Outcome outcome) { return static_cast<int>(Return(outcome)); }

}  // namespace

GNOCC_ENTRY int gnocc_pcreate(int capacity) {
  if (capacity < 1) return Fail(EINVAL);
  const FamilyLock lock;
  return lock.ok() ? Return(lock->ports.Add({.capacity = capacity})) : Fail(ENOMEM);
}

GNOCC_ENTRY int gnocc_psend(int number, long value) {
  return ReturnInt(With(number, [&](FamilyLock& lock, Port& port) -> Outcome {
    if (port.count == port.capacity) return Sleep(lock, Senders(number), value);
    if (Serve(lock, Receivers(number), value)) return 0;
    return Push(lock, port, value);
  }));
}

GNOCC_ENTRY long gnocc_preceive(int number) {
  return Return(With(number, [&](FamilyLock& lock, Port& port) -> Outcome {
    if (port.count == 0) return Sleep(lock, Receivers(number));
    --port.count;
    const long value = Pop(lock, port.first);
    if (const std::optional<long> offer = Serve(lock, Senders(number))) {
      Push(lock, port, *offer).IgnoreError();  // Pop has just freed a row.
    }
    return value;
  }));
}

GNOCC_ENTRY int gnocc_pgetcount(int number) {
  return ReturnInt(With(number, [](FamilyLock&, Port& port) { return port.count; }));
}

GNOCC_ENTRY int gnocc_pbind(int number, const char* name) {
  return ReturnInt(With(number, [&](FamilyLock&, Port& port) -> Outcome {
    if (name == nullptr) return posix::Error{EINVAL};
    if (port.is_named) return posix::Error{EEXIST};
    memcpy(port.name, name, strnlen(name, Port::kNameLength));
    port.is_named = true;
    return 0;
  }));
}

GNOCC_ENTRY int gnocc_pgetport(const char* name) {
  const FamilyLock lock;
  for (int number = 1; lock.ok() && name != nullptr && number <= Family::kMostPorts; ++number) {
    const Port* const port = lock->ports.Find(number);
    if (port != nullptr && port->is_named && strncmp(port->name, name, Port::kNameLength) == 0) {
      return number;
    }
  }
  return Fail(ENOENT);
}

GNOCC_ENTRY int gnocc_preset(int number, Dispose dispose) {
  return Clear(number, dispose, Fate::kKept);
}

GNOCC_ENTRY int gnocc_pdelete(int number, Dispose dispose) {
  return Clear(number, dispose, Fate::kDeleted);
}

}  // namespace gno::compat

// Linux only: a short-lived child that the rest of the program cannot see.
//
// A helper shares the caller's memory, so its cost does not grow with the caller's size. It has
// no exit signal, so it raises no SIGCHLD and a plain wait passes it over, even after an exec or
// with SIGCHLD ignored. Async-signal-safe.
#pragma once

#include "posix/ids.h"
#include "posix/process.h"
#include "posix/result.h"

namespace gno::posix {

// Runs `body` in a helper, and returns once that is a zombie: the event holds what `body`
// returned. The caller must have every signal blocked, or its handlers could run in the helper.
Result<ChildEvent> RunHelper(int (*body)(void*), void* argument);

// Ends the zombie. Does nothing to a process that is not a helper of the caller's.
void ReapHelper(Pid helper);

// The oldest zombie among the caller's children that have no exit signal, or Pid() in the event.
ChildEvent OldestHelper();

}  // namespace gno::posix

// Short-lived children that work for a library, and stay out of its user's sight where they can.
// Async-signal-safe. The caller must have every signal blocked, or its handlers could run in them.
//
// A helper shares the caller's memory, so its cost does not grow with the caller's size. It has
// no exit signal, so it raises no SIGCHLD and a plain wait passes it over, even after an exec or
// with SIGCHLD ignored. Not every host has such children.
#pragma once

#include "posix/ids.h"
#include "posix/process.h"
#include "posix/result.h"

namespace gno::posix {

// False from the start, or once the host has refused one.
bool HelpersAreAvailable();

// Runs `body` in a helper, and returns once that is a zombie: the event holds what `body`
// returned. ENOSYS where the host has no helpers.
Result<ChildEvent> RunHelper(int (*body)(void*), void* argument);

// Ends the zombie. Does nothing to a process that is not a helper of the caller's.
void ReapHelper(Pid helper);

// The oldest zombie among the caller's helpers, or Pid() in the event.
ChildEvent OldestHelper();

// A number pinned to a zombie helper, which any process of the same user can read and change.
// Reading gives ESRCH where there is no such process, and ENOENT where it has no note.
Status SetHelperNote(Pid helper, int note);
Result<int> HelperNote(Pid helper);

// For hosts without helpers: runs `body` in a fork, which is reaped at once but raises SIGCHLD.
// The event holds what `body` returned, even if the program's own wait got there first.
Result<ChildEvent> RunInFork(int (*body)(void*), void* argument);

// For a child that must not keep its parent's files open, nor its directory.
void LetGoOfFiles();

}  // namespace gno::posix

#include "posix/spawner.h"

#include "posix/process.h"

namespace gno::posix {

Result<Pid> Spawner::Spawn(int (*body)(void*), void* argument, Visibility visibility) {
  const Result<Pid> sharer = SpawnInOwnMemory(body, argument, visibility);
  if (!sharer.Is(ENOSYS)) return sharer;
  const Result<Pid> copy = BareFork();
  if (copy.ok() && *copy == Pid()) Exit(body(argument));
  return copy;
}

}  // namespace gno::posix

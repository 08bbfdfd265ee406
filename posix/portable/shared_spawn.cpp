// vfork would leave the parent waiting for a child that is stopped before its exec.
#include "posix/spawner.h"

namespace gno::posix {

Result<Pid> Spawner::SpawnInOwnMemory(int (* /*body*/)(void*), void* /*argument*/,
                                      Visibility /*visibility*/) {
  return Error{ENOSYS};
}

}  // namespace gno::posix

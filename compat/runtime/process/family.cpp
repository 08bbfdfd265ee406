#include "compat/runtime/process/family.h"

#include <sys/random.h>
#include <sys/shm.h>

#include <cstdlib>

#include "posix/fixed_text.h"
#include "posix/mapping.h"
#include "posix/process.h"
#include "posix/process_list.h"

namespace gno::compat {
namespace {

// "id:token". The 1 is the layout of Family: programs with different layouts must not meet.
constexpr const char* kVariable = "GNO_FAMILY_1";
constexpr uint64_t kTokenMask = (uint64_t{1} << 36) - 1;

Family* family = nullptr;
uint64_t token = 0;

Family* Attach(int segment) {
  void* const memory = shmat(segment, nullptr, 0);
  return reinterpret_cast<intptr_t>(memory) != -1 ? static_cast<Family*>(memory) : nullptr;
}

void ChooseToken() {
  if (getrandom(&token, sizeof token, GRND_NONBLOCK) != sizeof token) {
    token = static_cast<uint64_t>(posix::Getpid().value());
  }
  token = (token & kTokenMask) | (uint64_t{1} << 35);
}

// Waits as long as the holder lives. It holds the lock for microseconds, unless SIGSTOP finds it
// there.
void Acquire(std::atomic<int>& owner, std::optional<posix::ScopedSignalBlock>& blocked) {
  constexpr int kQuickTries = 64;
  const int self = posix::Getpid().value();
  for (int tries = 0;; tries = std::min(tries + 1, kQuickTries)) {
    blocked.emplace(posix::SignalSet::All());
    int holder = 0;
    if (owner.compare_exchange_strong(holder, self)) return;
    const bool is_slow = tries == kQuickTries;
    if (is_slow && !IsAlive(posix::Pid(holder)) && owner.compare_exchange_strong(holder, self))
      return;
    blocked.reset();
    if (is_slow) {
      posix::Pause();
    } else {
      posix::Yield();
    }
  }
}

}  // namespace

void JoinFamily() {
  const char* const text = secure_getenv(kVariable);
  if (text == nullptr) return;
  char* rest = nullptr;
  const auto id = static_cast<int>(strtol(text, &rest, 10));
  if (*rest != ':') return;
  token = strtoull(rest + 1, nullptr, 10) & kTokenMask;

  // The family may be gone, and its id given to something else.
  shmid_ds segment{};
  if (shmctl(id, IPC_STAT, &segment) != 0 || segment.shm_segsz != sizeof(Family)) return;
  family = Attach(id);
  if (family != nullptr && family->token != token) shmdt(std::exchange(family, nullptr));
}

void FoundFamily() {
  if (family != nullptr) return;
  const posix::ScopedSignalBlock blocked(posix::SignalSet::All());
  if (token == 0) ChooseToken();
  const int id = shmget(IPC_PRIVATE, sizeof(Family), 0600 | SHM_NORESERVE);
  if (id >= 0) {
    family = Attach(id);
    shmctl(id, IPC_RMID, nullptr);
  }
  if (family == nullptr) {  // This serves for forked children, though not across exec.
    posix::Result<posix::Mapping> memory = posix::Mapping::Shared(sizeof(Family));
    if (!memory.ok()) return;
    family = reinterpret_cast<Family*>(memory->bytes().data());
    memory->Keep();
  }
  family->token = token;
  setenv(kVariable, posix::FixedText<32>(id, ":", static_cast<long>(token)).c_str(), 1);
}

uint64_t FamilyToken() {
  FoundFamily();
  return token;
}

void ForgetRelative(posix::Pid pid) {
  if (family == nullptr || family->mailboxes.reach == 0) return;
  const FamilyLock lock;
  for (Mailbox& mailbox : lock->mailboxes) {
    if (mailbox.owner == pid) mailbox.owner = {};
  }
}

bool IsAlive(posix::Pid pid) {
  const posix::Result<posix::ProcessInfo> process = posix::InspectProcess(pid);
  return process.ok() ? process->live() : !posix::Kill(pid, 0).Is(ESRCH);
}

FamilyLock::FamilyLock() {
  FoundFamily();
  family_ = family;
  if (family_ != nullptr) Acquire(family_->lock_owner, blocked_);
}

void FamilyLock::Release() {
  if (!blocked_) return;
  family_->lock_owner = 0;
  blocked_.reset();
}

}  // namespace gno::compat

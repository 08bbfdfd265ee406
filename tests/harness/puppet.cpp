#include "tests/harness/puppet.h"

#include <semaphore.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <unistd.h>

#include <csignal>
#include <ctime>

#include "posix/process.h"
#include "tests/harness/processes.h"

namespace gno::test {

using posix::Pid;

struct Puppet::Mailbox {
  sem_t step_sent;
  sem_t step_done;
  Trampoline trampoline;
  alignas(std::max_align_t) char step[kLargestMessage];
  char result[kLargestMessage];
};

namespace {

using Mailbox = Puppet::Mailbox;

// All are mapped before the first puppet is forked, so that every later one shares them too.
Mailbox* NewMailbox() {
  constexpr size_t kCount = 4096;  // They are used in rotation.
  static void* const all = mmap(nullptr, kCount * sizeof(Mailbox), PROT_READ | PROT_WRITE,
                                MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  static size_t used = 0;
  Mailbox* const mailbox = static_cast<Mailbox*>(all) + used++ % kCount;
  EXPECT_EQ(sem_init(&mailbox->step_sent, 1, 0), 0);
  EXPECT_EQ(sem_init(&mailbox->step_done, 1, 0), 0);
  return mailbox;
}

bool Await(sem_t& semaphore, std::chrono::seconds limit) {
  timespec end{};
  clock_gettime(CLOCK_MONOTONIC, &end);
  end.tv_sec += limit.count();
  while (sem_clockwait(&semaphore, CLOCK_MONOTONIC, &end) != 0) {
    if (errno != EINTR) return false;
  }
  return true;
}

[[noreturn]] void Serve(Mailbox* mailbox, Pid test) {
  // Where Yama restricts ptrace, this lets the test's fault injector in.
  prctl(PR_SET_PTRACER, test.value());
  sem_post(&mailbox->step_done);
  // A puppet whose test has crashed must not stay for ever.
  while (Await(mailbox->step_sent, 20 * kPatience)) {
    mailbox->trampoline(mailbox->step, mailbox->result);
    sem_post(&mailbox->step_done);
  }
  _exit(1);
}

}  // namespace

Puppet Puppet::Lead(Terminal& terminal) {
  Mailbox* const mailbox = NewMailbox();
  const Pid pid = terminal.StartFunction([mailbox]() -> int { Serve(mailbox, posix::Getppid()); });
  AwaitResult(mailbox);
  return {mailbox, pid};
}

Puppet Puppet::Fork() const {
  Mailbox* const mailbox = NewMailbox();
  const Pid pid = Run([mailbox, test = posix::Getpid()] {
    const posix::Result<Pid> child = posix::Fork();
    if (child.ok() && *child == Pid()) Serve(mailbox, test);
    return *child;
  });
  EXPECT_NE(pid, Pid()) << "a puppet could not fork";
  if (pid != Pid()) AwaitResult(mailbox);
  return {mailbox, pid};
}

void Puppet::Kill() const {
  EXPECT_TRUE(posix::Kill(pid_, SIGKILL).ok());
  EXPECT_TRUE(Eventually([this] { return !IsAlive(pid_); }));
}

int Puppet::Reap(const Puppet& child) const {
  return Run([pid = child.pid_] { return AwaitExit(pid).value_or(-1); });
}

void Puppet::Send(const void* step, size_t size, Trampoline trampoline) const {
  std::memcpy(mailbox_->step, step, size);
  mailbox_->trampoline = trampoline;
  sem_post(&mailbox_->step_sent);
}

const void* Puppet::AwaitResult(Mailbox* mailbox) {
  if (Await(mailbox->step_done, kPatience)) return mailbox->result;
  ADD_FAILURE() << "a puppet did not finish its step";
  return nullptr;
}

void EndAllDescendants() {
  // The test process adopts orphans (see main.cpp), so each becomes its child in turn.
  const auto none_left = [] {
    if (NoChildrenLeft()) return true;
    for (const posix::ProcessInfo& child : ChildrenOf(posix::Getpid())) {
      EXPECT_TRUE(posix::Kill(child.pid, SIGKILL).ok());
    }
    return false;
  };
  EXPECT_TRUE(Eventually(none_left)) << "the test's processes would not end";
}

}  // namespace gno::test

// A real process that does what the test tells it to, one step at a time.
//
//   Terminal terminal;
//   const Puppet shell = Puppet::Lead(terminal);
//   const Puppet stage = shell.Fork();
//   EXPECT_EQ(stage.Run([] { return setpgid(0, 0); }), 0);
//
// A step is copied byte for byte into a fork of the test, so it must capture by value, and only
// plain data. Between steps a puppet holds no extra descriptor and makes no call that can fail.
#pragma once

#include <cstddef>
#include <cstring>
#include <type_traits>

#include "posix/ids.h"
#include "tests/harness/terminal.h"

namespace gno::test {

class Puppet {
 public:
  static constexpr size_t kLargestMessage = 512;
  struct Mailbox;

  // The result of a step that is under way.
  template <typename Value>
  class Pending {
   public:
    explicit Pending(Mailbox* mailbox) : mailbox_(mailbox) {}

    // Fails the test if the step does not end in time.
    Value Get() const {
      Value value{};
      if (const void* bytes = AwaitResult(mailbox_)) std::memcpy(&value, bytes, sizeof value);
      return value;
    }

   private:
    Mailbox* mailbox_;
  };

  // The leader of a new session on the terminal.
  static Puppet Lead(Terminal& terminal);
  // A child of this puppet.
  Puppet Fork() const;

  template <typename Step, typename Value = std::invoke_result_t<Step>>
  Pending<Value> Begin(const Step& step) const {
    static_assert(std::is_trivially_copyable_v<Step> && sizeof(Step) <= kLargestMessage);
    static_assert(std::is_trivially_copyable_v<Value> && sizeof(Value) <= kLargestMessage);
    Send(&step, sizeof step, [](const void* bytes, void* result) {
      const Value value = (*static_cast<const Step*>(bytes))();
      std::memcpy(result, &value, sizeof value);
    });
    return Pending<Value>(mailbox_);
  }

  template <typename Step>
  auto Run(const Step& step) const {
    return Begin(step).Get();
  }

  // With SIGKILL. Returns once the puppet is a zombie, or gone.
  void Kill() const;
  // Waits for a child of this puppet to end: its exit status, or 128 plus a signal.
  int Reap(const Puppet& child) const;

  // As the test's own PID namespace knows it, unless its parent is in another.
  posix::Pid pid() const { return pid_; }

 private:
  using Trampoline = void (*)(const void* step, void* result);

  Puppet(Mailbox* mailbox, posix::Pid pid) : mailbox_(mailbox), pid_(pid) {}

  void Send(const void* step, size_t size, Trampoline trampoline) const;
  static const void* AwaitResult(Mailbox* mailbox);

  Mailbox* mailbox_;
  posix::Pid pid_;
};

// Kills and reaps every process that the test has started, whichever session it is in by now.
void EndAllDescendants();

}  // namespace gno::test

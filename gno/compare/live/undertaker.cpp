#include "gno/compare/live/undertaker.h"

#include <cstdlib>

#include "posix/process.h"
#include "posix/signals.h"

namespace gno::compare {
namespace {

using posix::Pid;

struct Notice {
  int id = 0;
  Pid pid = {};
};

[[noreturn]] void Attend(posix::Fd orders) {
  posix::Setsid().IgnoreError();  // A new child leads no group, so this cannot fail.
  PerProcess<Pid> puppets;
  Notice notice;
  const std::span<char> bytes(reinterpret_cast<char*>(&notice), sizeof notice);
  while (posix::Read(orders, bytes).value_or(0) == sizeof notice) {
    puppets[static_cast<ProcessId>(notice.id)] = notice.pid;
  }
  // Children first, while their parents still keep their pids from being used again.
  for (auto puppet = puppets.rbegin(); puppet != puppets.rend(); ++puppet) {
    if (*puppet != Pid()) posix::Kill(*puppet, SIGKILL).IgnoreError();  // It may have just left.
  }
  posix::Exit(EXIT_SUCCESS);
}

}  // namespace

posix::Status Undertaker::Start() {
  posix::Result<posix::PipeEnds> pipe = posix::Pipe();
  if (!pipe.ok()) return pipe.status();
  orders_ = *std::move(pipe);
  const posix::ScopedSignalBlock blocked(posix::SignalSet::All());
  const posix::Result<Pid> child = posix::Fork();
  if (!child.ok()) return child.status();
  pid_ = *child;
  if (pid_ != Pid()) return {};
  orders_.write.Reset();
  Attend(orders_.read.get());
}

posix::Status Undertaker::Tell(ProcessId id, Pid pid) {
  const Notice notice{static_cast<int>(id), pid};
  return posix::WriteAll(orders_.write.get(),
                         {reinterpret_cast<const char*>(&notice), sizeof notice});
}

void Undertaker::Finish() {
  orders_ = {};
  if (pid_ == Pid()) return;
  posix::Wait(std::exchange(pid_, Pid()), WEXITED).IgnoreError();  // There is nobody left to tell.
}

}  // namespace gno::compare

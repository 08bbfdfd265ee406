#include "gno/compare/live/last_words.h"

#include <optional>

#include "gno/compare/live/puppet.h"
#include "posix/fd.h"
#include "posix/process.h"
#include "posix/signals.h"

namespace gno::compare {
namespace {

constexpr int kCatchable[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGTTIN, SIGTTOU};

constinit std::optional<posix::Fd> listener;

void Say(posix::Fd replies, int signal) {
  const Reply words{.speaker = posix::Getpid(), .signal = signal};
  // Without a driver there is nobody to tell.
  posix::WriteAll(replies, {reinterpret_cast<const char*>(&words), sizeof words}).IgnoreError();
}

void Catch(int signal);

void SayAndSuccumb(int signal) {
  if (!listener) return;
  const int saved_errno = errno;
  Say(*listener, signal);
  posix::SetDisposition(signal, SIG_DFL);
  raise(signal);
  const posix::SignalSet mask = posix::BlockSignals({});
  posix::SetSignalMask(mask - posix::SignalSet{signal});
  // It has been continued, or as an orphan was never stopped.
  posix::SetSignalMask(mask);
  Catch(signal);
  Say(*listener, 0);
  errno = saved_errno;
}

// The others wait meanwhile, so that signals take effect in the order that they would by default.
void Catch(int signal) {
  struct sigaction action = {};
  action.sa_handler = SayAndSuccumb;
  sigemptyset(&action.sa_mask);
  for (const int other : kCatchable) sigaddset(&action.sa_mask, other);
  sigaction(signal, &action, nullptr);
}

}  // namespace

void SpeakLastWords(posix::Fd replies) {
  listener = replies;
  for (const int signal : kCatchable) {
    if (!posix::IsIgnored(signal)) Catch(signal);
  }
}

void RestoreDefault(posix::SignalSet signals) {
  if (!listener) return posix::SetDisposition(signals, SIG_DFL);
  for (const int signal : kCatchable) {
    if (signals.Contains(signal)) Catch(signal);
  }
}

}  // namespace gno::compare

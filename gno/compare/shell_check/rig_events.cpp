// The rig's event loop.
#include <poll.h>

#include <algorithm>

#include "gno/compare/shell_check/rig.h"
#include "gno/compare/shell_check/wire.h"
#include "posix/clock.h"

namespace gno::compare::shell_check {
namespace {

using Event = posix::TraceEvent::Kind;

// A shell that floods the screen or the tracer must not keep the rig from looking at the rest.
constexpr auto kLongestBetweenLooks = std::chrono::milliseconds(10);
constexpr int kMostEventsAtOnce = 64;
constexpr size_t kMostOutput = size_t{64} * 1024;

}  // namespace

bool Rig::Await(const std::function<bool()>& holds) {
  stillness_.BeginWait();
  while (trouble_.ok()) {
    // This comes after each look: a thread that was found waiting for the tracer is not at rest.
    Listen({});
    if (KeepGentleOrder()) continue;
    if (stillness_.settled() && holds()) return true;
    if (stillness_.hopeless()) return holds();
    const auto next_look = posix::Now() + kLongestBetweenLooks;
    while (Listen(stillness_.interval()) && posix::Now() < next_look) continue;
    stillness_.Look(login_.Processes());
  }
  return false;
}

bool Rig::KeepGentleOrder() {
  if (filter_ || held_.empty() || !(stillness_.settled() || stillness_.restless())) return false;
  Release(GentleOrder::Next(held_));
  return !stillness_.hopeless();
}

bool Rig::Listen(std::chrono::milliseconds limit) {
  enum : size_t { kLifeline, kTracer, kScreen, kListener, kFirstProbe };
  std::vector<pollfd> watched;
  const auto watch = [&watched](posix::Fd fd) { watched.push_back({fd.value(), POLLIN, 0}); };
  watch(lifeline_);
  watch(login_.tracer() != nullptr ? login_.tracer()->wakeup() : posix::Fd(-1));
  watch(pty_.master.get());
  watch(listener_.get());
  for (const Probe& probe : probes_) watch(probe.socket.get());
  for (const posix::UniqueFd& caller : callers_) watch(caller.get());
  const int ready =
      poll(watched.data(), static_cast<nfds_t>(watched.size()), static_cast<int>(limit.count()));
  const auto is_ready = [&watched](size_t index) { return watched[index].revents != 0; };

  if (is_ready(kLifeline)) trouble_ = posix::Error{ECANCELED};
  if (is_ready(kScreen)) HearScreen();
  size_t index = kFirstProbe;
  for (Probe& probe : probes_) {
    if (is_ready(index++)) HearReply(probe);
  }
  for (posix::UniqueFd& caller : callers_) {
    if (is_ready(index++)) HearGreeting(std::move(caller));
  }
  std::erase_if(callers_, [](const posix::UniqueFd& caller) { return !caller.valid(); });
  if (is_ready(kListener)) {
    callers_.emplace_back(posix::Fd(accept(listener_.get().value(), nullptr, nullptr)));
    stillness_.Disturb();
  }
  const bool has_stepped = login_.tracer() != nullptr && HearTracer();
  return (ready > 0 || has_stepped) && trouble_.ok();
}

bool Rig::HearTracer() {
  posix::Tracer& tracer = *login_.tracer();
  const long steps = tracer.steps();
  for (int count = 0; count < kMostEventsAtOnce; ++count) {
    const std::optional<posix::TraceEvent> event = tracer.Next();
    if (!event) break;
    if (event->kind == Event::kExited || event->kind == Event::kKilled) {
      std::erase_if(held_, [&event](const auto& held) { return held.process == event->process; });
    }
    // What has happened is recorded now, and a call when it is let go.
    if (event->kind != Event::kCalling && timeline_.Record(*event)) stillness_.Disturb();
    const bool is_gently_held = gentle_order_.Holds(*event);
    if (!event->holds()) continue;
    if (filter_ ? filter_(*event) : is_gently_held) {
      held_.push_back(*event);
      stillness_.Disturb();
    } else {
      LetGo(*event);
    }
  }
  for (size_t index = held_.size(); !filter_ && index-- > 0;) {
    if (gentle_order_.IsDue(held_[index])) Release(held_[index].thread);
  }
  if (tracer.steps() == steps) return false;
  stillness_.Stir();
  return true;
}

void Rig::LetGo(const posix::TraceEvent& event) {
  if (event.kind == Event::kCalling && timeline_.Record(event)) stillness_.Disturb();
  login_.tracer()->Release(event.thread);
}

void Rig::HearScreen() {
  char buffer[4096];
  const posix::Result<size_t> size = posix::Read(pty_.master.get(), buffer);
  if (size.value_or(0) == 0) return;
  if (output_.size() < kMostOutput) output_.append(buffer, *size);
  timeline_.Print({buffer, *size});
  stillness_.Disturb();
}

void Rig::HearGreeting(posix::UniqueFd socket) {
  stillness_.Disturb();
  const std::optional<Greeting> greeting = Receive<Greeting>(socket.get());
  if (!greeting) return;
  const auto index = static_cast<size_t>(greeting->letter - 'a');
  if (index >= probes_.size() || probes_[index].started()) return;
  Probe& probe = probes_[index];
  probe.first = *greeting;
  probe.socket = std::move(socket);
  timeline_.Name(greeting->pid, probe.name);
  timeline_.Note(greeting->pid, "starts in group " + timeline_.NameOf(greeting->group.value()) +
                                    (greeting->group == greeting->terminals_group
                                         ? ", which has the terminal"
                                         : ", which does not have the terminal"));
  for (const Request& request : std::exchange(probe.unsent, {})) Tell(probe, request);
}

void Rig::HearReply(Probe& probe) {
  stillness_.Disturb();
  const std::optional<Reply> reply = Receive<Reply>(probe.socket.get());
  if (!reply) return probe.socket.Reset();
  probe.reply = *reply;
  --probe.unanswered;
}

}  // namespace gno::compare::shell_check

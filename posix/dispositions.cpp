#include "posix/dispositions.h"

#include <strings.h>

#include <charconv>
#include <cstring>

#include "posix/clock.h"
#include "posix/linux/syscall.h"

namespace gno::posix {

void SetDisposition(int signal, void (*handler)(int)) {
  const bool libc_keeps_it = signal > SIGSYS && signal < SIGRTMIN;
  if (signal == SIGKILL || signal == SIGSTOP || libc_keeps_it) return;
  struct sigaction action {};
  action.sa_handler = handler;
  sigaction(signal, &action, nullptr);
}

void SetDisposition(SignalSet signals, void (*handler)(int)) {
  for (int signal = 1; signal <= kLastSignal; ++signal) {
    if (signals.Contains(signal)) SetDisposition(signal, handler);
  }
}

std::optional<int> TakeSignal(SignalSet signals, std::optional<std::chrono::milliseconds> limit) {
  const timespec timeout = ToTimespec(limit.value_or(std::chrono::milliseconds()));
  const auto signal = As<int>(
      Syscall(SYS_rt_sigtimedwait, &signals, nullptr, limit ? &timeout : nullptr, sizeof signals));
  return signal.ok() ? std::optional(*signal) : std::nullopt;
}

std::string SignalName(int signal) {
  if (signal == SIGIO) return "IO";  // libc prefers its other name, POLL.
  if (const char* const name = sigabbrev_np(signal)) return name;
  if (signal < SIGRTMIN || signal > SIGRTMAX) return std::to_string(signal);
  if (signal == SIGRTMIN) return "RTMIN";
  if (signal == SIGRTMAX) return "RTMAX";
  return signal - SIGRTMIN <= SIGRTMAX - signal ? "RTMIN+" + std::to_string(signal - SIGRTMIN)
                                                : "RTMAX-" + std::to_string(SIGRTMAX - signal);
}

std::optional<int> ParseSignal(std::string_view text) {
  int number = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), number);
  if (error == std::errc() && end == text.end()) {
    return number >= 0 && number <= kLastSignal ? std::optional(number) : std::nullopt;
  }
  const std::string word(text);
  const char* const name = word.c_str() + (strncasecmp(word.c_str(), "SIG", 3) == 0 ? 3 : 0);
  for (int signal = 1; signal <= kLastSignal; ++signal) {
    if (strcasecmp(name, SignalName(signal).c_str()) == 0) return signal;
  }
  return std::nullopt;
}

}  // namespace gno::posix

// What a signal does, and its name.
#pragma once

#include <chrono>
#include <csignal>
#include <optional>
#include <string>
#include <string_view>

#include "posix/signals.h"

namespace gno::posix {

// `handler` may be SIG_DFL or SIG_IGN. A handler interrupts slow calls with EINTR. Signals that
// cannot be caught are left as they are. Async-signal-safe, and leaves errno alone.
void SetDisposition(int signal, void (*handler)(int));
void SetDisposition(SignalSet signals, void (*handler)(int));

// Sleeps until one of these blocked signals arrives, and takes it instead of its handler.
// Empty after `limit`, or where some other signal's handler ran first.
std::optional<int> TakeSignal(SignalSet signals, std::optional<std::chrono::milliseconds> limit);

// "INT" or "RTMIN+2"; the number, for a signal that has no name.
std::string SignalName(int signal);
// Takes a number, or a name in any case and with or without "SIG".
std::optional<int> ParseSignal(std::string_view text);

}  // namespace gno::posix

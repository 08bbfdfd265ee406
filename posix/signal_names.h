// Signals as the user writes them.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "posix/signals.h"

namespace gno::posix {

// "INT" or "RTMIN+2"; the number, for a signal that has no name.
std::string SignalName(int signal);
// Takes a number, or a name in any case and with or without "SIG".
std::optional<int> ParseSignal(std::string_view text);

}  // namespace gno::posix

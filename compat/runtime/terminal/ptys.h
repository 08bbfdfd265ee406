// GNO's sixteen pseudo-terminals, .ptyq0 to .ptyqf with their slaves .ttyq0 to .ttyqf. Each family
// of programs has its own sixteen.
#pragma once

#include <optional>

#include "posix/fixed_text.h"
#include "posix/ids.h"
#include "posix/result.h"

namespace gno::compat {

inline constexpr int kPtyCount = 16;

using SlavePath = posix::FixedText<32>;

// EBUSY while any process holds that master open.
posix::Result<posix::Fd> OpenMaster(int index, int flags);

// Nothing while the master is not open.
std::optional<SlavePath> FindSlave(int index);

}  // namespace gno::compat

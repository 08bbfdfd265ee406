// Terminals that are not the caller's controlling one. The host lets a terminal have a group
// only while a session owns it, so for these the model is played out with sessions.
#pragma once

#include "gno/core/call.h"

namespace gno::core {

// EPERM where some session owns the terminal after all.
posix::Status ConfirmUnowned(Call& call);

// Starts a session for the caller, with this as its controlling terminal. After EPERM the
// caller is in the group and session that it was in.
posix::Status ClaimTerminal(Call& call);

}  // namespace gno::core

// Saving the whole environment, to go back to it later.
#pragma once

namespace gno::compat {

// Returns -1 if there is no memory.
int PushEnvironment();
void PopEnvironment();

}  // namespace gno::compat

// How the driver learns which signal stopped or killed a puppet, on a host that tells only its
// parent. The puppet catches the signal, says which it is, and takes it again by default.
#pragma once

#include "posix/ids.h"
#include "posix/signals.h"

namespace gno::compare {

// From now on, the signals that a scenario can catch and that are not ignored are told on
// `replies`.
void SpeakLastWords(posix::Fd replies);

// Gives the signals their default effect, with last words if those are being spoken.
void RestoreDefault(posix::SignalSet signals);

}  // namespace gno::compare

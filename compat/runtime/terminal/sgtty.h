// The old terminal structures, as views of termios.
//
// Each setter changes only what differs from the matching getter, so a program that reads the
// modes, changes one and writes them back disturbs nothing that sgtty cannot name.
#pragma once

#include <termios.h>

// After <termios.h>, so that names which both have are termios's.
#include "compat/include/gno-cc/sgtty.h"

namespace gno::compat {

sgttyb GetBasic(const termios& modes);
void SetBasic(termios& modes, const sgttyb& wanted);

tchars GetKeys(const termios& modes);
void SetKeys(termios& modes, const tchars& wanted);

ltchars GetLocalKeys(const termios& modes);
void SetLocalKeys(termios& modes, const ltchars& wanted);

int GetLocalModes(const termios& modes);
void SetLocalModes(termios& modes, const int& wanted);

}  // namespace gno::compat

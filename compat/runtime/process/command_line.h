// GNO gives a program one string, which its start-up code splits. The host passes the words.
#pragma once

#include <cstddef>

namespace gno::compat {

// Carries the string across exec, so that commandline() gives it back to the letter.
inline constexpr const char* kCommandLineVariable = "GNO_COMMANDLINE";

// Splits at blanks, except between double quotes. Writes the words one after another into `text`,
// which must be as long as `line`, and returns how many there are.
size_t SplitCommandLine(const char* line, char* text);

// For the start of the program.
void RememberCommandLine(char** argv);

}  // namespace gno::compat

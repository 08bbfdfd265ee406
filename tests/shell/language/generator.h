// Makes shell programs at random, for two shells to run.
#pragma once

#include <cstdint>
#include <string>

namespace gno::shell {

// The same seed gives the same program on any host. It ends, uses builtins alone, and keeps to what
// POSIX settles or dash and gnosh are meant to share.
std::string GenerateProgram(std::uint32_t seed);

}  // namespace gno::shell

// The options that make the host's compiler read the C of GNO's time. The user's own come later,
// and so override these.
#pragma once

#include <cstdint>

#include "compat/driver/options.h"

namespace gno::compat {

struct Compiler {
  enum class Family : std::uint8_t { kGcc, kClang };

  Family family = Family::kGcc;
  int version = 0;
};

// For every stage and every compiler.
Words Dialect();

// For the stage that makes code.
Words Leniency(Compiler compiler);

}  // namespace gno::compat

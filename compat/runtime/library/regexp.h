// The compiled form of an expression of <regexp.h>: steps for a backtracking matcher.
#pragma once

#include <bitset>
#include <climits>
#include <cstdint>

#include "compat/include/gno-cc/regexp_record.h"

// The one entry that the runtime calls, since a program may define it to hear of errors.
extern "C" void gnocc_v8_regerror(const char* message);

namespace gno::compat {

struct RegexpStep {
  enum class Kind : std::uint8_t {
    kByte,     // Takes one of `bytes`.
    kJump,     // Goes `operand` steps on, or back.
    kTryNext,  // Goes to the next step and, if that fails, jumps.
    kTryJump,  // Jumps and, if that fails, goes to the next step.
    kMark,     // Notes the place: 2n is the start of group n, and 2n + 1 its end.
    kLineStart,
    kLineEnd,
    kWordStart,
    kWordEnd,
    kMatch,
  };

  Kind kind;
  int operand = 0;
  std::bitset<UCHAR_MAX + 1> bytes = {};
};

// One block from malloc, with the steps after it.
struct CompiledRegexp {
  regexp shown;
  int size;

  RegexpStep* steps() { return reinterpret_cast<RegexpStep*>(this + 1); }
};

}  // namespace gno::compat

// SANE's environment word, on the host's floating-point state.
#include <fpu_control.h>

#include <cfenv>

#include "compat/runtime/entry.h"

namespace gno::compat {
namespace {

// Where the fields of the word start. The halts are its lowest bits.
constexpr int kPrecisionShift = 6;
constexpr int kExceptionShift = 8;
constexpr int kDirectionShift = 14;

// In SANE's order.
constexpr int kExceptions[] = {FE_INVALID, FE_UNDERFLOW, FE_OVERFLOW, FE_DIVBYZERO, FE_INEXACT};
constexpr int kDirections[] = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};

#if defined(__x86_64__) || defined(__i386__)
constexpr fpu_control_t kPrecisions[] = {_FPU_EXTENDED, _FPU_DOUBLE, _FPU_SINGLE, _FPU_EXTENDED};

int Precision() {
  fpu_control_t control = 0;
  _FPU_GETCW(control);
  int precision = 0;
  while (precision < 2 && (control & _FPU_EXTENDED) != kPrecisions[precision]) ++precision;
  return precision;
}

void SetPrecision(int precision) {
  fpu_control_t control = 0;
  _FPU_GETCW(control);
  control = static_cast<fpu_control_t>((control & ~_FPU_EXTENDED) | kPrecisions[precision & 3]);
  _FPU_SETCW(control);
}
#else
// Other processors have one precision.
int Precision() { return 0; }
void SetPrecision(int /*precision*/) {}
#endif

short Environment() {
  int word = Precision() << kPrecisionShift;
  for (int bit = 0; const int exception : kExceptions) {
    if ((fegetexcept() & exception) != 0) word |= 1 << bit;
    if (fetestexcept(exception) != 0) word |= 1 << (kExceptionShift + bit);
    ++bit;
  }
  for (int direction = 0; direction < 4; ++direction) {
    if (fegetround() == kDirections[direction]) word |= direction << kDirectionShift;
  }
  return static_cast<short>(word);
}

// On x86, a halt that is turned on would fire at once for a flag that is already set. fesetexcept
// sets the flag again where it does not.
void EnableHalts(int exceptions) {
  const int pending = fetestexcept(exceptions);
  feclearexcept(pending);
  fesetexcept(pending);
  feenableexcept(exceptions);
}

void SetEnvironment(int word) {
  fesetenv(FE_DFL_ENV);
  fesetround(kDirections[word >> kDirectionShift & 3]);
  SetPrecision(word >> kPrecisionShift);
  for (int bit = 0; const int exception : kExceptions) {
    if ((word >> (kExceptionShift + bit) & 1) != 0) fesetexcept(exception);
    if ((word >> bit & 1) != 0) EnableHalts(exception);
    ++bit;
  }
}

}  // namespace

GNOCC_ENTRY short gnocc_s_getprecision() { return static_cast<short>(Precision()); }

GNOCC_ENTRY void gnocc_s_setprecision(short precision) { SetPrecision(precision); }

GNOCC_ENTRY long gnocc_s_testhalt(short exceptions) {
  return (fegetexcept() & exceptions) != 0 ? 1 : 0;
}

GNOCC_ENTRY void gnocc_s_sethalt(short exceptions, long halts) {
  if (halts != 0) {
    EnableHalts(exceptions);
  } else {
    fedisableexcept(exceptions);
  }
}

GNOCC_ENTRY void gnocc_s_getenvironment(short* word) { *word = Environment(); }

GNOCC_ENTRY void gnocc_s_setenvironment(short word) { SetEnvironment(word); }

GNOCC_ENTRY void gnocc_s_procentry(short* saved) {
  *saved = Environment();
  SetEnvironment(0);
}

GNOCC_ENTRY void gnocc_s_procexit(short saved) {
  const int raised = fetestexcept(FE_ALL_EXCEPT);
  SetEnvironment(saved);
  feraiseexcept(raised);
}

}  // namespace gno::compat

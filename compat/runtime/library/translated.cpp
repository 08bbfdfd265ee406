// What the code that compat/translate writes into a program calls.
#include <algorithm>
#include <cstdint>
#include <cstring>
#include <utility>

#include "compat/include/gno-cc/loan.h"
#include "compat/runtime/entry.h"

namespace gno::compat {
namespace {

bool last_test_saw_return = false;

template <typename Signed>
long LoadAs(const void* from, bool is_signed) {
  Signed value = 0;
  memcpy(&value, from, sizeof value);
  return is_signed ? value : static_cast<long>(static_cast<std::make_unsigned_t<Signed>>(value));
}

long Load(const void* from, int width, bool is_signed) {
  if (width == sizeof(int16_t)) return LoadAs<int16_t>(from, is_signed);
  return width == sizeof(int32_t) ? LoadAs<int32_t>(from, is_signed) : LoadAs<long>(from, true);
}

template <typename T>
void StoreAs(void* to, long value) {
  const auto narrowed = static_cast<T>(value);
  memcpy(to, &narrowed, sizeof narrowed);
}

void Store(void* to, int width, long value) {
  if (width == sizeof(int16_t)) return StoreAs<int16_t>(to, value);
  return width == sizeof(int32_t) ? StoreAs<int32_t>(to, value) : StoreAs<long>(to, value);
}

}  // namespace

// CR for a lone LF, and any other byte as it is. `after_return` belongs to one test in the program.
// Several tests may look at each byte, or take turns; between them the two flags cover both.
GNOCC_ENTRY long gnocc_line_end(char* after_return, long byte) {
  const bool is_return = byte == '\r';
  const bool this_test_saw_return = std::exchange(*after_return, is_return) != 0;
  const bool follows_return =
      std::exchange(last_test_saw_return, is_return) || this_test_saw_return;
  return byte == '\n' && !follows_return ? '\r' : byte;
}

GNOCC_ENTRY const char* gnocc_pascal_text(char* zeroed_buffer, const char* pascal) {
  if (pascal == nullptr) return "(null)";
  std::copy_n(pascal + 1, static_cast<unsigned char>(pascal[0]), zeroed_buffer);
  return zeroed_buffer;
}

GNOCC_ENTRY void* gnocc_lend(gnocc_loan* loan, void* variable, int width, int copy_width,
                             int is_signed) {
  *loan = {variable, width, copy_width, is_signed, 0, 0};
  Store(&loan->gnocc_copy, copy_width, Load(variable, width, is_signed != 0));
  loan->gnocc_copy_before = loan->gnocc_copy;
  return &loan->gnocc_copy;
}

// An unchanged copy is not stored, for the variable may be a constant.
GNOCC_ENTRY void gnocc_repay(const gnocc_loan* loan) {
  if (loan->gnocc_copy == loan->gnocc_copy_before) return;
  Store(loan->gnocc_variable, loan->gnocc_width,
        Load(&loan->gnocc_copy, loan->gnocc_copy_width, loan->gnocc_is_signed != 0));
}

}  // namespace gno::compat

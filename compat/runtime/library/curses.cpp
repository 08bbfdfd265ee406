// What BSD's curses has and ncurses lacks.
#define NCURSES_NOMACROS
#include <curses.h>
#include <termcap.h>

#include <algorithm>
#include <cstring>

#include "compat/include/gno-cc/capabilities.h"
#include "compat/runtime/entry.h"
#include "compat/runtime/library/streams.h"

// A program may have a variable of the same name and another type. Then it keeps its own, and the
// runtime fills one that nobody reads.
// NOLINTBEGIN(bugprone-macro-parentheses)
#define GNOCC_VARIABLE(type, name)                  \
  __attribute__((used)) type gnocc_terminal_##name; \
  extern type name __attribute__((weak, alias("gnocc_terminal_" #name), visibility("default")));
// NOLINTEND(bugprone-macro-parentheses)
#define GNOCC_FLAG(name, code) GNOCC_VARIABLE(char, name)
#define GNOCC_STRING(name, code) GNOCC_VARIABLE(char*, name)

extern "C" {
GNOCC_TERMINAL_FLAGS(GNOCC_FLAG)
GNOCC_TERMINAL_STRINGS(GNOCC_STRING)
GNOCC_VARIABLE(char, CA)
GNOCC_VARIABLE(char, NONL)
GNOCC_VARIABLE(char, UPPERCASE)
__attribute__((weak)) int My_term = 0;
__attribute__((weak)) const char* Def_term = "unknown";
}

namespace gno::compat {
namespace {

void ShowCapabilities() {
#define GNOCC_READ_FLAG(name, code) gnocc_terminal_##name = tgetflag(code) > 0 ? 1 : 0;
#define GNOCC_READ_STRING(name, code) gnocc_terminal_##name = tgetstr(code, nullptr);
  GNOCC_TERMINAL_FLAGS(GNOCC_READ_FLAG)
  GNOCC_TERMINAL_STRINGS(GNOCC_READ_STRING)
  gnocc_terminal_CA = gnocc_terminal_CM != nullptr ? 1 : 0;
}

// Copies the name that ends at the next '|' or ':'.
char* CopyName(const char* name, char* buffer) {
  *std::copy_n(name, strcspn(name, "|:"), buffer) = '\0';
  return buffer;
}

}  // namespace

GNOCC_ENTRY WINDOW* gnocc_initscr() {
  if (My_term != 0 && newterm(Def_term, stdout, stdin) == nullptr) return nullptr;
  WINDOW* const screen = My_term != 0 ? stdscr : initscr();
  ShowCapabilities();
  return screen;
}

GNOCC_ENTRY int gnocc_setterm(const char* name) {
  if (tgetent(nullptr, name) != 1) return ERR;
  ShowCapabilities();
  return OK;
}

GNOCC_ENTRY char* gnocc_getcap(const char* code) { return tgetstr(code, nullptr); }

GNOCC_ENTRY int gnocc__putchar(int byte) { return fputc(byte, StandardOutput()); }

// The second of the names that open a termcap entry.
GNOCC_ENTRY char* gnocc_old_longname(const char* entry, char* buffer) {
  const char* const end = entry + strcspn(entry, "|:");
  return *end == '|' ? CopyName(end + 1, buffer) : buffer;
}

// The last of them.
GNOCC_ENTRY char* gnocc_fullname(const char* entry, char* buffer) {
  const auto* const bar = static_cast<const char*>(memrchr(entry, '|', strcspn(entry, ":")));
  return CopyName(bar != nullptr ? bar + 1 : entry, buffer);
}

// ncurses marks whole lines, and finds for itself which columns have changed.
GNOCC_ENTRY int gnocc_old_touchline(WINDOW* window, int row, int /*first*/, int /*last*/) {
  return wtouchln(window, row, 1, 1);
}

GNOCC_ENTRY int gnocc_touchoverlap(const WINDOW* over, WINDOW* under) {
  const int top = std::max(getbegy(over), getbegy(under));
  const int bottom = std::min(getbegy(over) + getmaxy(over), getbegy(under) + getmaxy(under));
  return top < bottom ? wtouchln(under, top - getbegy(under), bottom - top, 1) : OK;
}

}  // namespace gno::compat

/* BSD's curses, on ncurses. gno-cc translates the use of a WINDOW's members. */
#ifndef GNO_CC_CURSES_H
#define GNO_CC_CURSES_H

/* A bool is a char, and holds more than 0 and 1. */
#ifndef __bool_true_false_are_defined
#define NCURSES_ENABLE_STDBOOL_H 0
#endif
#include_next <curses.h>

#include <gno-cc/capabilities.h>
#include <sys/ioctl.h>
#include <termcap.h>

/* As macros these would read a member that gno-cc translates. */
#undef getmaxx
#undef getmaxy

#define reg register
#define __window _win_st
#define SGTTY struct termios

/* initscr and setterm fill these. */
#define GNOCC_FLAG(name, code) extern char gnocc_unexpanded_##name;
#define GNOCC_STRING(name, code) extern char* gnocc_unexpanded_##name;
GNOCC_TERMINAL_FLAGS(GNOCC_FLAG)
GNOCC_TERMINAL_STRINGS(GNOCC_STRING)
extern char gnocc_unexpanded_CA, gnocc_unexpanded_NONL, gnocc_unexpanded_UPPERCASE, *Def_term;
extern int My_term;

#undef setterm
GNOCC_CALL(WINDOW*, initscr, (void));
GNOCC_CALL(int, setterm, (const char*));
GNOCC_CALL(char*, fullname, (const char*, char*));
GNOCC_CALL(int, touchoverlap, (WINDOW*, WINDOW*));
GNOCC_CALL(char*, getcap, (const char*));
GNOCC_CALL(int, _putchar, (int));
#undef touchline

#define __cputchar _putchar
#define _puts(text) tputs(text, 0, _putchar)
#define unctrllen(byte) strlen(unctrl(byte))
#define flushok(window, flushes) ((void)(window), OK)
#define addbytes(text, count) addnstr(text, count)
#define waddbytes(window, text, count) waddnstr(window, text, count)
#define mvaddbytes(y, x, text, count) mvaddnstr(y, x, text, count)
#define mvwaddbytes(window, y, x, text, count) mvwaddnstr(window, y, x, text, count)

#endif

/* BSD's curses. It draws into a file. */
#include <curses.h>
#include "check.h"

int SO = 7; /* The program's own, which curses must leave alone. */

main() {
  int terminal = dup(STDOUT_FILENO), rows, columns, right;
  char name[20];
  bool flag = 2;
  WINDOW *window;

  setenv("TERM", "vt100", 1);
  dup2(creat("screen", 0600), STDOUT_FILENO);
  initscr();
  window = newwin(5, 10, 2, 3);
  wmove(window, 1, 4);
  getmaxyx(window, rows, columns);
  right = rows == 5 && columns == 10 && window->maxy == 5 && window->_maxx * 2 == 20 &&
          window->cury == 1 && window->_curx == 4 && window->begx == 3 &&
          touchline(window, 1, 0, 3) == OK && touchoverlap(window, stdscr) == OK;
  endwin();
  dup2(terminal, STDOUT_FILENO);

  CHECK(right && flag == 2 && SO == 7 && CA && AM);
  CHECK(strncmp(tgoto(CM, 1, 2), "\033[3;2H", 6) == 0 && getcap("ce") != NULL);
  SAME(longname("a|bb|c c:am:", name), "bb");
  SAME(fullname("a|bb|c c:am:", name), "c c");
}

/* ORCA/C's strings and characters. */
#include "check.h"

main() {
  char text[32];

  CHECK('\u' == 'u' && '\U' == 'U' && '\q' == 'q' && '\p' == 'p' && '\x141' == 'A' && '\777' == 255);
  SAME("c:\users\%\x", "c:users%");
  SAME("\u00e9", "\303\251");
  SAME("\pab" "c\n", "\004abc\n");
  SAME("\p\x41" "1", "\002A1");
  SAME("??(", "[");
  CHECK('ab' == 0x6162 && sizeof "\p" == 2);
  sprintf(text, "%b|%-3b|%d", "\pone", "\p2", 3);
  SAME(text, "one|2  |3");
}

/* GNO's named types have GNO's widths, and still mix with int, long and pointers. */
#include <sys/types.h>
#include <types.h>
#include "check.h"

struct guarded { Word word, guard; u_long value, fence; Long less; };
static int global;

void twice(int *value) { *value *= 2; }
void old(value) long *value; { *value -= 1; }
int seven(u_long *value) { return *value = 7; }
int child() { return 3; }

main(int argc, char **argv) {
  struct guarded g = {21, 1, 0x12345678L, 2, -5}, *p = &g;
  Word status[2], failed = read(-1, 0, 0), got;
  Integer all = -1;
  long wide = -1;
  char text[80], *format = "%ld", *block = malloc(1L << 24);
  LongWord addresses[4];

  CHECK(sizeof(u_long) == 4 && sizeof(u_int) == 2 && sizeof(Word) == 2 && sizeof(LongWord) == 4);
  CHECK((g.value <<= 8) >> 24 == 0x34);

  twice(&p->word);
  old(&g.less);
  CHECK(g.word == 42 && g.guard == 1 && g.less == -6 && seven(&wide) == 7 && wide == 7);
  CHECK(time(&g.value) == g.value && g.fence == 2);
  CHECK(fork(child) > 0 && wait(&g.word) > 0 && g.word == 3 << 8 && g.guard == 1);

  CHECK(sscanf("9 skip 17 -3", "%d %*s %lo %ld", &g.word, &p->value, (long *)&g.less) == 3);
  CHECK(g.word == 9 && g.guard == 1 && g.value == 15 && g.fence == 2 && g.less == -3);
  sprintf(text, "%ld %*d %d %d %ld %lx %lu %ld", g.less, 2, 1, 2, 3, g.less * 2, g.less, g.value, 1L << 40);
  SAME(text, "-3  1 2 3 -6 fffffffd 15 1099511627776");
  sprintf(text, format, g.less);
  SAME(text, "-3");

  g.value = -1L;
  CHECK(failed == -1 && (-1) == (got = failed) && all == 0xFFFF && g.value == -1L);

  addresses[0] = (LongWord)(long)text;
  addresses[1] = (LongWord)(long)block;
  addresses[2] = (LongWord)(long)&global;
  addresses[3] = (LongWord)(long)argv[0];
  CHECK(addresses[0] == (long)text && addresses[1] == (long)block);
  CHECK(addresses[2] == (long)&global && addresses[3] == (long)argv[0]);
}

/* Declarations that disagree, as ORCA/C let them. */
#include <types.h>
#include "check.h"

int first(const char *);
int second(short), third(char *, long);
Word fourth();
int fifth();
u_long sixth(u_long);
int seventh(struct late *);
char *eighth(), *unused();
extern int counter, hidden;
extern const char greeting[];
extern struct late table[];
struct never nothing;
struct late { int value; };
enum colour { red };
enum colour { green = 5 };

void declares() { extern char *leaked(int); extern long far; }

main(short argc, char **argv) {
  static int ninth(), (*same)() = ninth;
  register kept = 3;
  int *place = &kept;
  unsigned char *bytes = (unsigned char *)argv[0];

  CHECK(argc == 1 && *place == 3 && bytes - argv[0] == 0 && green == 5);
  CHECK(first("a") == 'a' && second(-2) == -2 && third("b", -1) == -1 && fourth() == 4);
  CHECK(fifth(5, 0.5) == 10 && sixth(6) == 6 && seventh(&table[1]) == 7 && same() == 9);
  SAME(eighth(), greeting);
  SAME(leaked(1), "ello");
  CHECK(far == 13);
  undeclared(2);
  CHECK(counter == 10 && hidden == 11 && narrow() == 12);
  switch (argc) { case NULL: CHECK(!"no arguments"); default: }
  goto end;
end:
}

typedef char *Text;
short counter = 8;
static int hidden = 11;
char greeting[8] = "hello";
struct late table[] = {{0}, {7}};

long far = 13;
char *leaked(int skip) { return greeting + skip; }
int first(char *text) { return *text; }
int second(int value) { return value; }
int third(text, value) const unsigned char *text; long value; { return value; }
unsigned fourth(void) { return 4; }
int fifth(char value, float part) { return value / part; }
unsigned long sixth(unsigned long value) { return value; }
int seventh(struct late *late) { return late->value; }
static char *eighth() { return "hello"; }
static int ninth() { return 9; }
void undeclared(short more) { counter += more; return 0; }
Word narrow() { if (!counter) return; return 12; }

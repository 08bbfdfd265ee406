/* <regexp.h> */
#include <regexp.h>
#include "check.h"

static const char *complaint;
void regerror(const char *message) { complaint = message; }

/* What `model` becomes, or why there is no match. */
static const char *replace(char *pattern, char *text, char *model) {
  static char result[64];
  regexp *compiled = regcomp(pattern);

  if (compiled == NULL) return complaint;
  strcpy(result, "none");
  if (regexec(compiled, text)) regsub(compiled, model, result);
  free(compiled);
  return result;
}

main() {
  static char many[100000];

  SAME(replace("b+c?", "abbbd", "<&>"), "<bbb>");
  SAME(replace("(a|ab)(c|bcd)", "abcd", "\\1-\\2\\3"), "a-bcd");
  SAME(replace("a|ab|abc", "abc", "&"), "a");
  SAME(replace("x|y|(z)", "z", "\\1\\&\\\\"), "z&\\");
  SAME(replace("^(.*)\\.([^.]*)$", "a.b.c", "\\2 \\1"), "c a.b");
  SAME(replace("([]a-c-]|x)*y", "z]-bxy", "& \\1"), "]-bxy x");
  SAME(replace("\\<is\\>.", "this is.", "&"), "is.");
  SAME(replace("^b", "ab", "&"), "none");
  SAME(replace("", "ab", "[&]"), "[]");
  SAME(replace("(a+)+b", memset(many, 'a', sizeof many - 1), "&"), "none");

  SAME(replace("(a", "", ""), "unmatched ()");
  SAME(replace("a)", "", ""), "unmatched ()");
  SAME(replace("[a", "", ""), "unmatched []");
  SAME(replace("[b-a]", "", ""), "invalid [] range");
  SAME(replace("*a", "", ""), "?+* follows nothing");
  SAME(replace("a**", "", ""), "nested *?+");
  SAME(replace("(a*)*", "", ""), "*+ operand could be empty");
  SAME(replace("a\\", "", ""), "trailing \\");
  SAME(replace("()()()()()()()()()()", "", ""), "too many ()");
}

/* Each program here exits with 0 and prints nothing, whichever compiler gno-cc is given. */
#define CHECK(condition) ((condition) ? 0 : printf("line %d: %s\n", __LINE__, #condition))
#define SAME(left, right) CHECK(strcmp(left, right) == 0)

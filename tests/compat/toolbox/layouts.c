/* Structures that a program lays out for itself, as it would have on an IIgs. */
#include <texttool.h>

#include "checks.h"

typedef struct {
  int length;
  char text[64];
} Name;

CASE(BlocksMayBeDeclaredWithIntAndLong) {
  static Name name = {1, "f"};
  struct {
    int pCount, refNum;
    Name* path;
    unsigned access;
  } opening = {3, 0, &name, readEnable};
  struct {
    int count, file, base;
    long distance;
  } mark = {3, 0, startPlus, 2};
  struct {
    Word pCount, refNum;
    Longword dataBuffer;
    long wanted, got;
  } reading = {4, 0, 0, 3, -1};
  int wide = 100000, closing[2], *alias = &wide;
  static char bytes[4];
  Word other;

  putFile("f", "abcdef");
  other = openFile("f", readEnable);
  WORKS(OpenGS(&opening));
  closing[0] = 1;
  closing[1] = mark.file = reading.refNum = opening.refNum;
  WORKS(SetMarkGS((void*)&mark));
  reading.dataBuffer = (unsigned long)bytes;
  WORKS(ReadGS(&reading));
  CHECK(reading.got == 3 && strcmp(bytes, "cde") == 0 && *alias == 100000);
  WORKS(CloseGS(closing));
  CHECK(close(opening.refNum) == -1 && close(other) == 0);
}

CASE(RecordsOfNamedTypesHaveNoPadding) {
  struct header {
    byte kind;
    word count;
    TimeRec date;
    longword size;
  };
  struct ordinary {
    byte kind;
    int count;
  };

  CHECK(sizeof(struct header) == 15 && sizeof(struct ordinary) == 2 * sizeof(int));
}

static int writeToStandardOutput(void) {
  IORecGS first = {4, 2, "a", 1}, second = {4, 0, "b", 1};

  dup2(creat("out", 0644), STDOUT_FILENO);
  second.refNum = 2;
  WriteGS(&first);
  WriteGS(&second);
  SetErrorDevice(3, 2L);
  ErrWriteChar('c');
  SetErrorDevice(3, (long)STDOUT_FILENO);
  ErrWriteChar('d');
  return 0;
}

CASE(BareReferenceNumbersAreGnos) {
  CHECK(exitStatus(fork(writeToStandardOutput)) == 0 && fileHolds("out", "abcd"));
}

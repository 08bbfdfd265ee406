#include <intmath.h>
#include <libutil.h>
#include <locator.h>
#include <memory.h>
#include <misctool.h>
#include <orca.h>
#include <sgtty.h>
#include <shell.h>
#include <texttool.h>

#include "checks.h"

static int master, slave;

CASE(TextEndsLinesAsTheHostDoes) {
  WORKS(SetErrorDevice(3, creat("out", 0644)));
  ErrWriteCString("a\r\nb\r\rc\n\r");
  ErrWriteChar('\r');
  ErrWriteChar('\n');
  ErrWriteString("\pd");
  ErrWriteLine("\pe");
  ErrWriteLine("\p");
  SetErrGlobals(0x5F, 0);
  WORKS(ErrWriteBlock("xfgx", 1, 2));
  CHECK(fileHolds("out", "a\nb\n\nc\n\nde\n\nFG") && GetErrGlobals() == 0x5F0000);
  GIVES(SetErrorDevice(ramBased, 0), badDevType);
  GIVES(SetErrorDevice(pascalType, 1), noDevice);
  CHECK(GetErrorDevice().deviceType == 3 && close(GetErrorDevice().ptrOrSlot) == 0);
  GIVES(ErrWriteChar('x'), devErr);
}

CASE(TextReadsLinesEndingInReturn) {
  DeviceRec console = GetInputDevice();
  char line[8] = "";

  putFile("in", "a\nlong line\r\nxyz");
  SetInputDevice(3, open("in", O_RDONLY));
  CHECK(ReadChar(noEcho) == 'a' && ReadChar(noEcho) == '\r');
  CHECK(ReadLine(line, 4, '\r', noEcho) == 4 && strcmp(line, "long") == 0);
  TextReadBlock(line, 1, 2, noEcho);
  SetInGlobals(0xFF, 0x80);
  CHECK(strcmp(line, "lxyg") == 0 && ReadChar(noEcho) == ('z' | 0x80) && ReadChar(noEcho) == 0);
  CHECK(console.deviceType == pascalType && console.ptrOrSlot == 3);
}

static int isCooked(void) {
  struct sgttyb modes;

  return gtty(slave, &modes) == 0 && modes.sg_flags == (ECHO | CRMOD);
}

static int startOnPty(int (*child)(void)) {
  CHECK((master = open(".ptyq0", O_RDWR)) != -1 && (slave = open(".ttyq0", O_RDWR)) != -1);
  return fork(child);
}

static int readFromConsole(void) {
  char line[8];
  int length;

  login_tty(slave);
  length = ReadLine(line, sizeof line, '\r', echo);
  WriteCString("[");
  TextWriteBlock(line, 0, length);
  WriteLine("\p]");
  return ReadChar(noEcho);
}

CASE(ConsoleGivesKeysAtOnceAndIsLeftAsItWas) {
  union wait status;
  int pid = startOnPty(readFromConsole);

  AWAIT(!isCooked());
  write(master, "ab\177c\r", 5);
  expectText(master, "ab\b \bc[ac]\r\n");
  AWAIT(!isCooked());
  write(master, "\003", 1);
  CHECK(wait(&status) == pid && status.w_termsig == SIGINT && isCooked());
}

static int pollForKey(void) {
  KeyPressGSPB press = {3};
  ReadKeyPB key;
  ConsoleOutGSPB prompt = {1, '?'};

  login_tty(slave);
  KeyPressGS(&press);
  if (press.available) return 1;
  ConsoleOutGS(&prompt);
  AWAIT((KeyPressGS(&press), press.available));
  READKEY(&key);
  return key.key == press.key ? key.key : 2;
}

CASE(KeyPressLeavesTheKeyToBeRead) {
  int pid = startOnPty(pollForKey);

  expectText(master, "?");
  write(master, "k", 1);
  CHECK(exitStatus(pid) == 'k');
}

static int redirectOwnText(void) {
  SetOutputDevice(3, creat("out", 0644));
  WriteChar('o');
  ErrWriteChar('e');
  return 0;
}

CASE(AChildHasItsOwnTextDevices) {
  SetErrorDevice(3, creat("err", 0644));
  CHECK(exitStatus(fork(redirectOwnText)) == 0 && fileHolds("out", "o") && fileHolds("err", "e"));
  CHECK(GetOutputDevice().deviceType == pascalType);
}

CASE(SecondsCountFrom1904) {
  static const TimeRec party = {59, 58, 23, 99, 30, 11, 0, 6};
  const LongWord seconds = 946684739u + 2082844800u;
  TimeRec date;
  Word words[7];
  char text[21] = "";
  int at;

  CHECK(ConvSeconds(TimeRec2Secs, 0, (void*)&party) == seconds);
  WORKS(ConvSeconds(secs2TimeRec, seconds, &date));
  CHECK(memcmp(&date, &party, 8) == 0);
  ConvSeconds(secs2Text, seconds, text);
  for (at = 0; at < 20; at++) text[at] ^= 0x80;
  CHECK(strcmp(text, "12/31/99 11:58:59 PM") == 0);
  ConvSeconds(secs2ProDOS, seconds, words);
  CHECK(words[0] == (99 << 9 | 12 << 5 | 31) && words[1] == (23 << 8 | 58));
  CHECK(ConvSeconds(ProDOS2Secs, 0, words) == seconds - 59);
  ConvSeconds(secs2HCard, seconds, words);
  CHECK(words[0] == 1999 && words[6] == 6 && ConvSeconds(HCard2Secs, 0, words) == seconds);
  GIVES(ConvSeconds(3, 0, &date), badTimeVerb);
  GIVES(ConvSeconds(setCurrTimeInSecs, 0, &date), badInputErr);
  date.hour = 24;
  GIVES(ConvSeconds(TimeRec2Secs, 0, &date), badTimeData);
}

CASE(ClockIsTheHostsInLocalTime) {
  LongWord tick = GetTick();
  TimeRec now;
  long before = time(NULL), read;

  setenv("TZ", "EST5", 1);
  now = ReadTimeHex();
  read = ConvSeconds(TimeRec2Secs, 0, &now) - 2082844800L + 5 * 3600;
  CHECK(before <= read && read <= time(NULL) + 1);
  WaitUntil(WaitUntil(0, 0), 48);
  CHECK(GetTick() - tick >= 2);
}

CASE(IntegersMultiplyAndDivide) {
  CHECK(Multiply(300, 400) == 120000 && LongMul(0x10000, 0x30001).msResult == 3);
  CHECK((Integer)SDivide(-7, 2).quotient == -3 && UDivide(65535, 10).remainder == 5);
  CHECK(LongDivide(100000, 7).quotient == 14285 && HiWord(0x12345678) == 0x1234);
  GIVES(UDivide(1, 0), imBadInptParam);
  CHECK(FixRatio(3, 2) == 0x18000 && FixMul(0x18000, -0x20000) == -0x30000);
  CHECK(FixDiv(1, 3) == 0x5555 && FixDiv(1, 0) == maxFixed && FixRound(-0x18000) == -2);
  CHECK(FracMul(0x20000000, 0x20000000) == 0x10000000 && FracSqrt(0x10000000) == 0x20000000);
  CHECK(FracCos(0) == 0x40000000 && FixATan2(0, 1) == 0x19220 && Long2Fix(40000) == maxFixed);
}

CASE(NumbersConvertInFixedFields) {
  char text[] = "......";
  LongWord digits = HexIt(0x1A2B);

  WORKS(Int2Dec(-12, text, 5, TRUE));
  CHECK(strcmp(text, "  -12.") == 0 && Dec2Int(text, 5, TRUE) == -12);
  GIVES(Dec2Int(text, 5, FALSE), imIllegalChar);
  WORKS(Int2Dec(-1, text, 6, FALSE));
  CHECK(strcmp(text, " 65535") == 0 && Dec2Long(text, 6, TRUE) == 65535);
  GIVES(Dec2Int(text, 6, TRUE), imOverflow);
  GIVES(Long2Dec(1234567, text, 6, FALSE), imStrOverflow);
  WORKS(Long2Hex(0xBEEF, text, 6));
  CHECK(strcmp(text, "00BEEF") == 0 && Hex2Int("beef", 4) == 0xBEEF && !memcmp(&digits, "1A2B", 4));
}

CASE(HandlesSurviveResizing) {
  Handle block = NewHandle(4, userid(), attrPurge1, NULL);
  char text[4];

  WORKS(PtrToHand("abc", block, 4));
  GIVES(PtrToHand("abcd", block, 5), memErr);
  WORKS(SetHandleSize(100000, block));
  WORKS(HandToPtr(block, text, 4));
  CHECK(strcmp(text, "abc") == 0 && GetHandleSize(block) == 100000);
  CHECK(FindHandle(*block + 99999) == block && FreeMem() == TotalMem() - 100000);
  WORKS(HLock(block));
  GIVES(SetHandleSize(200000, block), lockErr);
  GIVES(PurgeHandle(block), lockErr);
  WORKS(HUnlock(block));
  WORKS(PurgeHandle(block));
  CHECK(*block == NULL);
  WORKS(RestoreHandle(block));
  GIVES(RestoreHandle(block), notEmptyErr);
  WORKS(DisposeHandle(block));
  GIVES(DisposeHandle(block), handleErr);
  GIVES(HLock((Handle)text), handleErr);
  GIVES(NewHandle(1, userid(), attrAddr, text), memErr);
  CHECK((long)*NewHandle(1, userid(), attrPage, NULL) % 256 == 0);
}

CASE(OwnersDisposeOfTheirOwn) {
  Word other = GetNewID(0x1000);
  Handle kept = NewHandle(1, other, 0, NULL), last = NULL;
  int count;

  for (count = 0; count < 3000; count++) last = NewHandle(1, MMStartUp() | 0x0100, 0, NULL);
  WORKS(DisposeAll(userid() | 0x0200));
  WORKS(CheckHandle(last));
  WORKS(DisposeAll(userid()));
  CHECK(FreeMem() == TotalMem() - 1 && SetHandleID(0, kept) == other);
  WORKS(StatusID(other));
  DeleteID(other);
  GIVES(StatusID(other), idTagNtAvlErr);
  WORKS(LoadOneTool(11, 0x0100));
  GIVES(LoadOneTool(14, 0), toolNotFoundErr);
}

CASE(BytesPackAndUnpack) {
  static char plain[] = "ab.....xyzwxyzw--------", expected[] = "\001ab\104.\201xyzw\301-";
  char packed[32], again[32], *place = plain;
  Word left = strlen(plain);

  CHECK(PackBytes(&place, &left, packed, sizeof packed) == 12 && left == 0);
  CHECK(memcmp(packed, expected, 12) == 0);
  place = again;
  left = 10;
  CHECK(UnPackBytes(packed, 12, &place, &left) == 5 && left == 3);
  left = 20;
  CHECK(UnPackBytes(packed + 5, 7, &place, &left) == 7 && memcmp(again, plain, 23) == 0);
  VersionString(0, 0x01236004, again);
  CHECK(isPascal(again, "1.2.3b4"));
}

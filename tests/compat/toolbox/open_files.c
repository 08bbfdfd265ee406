#include <prodos.h>

#include "checks.h"

static char bytes[512];

/* What one ReadGS gives. */
static char* readSome(Word refNum, LongWord count) {
  IORecGS block = {4, refNum, bytes, count};

  ReadGS(&block);
  bytes[block.transferCount] = '\0';
  return bytes;
}

static void writeText(Word refNum, char* text) {
  IORecGS block = {4, refNum, text, strlen(text)};

  WriteGS(&block);
}

static void setMark(Word refNum, Word base, LongWord distance) {
  SetPositionRecGS block = {3, refNum, base, distance};

  SetMarkGS(&block);
}

static LongWord markOf(Word refNum) {
  PositionRecGS block = {2, refNum};

  WORKS(GetMarkGS(&block));
  return block.position;
}

static void endLinesAt(Word refNum, char* table, Word mask) {
  NewlineRecGS block = {4, refNum, mask, strlen(table), table};

  WORKS(NewlineGS(&block));
}

#define READS(refNum, count, text) CHECK(strcmp(readSome(refNum, count), text) == 0)

CASE(ReferenceNumbersAreDescriptors) {
  int fd = creat("f", 0644);
  OpenRecGS block = {12, 0, gs("f"), readEnable};
  RefInfoRecGS info = {3, 0, 0, &result};
  GetRefNumRecGS number = {3, gs("f")};

  WORKS(writeText(fd, "abcdef"));
  GIVES(readSome(fd, 1), invalidAccess);
  closeFile(fd);
  FAILS(close(fd), EBADF);
  WORKS(OpenGS(&block));
  CHECK(block.eof == 6 && block.fileType == 4 && read(block.refNum, bytes, 2) == 2);
  READS(block.refNum, 100, "cdef");
  GIVES(readSome(block.refNum, 1), eofEncountered);
  GIVES(writeText(block.refNum, "x"), invalidAccess);
  info.refNum = block.refNum;
  WORKS(GetRefInfoGS(&info));
  CHECK(info.access == readEnable && holds(&result, here(':', ":f")));
  WORKS(GetRefNumGS(&number));
  CHECK(number.refNum == block.refNum && close(block.refNum) == 0);
  GIVES(readSome(block.refNum, 1), invalidRefNum);
  GIVES(GetRefNumGS(&number), dataUnavail);
}

static int feedPipe(void) { return write(open("pipe", O_WRONLY), "fed", 3); }

CASE(APipeOpensForReadingAndEnds) {
  Word file;

  CHECK(mkfifo("pipe", 0644) == 0 && fork(feedPipe) > 0);
  READS(file = openFile("pipe", readEnableAllowWrite), 100, "fed");
  GIVES(readSome(file, 100), eofEncountered);
}

CASE(MarkStaysWithinTheFile) {
  SetPositionRecGS end = {3, 0, startPlus, 2};
  EOFRecGS size = {2};
  Word file;
  int ends[2];

  putFile("f", "abcdef");
  size.refNum = end.refNum = file = openFile("f", readEnableAllowWrite);
  WORKS(setMark(file, eofMinus, 1));
  WORKS(setMark(file, markMinus, 3));
  WORKS(setMark(file, markPlus, 2));
  GIVES(setMark(file, markPlus, 3), outOfRange);
  GIVES(setMark(file, eofMinus, 7), outOfRange);
  GIVES(setMark(file, 4, 0), paramRangeErr);
  CHECK(markOf(file) == 4);
  WORKS(SetEOFGS(&end));
  WORKS(writeText(file, "!"));
  WORKS(GetEOFGS(&size));
  CHECK(size.eof == 3 && fileHolds("f", "ab!") && pipe(ends) == 0);
  GIVES(setMark(ends[0], startPlus, 0), notBlockDev);
}

CASE(NewlineModeReadsOneLine) {
  Word file;
  int ends[2];

  putFile("apple", "a\nb\215cd;e\r");
  endLinesAt(file = openFile("apple", readEnable), "\r;", 0x7F);
  READS(file, 100, "a\nb\215");
  READS(file, 1, "c");
  READS(file, 100, "d;");
  CHECK(markOf(file) == 7 && pipe(ends) == 0 && write(ends[1], "one\ntwo\n", 8) == 8);
  endLinesAt(ends[0], "\r", 0xFF);
  READS(ends[0], 100, "one\r");
  endLinesAt(ends[0], "", 0);
  READS(ends[0], 100, "two\n");
}

CASE(ClosingAllSparesLowerLevels) {
  LevelRecGS level = {1, 5};
  Word low, high;

  putFile("f", "");
  low = openFile("f", readEnable);
  WORKS(SetLevelGS(&level));
  high = openFile("f", readEnable);
  closeFile(0);
  CHECK(fcntl(low, F_GETFD) != -1 && fcntl(high, F_GETFD) == -1 && isatty(STDIN_FILENO));
  level.level = 256;
  GIVES(SetLevelGS(&level), invalidLevel);
}

static int closeEverything(void) {
  closeFile(openFile("f", readEnable));
  closeFile(0);
  return 0;
}

CASE(AFileOpenForWritingIsBusy) {
  OpenRecGS again = {3, 0, gs("f"), readEnable};
  NameRecGS name = {1, gs("f")};
  Word file;

  putFile("f", "");
  file = openFile("f", writeEnable);
  CHECK(exitStatus(fork(closeEverything)) == 0);
  GIVES(OpenGS(&again), fileBusy);
  GIVES(DestroyGS(&name), fileBusy);
  close(file);
  WORKS(DestroyGS(&name));
}

CASE(ResourceForkIsASecondFile) {
  CreateRecGS add = {5, gs("f"), 0xC3, 0, 0, 0x8005};
  OpenRecGS fork = {4, 0, gs("f"), readWriteEnable, 1};
  IORecGS huge = {4, 0, calloc(70000, 1), 70000};

  putFile("f", "data");
  GIVES(OpenGS(&fork), resForkNotFound);
  WORKS(CreateGS(&add));
  GIVES(CreateGS(&add), resExistsErr);
  WORKS(OpenGS(&fork));
  WORKS(writeText(huge.refNum = fork.refNum, "re"));
  GIVES(WriteGS(&huge), volumeFull);
  CHECK(write(fork.refNum, "z", 1) == 1);
  closeFile(fork.refNum);
  CHECK(infoOf("f").storageType == extendedFile && infoOf("f").resourceEOF == 3);
  fork.requestAccess = readEnable;
  WORKS(OpenGS(&fork));
  READS(fork.refNum, 100, "rez");
  GIVES(writeText(fork.refNum, "x"), invalidAccess);
  CHECK(fileHolds("f", "data"));
}

static DirEntryRecGS entry = {17};

static void step(Word base, Word displacement) {
  entry.base = base;
  entry.displacement = displacement;
  entry.name = &result;
  GetDirEntryGS(&entry);
}

CASE(DirectoryEntriesAreNumberedByName) {
  putFile("b", "12345");
  putFile(".a", "");
  CHECK(mkdir("c", 0777) == 0 && symlink("nowhere", "d") == 0);
  entry.refNum = open(".", O_RDONLY);
  WORKS(step(0, 0));
  CHECK(entry.entryNum == 4);
  WORKS(step(1, 1));
  CHECK(holds(&result, ".a") && (entry.access & fileInvisible));
  WORKS(step(1, 2));
  CHECK(holds(&result, "c") && entry.fileType == 0x0F && entry.entryNum == 3);
  WORKS(step(2, 1));
  CHECK(holds(&result, "b") && entry.eof == 5 && entry.fileSysID == proDOSFSID);
  WORKS(step(0, 4));
  GIVES(step(1, 1), endOfDir);
  result.bufSize = 5;
  GIVES(step(0, 1), buffTooSmall);
  CHECK(result.bufString.length == 2 && close(entry.refNum) == 0);
  CHECK(openFile(".", readEnable) == entry.refNum);
  GIVES(step(1, 1), buffTooSmall);
  CHECK(entry.entryNum == 1);
  entry.refNum = openFile("b", readEnable);
  GIVES(step(1, 1), badFileFormat);
}

CASE(FilesCanBeDestroyedAsTheyAreListed) {
  NameRecGS name = {1, &result.bufString};

  CHECK(mkdir("d", 0777) == 0 && chdir("d") == 0);
  putFile("a", "");
  putFile("b", "");
  putFile("c", "");
  entry.refNum = openFile("0:", readEnable);
  while (step(1, 1), toolerror() == 0) WORKS(DestroyGS(&name));
  CHECK(toolerror() == endOfDir && chdir("..") == 0 && rmdir("d") == 0);
}

CASE(ProdosCallsWorkOnTheSameFiles) {
  FileRec file = {"\pold", 0xC3, 0xB0, 3, 1, 86 << 9 | 9 << 5 | 15, 0x0102};
  PathNameRec names = {"\pold", "\pnew"};
  OpenRec opened = {0, "\pnew"};
  FileIORec io = {0, "ab\rcd", 5};
  NewLineRec newline = {0, 0xFF, '\r'};
  MarkRec mark = {0, 1};
  EOFRec end;

  WORKS(CREATE(&file));
  WORKS(CHANGE_PATH(&names));
  WORKS(OPEN(&opened));
  io.fileRefNum = newline.newLRefNum = mark.markRefNum = end.eofRefNum = opened.openRefNum;
  WORKS(WRITE(&io));
  WORKS(SET_MARK(&mark));
  WORKS(NEWLINE(&newline));
  io.dataBuffer = bytes;
  WORKS(READ(&io));
  WORKS(GET_EOF(&end));
  CHECK(io.transferCount == 2 && bytes[0] == 'b' && end.eofPosition == 5);
  WORKS(CLOSE(&opened));
  GIVES(GET_FILE_INFO(&file), fileNotFound);
  file.pathname = "\pnew";
  WORKS(GET_FILE_INFO(&file));
  CHECK(file.auxType == 3 && file.createDate == (86 << 9 | 9 << 5 | 15) &&
        file.createTime == 0x0102);
  file.modDate = 5 << 9 | 2 << 5 | 3;
  WORKS(SET_FILE_INFO(&file));
  CHECK(infoOf("new").modDateTime.year == 105 && infoOf("new").modDateTime.day == 2);
  WORKS(DESTROY(&file));
}

#include <gno/contrib.h>
#include <misctool.h>
#include <sys/xattr.h>

#include "checks.h"

#define FINDER_INFO "user.com.apple.FinderInfo"

static void create(const char* name, Word access, Word type, LongWord auxType) {
  CreateRecGS block = {4, gs(name), access, type, auxType};

  CreateGS(&block);
}

static void destroy(const char* name) {
  NameRecGS block = {1, gs(name)};

  DestroyGS(&block);
}

static void move(const char* from, const char* to) {
  ChangePathRecGS block = {2, gs(from), gs(to)};

  ChangePathGS(&block);
}

static void setAccess(const char* name, Word access) {
  FileInfoRecGS block = {2, gs(name), access};

  WORKS(SetFileInfoGS(&block));
}

static int modeOf(const char* name) {
  struct stat status;

  return stat(name, &status) == 0 ? status.st_mode & 0777 : -1;
}

static int hasType(const char* name, Word type, LongWord auxType) {
  return infoOf(name).fileType == type && infoOf(name).auxType == auxType;
}

CASE(CreateAndDestroyTellWhatIsMissing) {
  WORKS(create("d", 0xC3, 0x0F, 0));
  WORKS(create("d:f", 0xC3, 4, 0));
  CHECK(fileHolds("d/f", "") && infoOf("d").storageType == directoryFile);
  GIVES(create("d/f", 0xC3, 4, 0), dupPathname);
  GIVES(create("e:f", 0xC3, 4, 0), pathNotFound);
  GIVES(create(":no.such.volume:f", 0xC3, 4, 0), volNotFound);
  GIVES(create("", 0xC3, 4, 0), badPathSyntax);
  GIVES(create("big", 0xC3, 0x100, 0), paramRangeErr);
  GIVES(destroy("big"), fileNotFound);
  GIVES(destroy(".null"), notBlockDev);
  GIVES(destroy("d"), invalidAccess);
  WORKS(destroy("d:..:d:.:f"));
  WORKS(destroy("d"));
  CHECK(modeOf("d") == -1);
}

CASE(ChangePathNeverOverwrites) {
  putFile("a", "one");
  putFile("b", "two");
  CHECK(mkdir("d", 0777) == 0);
  GIVES(move("a", "b"), dupPathname);
  GIVES(move("c", "e"), fileNotFound);
  GIVES(move("a", "e:a"), pathNotFound);
  GIVES(move("d", "d:e"), badPathNames);
  WORKS(move("a", "d:c"));
  CHECK(fileHolds("d/c", "one") && fileHolds("b", "two"));
}

CASE(CountLimitsWhatIsReadAndWritten) {
  FileInfoRecGS info;
  Word nothing = 0;

  putFile("f", "text");
  memset(&info, 0x55, sizeof info);
  info.pathname = gs("f");
  info.pCount = 3;
  WORKS(GetFileInfoGS(&info));
  CHECK(info.fileType == 4 && info.auxType == 0x55555555 && info.eof == 0x55555555);
  WORKS(SetFileInfoGS(&info));
  CHECK(hasType("f", 4, 0));
  info.pCount = 1;
  GIVES(GetFileInfoGS(&info), invalidPcount);
  info.pCount = 13;
  GIVES(GetFileInfoGS(&info), invalidPcount);
  GIVES(GetFileInfoGS(NULL), invalidPcount);
  GIVES(PDosInt(0x20FF, &nothing), badSystemCall);
}

/* These bytes are the stored format. */
CASE(TypesAreKeptAsFinderInformation) {
  static const struct {
    Word type, auxType;
    char* code;
  } kinds[] = {{0x00, 0, "BINApdos"},        {0x04, 0, "TEXTpdos"},
               {0xFF, 0, "PSYSpdos"},        {0xB3, 0, "PS16pdos"},
               {0x04, 80, "p\004\000Ppdos"}, {0x50, 0x8010, "pP\200\020pdos"}};
  static const char zeros[24];
  char bytes[40];
  unsigned at;

  for (at = 0; at < sizeof kinds / sizeof *kinds; at++) {
    WORKS(create("f", 0xC3, kinds[at].type, kinds[at].auxType));
    CHECK(getxattr("f", FINDER_INFO, bytes, sizeof bytes) == 32);
    CHECK(memcmp(bytes, kinds[at].code, 8) == 0 && memcmp(bytes + 8, zeros, 24) == 0);
    CHECK(hasType("f", kinds[at].type, kinds[at].auxType) && unlink("f") == 0);
  }
}

CASE(OtherToolsFinderInformationIsReadAndKept) {
  FileInfoRecGS info = {4, gs("f"), 0xC3, 0xB0, 3};
  char bytes[32] = "C1  pdos\001\002place";

  putFile("f", "");
  CHECK(setxattr("f", FINDER_INFO, bytes, 32, 0) == 0 && hasType("f", 0xC1, 0));
  WORKS(SetFileInfoGS(&info));
  CHECK(getxattr("f", FINDER_INFO, bytes, 32) == 32);
  CHECK(memcmp(bytes, "p\260\000\003pdos\001\002place", 16) == 0);
  CHECK(setxattr("f", FINDER_INFO, "TEXTttxt@", 9, 0) == 0 && hasType("f", 4, 0));
  CHECK(infoOf("f").access & fileInvisible);
  CHECK(setxattr("f", FINDER_INFO, "p\017", 2, 0) == 0 && hasType("f", 4, 0));
}

CASE(TypesAreDerivedWithoutTheAttribute) {
  int fd = creat("data", 0644);

  putFile("notes", "words\n");
  putFile("main.C", "int x;\n");
  putFile("run", "#!/bin/sh\n");
  putFile("pic#c10002", "");
  CHECK(write(fd, "a\0b", 3) == 3 && chmod("run", 0755) == 0);
  CHECK(hasType("notes", 4, 0) && hasType("main.C", 0xB0, 8) && hasType("data", 6, 0));
  CHECK(hasType("run", 0xB0, 6) && hasType(self, 0xB5, 0) && hasType("pic#c10002", 0xC1, 2));
  CHECK(hasType(".", 0x0F, 0) && infoOf(":").storageType == 0x0F && infoOf("data").eof == 3);
}

CASE(TypeMakesAFileAProgram) {
  FileInfoRecGS info = {4, gs("f"), 0xC3, 0xB0, 6};

  umask(022);
  putFile("f", "true\n");
  WORKS(SetFileInfoGS(&info));
  CHECK(modeOf("f") == 0755);
  info.auxType = 8;
  WORKS(SetFileInfoGS(&info));
  CHECK(modeOf("f") == 0644);
}

CASE(LocksHoldForEveryUser) {
  OpenRecGS writing = {3, 0, gs("f"), writeEnable};

  umask(022);
  WORKS(create("f", readEnable, 0xB1, 7));
  CHECK(modeOf("f") == 0444 && infoOf("f").access == 0x21 && hasType("f", 0xB1, 7));
  GIVES(destroy("f"), invalidAccess);
  GIVES(move("f", "g"), invalidAccess);
  GIVES(OpenGS(&writing), invalidAccess);
  setAccess("f", readWriteEnable | renameEnable | fileInvisible);
  CHECK(modeOf("f") == 0644 && infoOf("f").access == 0x67);
  WORKS(move("f", "g"));
  GIVES(destroy("g"), invalidAccess);
  setAccess("g", 0xC3);
  WORKS(destroy("g"));
}

CASE(BackupBitReturnsWithAChange) {
  NameRecGS name = {1, gs("f")};
  struct timeval longAgo[2] = {{1000}, {1000}};

  putFile("f", "one");
  CHECK(utimes("f", longAgo) == 0);
  WORKS(ClearBackupBitGS(&name));
  CHECK(infoOf("f").access == 0xC3);
  putFile("f", "two");
  CHECK(infoOf("f").access == 0xE3);
}

CASE(DatesAreInLocalTime) {
  static const TimeRec created = {1, 2, 3, 86, 14, 8, 0, 2},
                       modified = {0, 0, 19, 99, 30, 11, 0, 6};
  FileInfoRecGS info;
  struct stat before, after;
  char note[16];

  setenv("TZ", "EST5", 1);
  putFile("f", "");
  info = infoOf("f");
  CHECK(stat("f", &before) == 0);
  WORKS(SetFileInfoGS(&info));
  CHECK(stat("f", &after) == 0 && after.st_mtim.tv_nsec == before.st_mtim.tv_nsec);
  info.createDateTime = created;
  info.modDateTime = modified;
  WORKS(SetFileInfoGS(&info));
  CHECK(stat("f", &after) == 0 && after.st_mtime == 946684800);
  CHECK(getxattr("f", "user.gno.Created", note, 16) == 9 && memcmp(note, "527155321", 9) == 0);
  info = infoOf("f");
  CHECK(memcmp(&info.createDateTime, &created, 8) == 0 &&
        memcmp(&info.modDateTime, &modified, 8) == 0);
  info.modDateTime.month = 12;
  GIVES(SetFileInfoGS(&info), paramRangeErr);
}

CASE(CopyFileKeepsTypeAndForks) {
  char fork[8];

  WORKS(create("f", 0xC3, 0x50, 0x8010));
  putFile("f", "data");
  CHECK(setxattr("f", "user.com.apple.ResourceFork", "rez", 3, 0) == 0 && mkdir("d", 0777) == 0);
  CHECK(strcmp(LC_CopyFile("f", "d", LC_COPY_DATA | LC_COPY_REZ), here(':', ":d:f")) == 0);
  CHECK(fileHolds("d/f", "data") && hasType("d/f", 0x50, 0x8010));
  CHECK(getxattr("d/f", "user.com.apple.ResourceFork", fork, 8) == 3);
  CHECK(LC_CopyFileGS(gs("f"), gs("d:f"), LC_COPY_DATA) != NULL && infoOf("d/f").storageType == 1);
  CHECK(LC_CopyFile("f", ".", LC_COPY_DATA) == NULL && errno == EINVAL && fileHolds("f", "data"));
  CHECK(LC_CopyFile("f", "g", 0) == NULL && errno == EINVAL);
  CHECK(LC_CopyFile("none", "f", LC_COPY_DATA) == NULL && errno == ENOENT);
  CHECK(LC_CopyFile("d/f", "g", LC_COPY_REZ) == NULL && errno == ENOENT);
}

CASE(StringsAndErrorsConvert) {
  GSStringPtr string = GIinit(5, "ab");
  ResultBufPtr buffer = GOinit(3, "abcdef");
  char text[8];

  CHECK(string->length == 5 && memcmp(string->text, "ab\0\0\0", 6) == 0);
  CHECK(strcmp(__GS2C(text, GIchange(string, 2, "xyz")), "xy") == 0);
  CHECK(buffer->bufSize == 7 && strcmp(__GS2CMALLOC(&buffer->bufString), "abc") == 0);
  buffer = GOchange(buffer, 100, NULL);
  CHECK(buffer->bufSize == 104 && strcmp(buffer->bufString.text, "abc") == 0);
  _setPathMapping(1);
  CHECK(strcmp(_mapPathGS(gs(":a:b"))->text, "/a/b") == 0 && _mapPathGS(gs("a:b/c")) == NULL);
  CHECK(_mapErr(0) == 0 && _mapErr(volNotFound) == ENOENT && _mapErr(invalidAccess) == EACCES);
  CHECK(_mapErr(0x4300 | EINTR) == EINTR && _mapErr(0x1234) == EIO);
  CHECK(strcmp(strerrorGS(fileNotFound), "file not found") == 0);
  umask(022);
  CHECK(_mapMode2GS(0644) == 0xE3 && _mapMode2GS(0444) == 0x21 && _mapMode2Unix(0xC3) == 0755);
  CHECK(_setModeEmulation(0) == 1 && _mapMode2GS(0644) == 0644);
}

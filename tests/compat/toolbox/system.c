#include <orca.h>
#include <prodos.h>
#include <shell.h>
#include <sys/statvfs.h>

#include "checks.h"

static void setPrefix(Word number, const char* path) {
  PrefixRecGS block = {2, number};

  block.buffer.setPrefix = gs(path);
  SetPrefixGS(&block);
}

static int prefixIs(Word number, const char* path) {
  PrefixRecGS block = {2, number, {&result}};

  WORKS(GetPrefixGS(&block));
  return holds(&result, path);
}

static int expandsTo(const char* path, Word flags, const char* full) {
  ExpandPathRecGS block = {3, gs(path), &result, flags};

  WORKS(ExpandPathGS(&block));
  return holds(&result, full);
}

CASE(helperReadByPrefix) { CHECK(fileHolds("13:f", "found") && infoOf("13/f").eof == 5); }

CASE(PrefixesLeadEveryKindOfCall) {
  char* below = here(':', ":d:");
  char text[256];
  PrefixRec old = {13, text};

  CHECK(mkdir("d", 0777) == 0 && prefixIs(13, ""));
  WORKS(setPrefix(13, "d"));
  putFile("13:f", "found");
  CHECK(prefixIs(13, below) && exitStatus(exec(self, "x helperReadByPrefix")) == 0);
  WORKS(GET_PREFIX(&old));
  CHECK(isPascal(text, here('/', "/d/")));
  putFile("9:30.log", "");
  CHECK(system("test -f 9:30.log") == 0 && infoOf("9:30.log").eof == 0 &&
        infoOf("9:system").eof > 0);
  GIVES(setPrefix(0, "none"), fileNotFound);
  GIVES(setPrefix(32, "d"), paramRangeErr);
  WORKS(setPrefix(0, "13:"));
  CHECK(fileHolds("f", "found") && prefixIs(8, below));
}

CASE(HostPathsAreNotTakenForPrefixes) {
  FileInfoRecGS unmatched = {2, gs("*/etc")};

  CHECK(access("3:", F_OK) == 0 && access("*:etc", F_OK) == 0 && creat("8:new", 0644) != -1);
  FAILS(access("3/", F_OK), ENOENT);
  FAILS(access("0/new", F_OK), ENOENT);
  FAILS(access("*/etc", F_OK), ENOENT);
  GIVES(GetFileInfoGS(&unmatched), pathNotFound);
  CHECK(mkdir("1", 0777) == 0 && rename("new", "1/new") == 0 && infoOf("1:new").eof == 0);
}

CASE(PathsExpandWithColons) {
  ExpandPathRecGS block = {2, gs("/usr/bin"), &result};

  CHECK(expandsTo("a/../b", 0, here(':', ":b")) && expandsTo("/usr//bin/", 0x8000, ":USR:BIN"));
  CHECK(expandsTo("*:etc", 0, ":etc") && expandsTo(".d1/etc", 0, ":etc"));
  CHECK(expandsTo(".null", 0, ".null") && expandsTo("/a/b:c", 0, "/a/b:c"));
  result.bufSize = 11;
  GIVES(ExpandPathGS(&block), buffTooSmall);
  CHECK(result.bufString.length == 8);
  result.bufSize = 12;
  WORKS(ExpandPathGS(&block));
  block.inputPath = (void*)GIinit(5000, "a");
  GIVES(ExpandPathGS(&block), badPathSyntax);
}

CASE(NamesAreJudgedByTheHostsRules) {
  JudgeNameRecGS block = {6, proDOSFSID, 3, NULL, 0, (void*)GOinit(40, "a long/name")};

  WORKS(JudgeNameGS(&block));
  CHECK(block.maxLen == 255 && block.nameFlags == 0x8000 && holds(block.name, "a long.name"));
}

CASE(VolumesCanBeAskedAboutButNotHarmed) {
  VolumeRecGS volume = {6, gs(".d1"), &result};
  DInfoRecGS device = {4, 1, (void*)&result};
  DevNumRecGS number = {2, gs(":")};
  FormatRecGS format = {2, gs(".d1"), gs(":new")};
  DIORecGS block = {6, 1, "x", 512, 0, 512};
  struct statvfs root;

  WORKS(VolumeGS(&volume));
  CHECK(statvfs("/", &root) == 0 && holds(&result, ":") && volume.blockSize == 512);
  CHECK(volume.totalBlocks == root.f_blocks * root.f_frsize / 512 || volume.totalBlocks == ~0u);
  WORKS(GetDevNumberGS(&number));
  CHECK(number.devNum == 1);
  GIVES(FormatGS(&format), drvrWrtProt);
  GIVES(DWriteGS(&block), drvrWrtProt);
  while (DInfoGS(&device), toolerror() == 0) device.devNum++;
  CHECK(toolerror() == invalidDevNum && holds(&result, ".NULL") &&
        !(device.characteristics & 0x80));
  block.devNum = device.devNum - 1;
  block.requestCount = 1;
  WORKS(DWriteGS(&block));
  volume.devName = gs(".null");
  GIVES(VolumeGS(&volume), notBlockDev);
  number.devName = gs(".nothing");
  GIVES(GetDevNumberGS(&number), devNotFound);
}

CASE(SessionsNestAndTheSystemHasAName) {
  SessionStatusRecGS session = {1};
  GetNameRecGS name = {2, &result};
  VersionRecGS version = {1};
  InterruptRecGS interrupt = {3};

  WORKS(BeginSessionGS(NULL));
  WORKS(BeginSessionGS(NULL));
  WORKS(EndSessionGS(NULL));
  WORKS(SessionStatusGS(&session));
  CHECK(session.status == 1);
  WORKS(EndSessionGS(NULL));
  WORKS(SessionStatusGS(&session));
  WORKS(GetNameGS(&name));
  WORKS(GetVersionGS(&version));
  CHECK(session.status == 0 && holds(&result, "system") && name.userID == userid());
  CHECK(version.version == 0x0402);
  GIVES(BindIntGS(&interrupt), irqTableFull);
}

CASE(helperQuit) {
  QuitRecGS quit = {1, gs("none")};

  GIVES(QuitGS(&quit), fileNotFound);
  SystemQuitPath(gs("next"));
  quit.pCount = 0;
  QuitGS(&quit);
}

CASE(QuitCanNameASuccessor) {
  putFile("next", "#!/bin/sh\nexit 7\n");
  CHECK(chmod("next", 0755) == 0 && exitStatus(exec(self, "x helperQuit")) == 7);
}

static int variableIs(const char* name, const char* value) {
  ReadVariableGSPB block = {3, gs(name), &result};

  WORKS(ReadVariableGS(&block));
  return holds(&result, value);
}

static void execute(char* lines) {
  ExecuteGSPB block = {2, 0, lines};

  WORKS(ExecuteGS(&block));
}

CASE(VariablesAreTheEnvironment) {
  SetGSPB set = {3, gs("Colour"), gs("red"), 0};
  ExportPB export = {"\pcolour", 1};
  UnsetVariableGSPB unset = {1, gs("COLOUR")};
  char name[256], value[256];
  Read_IndexedPB each = {name, value, 1};
  Set_VarPB old = {"\pcolour", "\pblue"};

  WORKS(SetGS(&set));
  CHECK(strcmp(getenv("Colour"), "red") == 0 && variableIs("colour", "red"));
  execute("test -z \"$Colour\"");
  CHECK(variableIs("Status", "0"));
  WORKS(EXPORT(&export));
  execute("echo $Colour >f\rexit 3");
  CHECK(variableIs("status", "3") && fileHolds("f", "red\n"));
  WORKS(PUSH_VARIABLES(NULL));
  WORKS(SET_VAR(&old));
  while (READ_INDEXED(&each), name[0] != 0 && !isPascal(name, "Colour")) each.index++;
  CHECK(isPascal(value, "blue"));
  WORKS(POP_VARIABLES(NULL));
  CHECK(variableIs("colour", "red"));
  WORKS(UnsetVariableGS(&unset));
  CHECK(getenv("Colour") == NULL && variableIs("colour", ""));
}

CASE(WildcardsListMatches) {
  Init_WildcardGSPB start = {2, gs("d:=.C"), 0};
  NextWildcardGSPB next = {9, &result};
  char name[256];
  Init_WildcardPB oldStart = {"\pd/?.h", 1};
  Next_WildcardPB oldNext = {name};

  CHECK(mkdir("d", 0777) == 0);
  putFile("d/b.c", "12");
  putFile("d/a.c", "1");
  putFile("d/a.h", "");
  WORKS(InitWildcardGS(&start));
  WORKS(NextWildcardGS(&next));
  CHECK(holds(&result, "d:a.c"));
  WORKS(NextWildcardGS(&next));
  CHECK(holds(&result, "d:b.c") && next.fileType == 0xB0 && next.eof == 2);
  WORKS(NextWildcardGS(&next));
  CHECK(holds(&result, ""));
  WORKS(INIT_WILDCARD(&oldStart));
  WORKS(NEXT_WILDCARD(&oldNext));
  CHECK(isPascal(name, "a.h"));
}

CASE(RedirectionMovesAStandardDescriptor) {
  RedirectGSPB redirect = {3, 2, 1, gs("log")};
  DirectionGSPB direction = {2, 2, 9};
  ErrorGSPB error = {1, fileNotFound};

  putFile("log", "old\n");
  WORKS(DirectionGS(&direction));
  CHECK(direction.direct == 0);
  WORKS(RedirectGS(&redirect));
  WORKS(ErrorGS(&error));
  WORKS(DirectionGS(&direction));
  CHECK(direction.direct == 2 && fileHolds("log", "old\n$0046: file not found\n"));
}

CASE(ShellKeepsWhatCompilersTellIt) {
  SetLInfoGSPB given = {11, gs("main.c"), gs("main"), gs(""), gs(""), 1, 2, 3, 4, 5, 6, 7};
  char source[256];
  Get_LInfoPB taken = {source};
  StopGSPB stop = {1, 1};
  VersionPB version;
  Change_VectorPB vector = {0};

  WORKS(SetLInfoGS(&given));
  WORKS(GET_LINFO(&taken));
  CHECK(isPascal(source, "main.c") && taken.kflag == 4 && taken.org == 7);
  WORKS(StopGS(&stop));
  WORKS(VERSION(&version));
  CHECK(stop.flag == 0 && memcmp(version.version, "20  ", 4) == 0);
  GIVES(CHANGE_VECTOR(&vector), badSystemCall);
}

CASE(FastFileLoadsAndSavesWholeFiles) {
  FastFileGSPB file = {14, 0, 0, 0, NULL, gs("f")};

  putFile("f", "text");
  WORKS(FastFileGS(&file));
  CHECK(file.fileLength == 4 && memcmp(*(Handle)file.fileHandle, "text", 4) == 0);
  file.action = 6;
  WORKS(FastFileGS(&file));
  file.action = 2;
  GIVES(FastFileGS(&file), fileNotFound);
  file.action = 3;
  file.pathName = gs("g");
  file.fileType = 0xB1;
  WORKS(FastFileGS(&file));
  CHECK(fileHolds("g", "text") && infoOf("g").fileType == 0xB1);
}

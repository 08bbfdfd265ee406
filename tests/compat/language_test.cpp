// The C that gno-cc accepts, and what it refuses.
#include "tests/compat/workspace.h"

namespace gno::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using Language = Workspace;

TEST_F(Language, AcceptsKernighanAndRitchieAndOrcaWithoutAWord) {
  const std::string source = R"(
    #pragma keep "prog"
    #pragma optimize -1
    #pragma stacksize 512
    segment "main______", dynamic;
    #ifdef __GNO__
    int segment = 1, comp = 2, restrict = 3;
    #endif __GNO__
    extended half = 0.5;
    static FILE *out = stdout, *streams[] = {stdin, stderr};
    int late();
    pascal void show(name, count) char *name; { fprintf(out, "%s %d", name, count); return; }
    static int late() { char high = 200; return high; }
    main(argc, argv) char **argv; {
      register total = segment + comp + restrict + late() + (int)(half * 2);
      show("total", total);
    })";
  EXPECT_EQ(Build(source).err, "");
  EXPECT_EQ(Run({"./prog"}).out, "total 207");
}

TEST_F(Language, StaticMayComeAfterACallOrADeclaration) {
  EXPECT_EQ(OutputOf(R"(
    char *name(), *spare();
    extern int narrow(char);
    main() { long wide(); printf("%s %d %ld %d", name(), narrow(1), wide(), stty()); }
    static char *name() { return "n"; }
    static int narrow(char c) { return c; }
    static long wide() { return 1L << 40; }
    static stty() { return 4; })"),
            "n 1 1099511627776 4");
}

TEST_F(Language, VoidMainExitsWithZero) {
  EXPECT_EQ(OutputOf(R"(void main() { if (printf("seven..") == 7) return; })"), "seven..");
  EXPECT_EQ(OutputOf(R"(void main() { printf("seven.."); })", {"-O2"}), "seven..");
}

TEST_F(Language, ProgramsNamesWinOverTheHosts) {
  directory.Write("other.c", R"(
    int y1 = 4;
    getline(line, size) char *line; { return size; }
    char *stpcpy(int number) { return "own"; }
    int exec(a, b, c) { return a + b + c; })");
  EXPECT_EQ(OutputOf(R"(
    #include <math.h>
    typedef char uint;
    enum { index, link };
    struct timeval { char tiny; } timeval;
    extern int y1;
    char *stpcpy(int);
    int exec(), rem, round = 2;
    static void puts(int number) { printf("%d ", number); }
    main() {
      puts(getline("", 3) + y1 + link + round + div(7, 4).rem + exec(1, 1, 1));
      printf("%s %d\n", stpcpy(0), (int)(sizeof(uint) + sizeof timeval));
    })",
                     {"other.c"}),
            "16 own 2\n");
}

TEST_F(Language, OldDeclarationsOfLibraryFunctionsGiveWay) {
  EXPECT_EQ(OutputOf(R"(
    extern int errno;
    extern char *sys_errlist[], *malloc(), *sprintf();
    int printf(char *format, ...), (*signal())(), fork();
    char *home() { return getenv("NO_SUCH"); }
    int child() { return 7; }
    main() {
      char *getenv(), *text = malloc(64);
      int strlen(), status;
      signal(SIGINT, SIG_IGN);
      fork(child);
      wait(&status);
      close(-1);
      sprintf(text, "%s %d", sys_errlist[errno], status >> 8);
      printf("%s %d", text, home() == NULL);
    })"),
            "Bad file descriptor 7 1");
}

TEST_F(Language, OwnLibraryFunctionMayBeCalledBeforeItsDefinition) {
  EXPECT_EQ(OutputOf(R"(
    main() { printf("%s %ld", strdup("host"), alarm(1L)); }
    char *strdup(char *text) { return "own"; }
    long alarm(long seconds) { return 5; })"),
            "own 5");
}

TEST_F(Language, EveryHeaderGoesWithEveryOther) {
  std::string includes;
  for (const char* name : {"sgtty.h",       "termios.h",      "curses.h",
                           "termcap.h",     "gno/gno.h",      "gno/kerntool.h",
                           "gno/conf.h",    "gno/proc.h",     "gno/kvm.h",
                           "gno/contrib.h", "orca.h",         "types.h",
                           "libutil.h",     "utmp.h",         "paths.h",
                           "pwd.h",         "grp.h",          "vis.h",
                           "fts.h",         "getopt.h",       "syslog.h",
                           "netdb.h",       "machine/ansi.h", "sys/dirent.h",
                           "sys/errno.h",   "sys/file.h",     "sys/ioctl.compat.h",
                           "sys/mount.h",   "sys/ports.h",    "sys/queue.h",
                           "sys/signal.h",  "sys/socket.h",   "sys/syslimits.h",
                           "sys/times.h",   "sys/ttychars.h", "netinet/in.systm.h",
                           "netinet/ip.h",  "arpa/inet.h",    "gsos.h",
                           "memory.h",      "Shell.h",        "texttool.h"}) {
    includes += std::string("#include <") + name + ">\n";
  }
  EXPECT_EQ(OutputOf(includes + R"(main() { printf("%s %d", tgoto("%i%p1%d", 0, 4), TOSTOP); })"),
            "5 256");
}

TEST_F(Language, FindsHeadersAsGsosDid) {
  directory.Write("My.Defs.H", "#include <14:Deep:inner.h>\r#define ONE 1\r");
  directory.Write("extra/deep/inner.h", "#define TWO 2\n");
  EXPECT_EQ(OutputOf("#include <StdIO.h>\r#include \"my_defs.h\"\r#define SUM \\\r ONE + TWO\r"
                     "// note\rmain() { printf(\"%d %d\", SUM, __LINE__); }",
                     {"-Iextra"}),
            "3 6");
}

TEST_F(Language, MessagesPointAtTheRealLine) {
  EXPECT_THAT(ErrorOf("segment\n\"x\";\nmain() {\n  return missing;\n}\n"), HasSubstr("main.c:4:"));
}

TEST_F(Language, BrokenTextGetsTheCompilersError) {
  for (const char* source :
       {"main( {", "}}) struct {", "int f(a) int a;", "main() { \"\\", "enum {,} =;"}) {
    EXPECT_THAT(ErrorOf(source), HasSubstr("main.c:")) << source;
  }
}

TEST_F(Language, RenumbersDescriptorsWhereTheFileShowsItMeansGnos) {
  const std::string source =
      R"(main() { char c; read(1, &c, 1); write(2, &c, 1); write(3, "e", 1); })";
  EXPECT_THAT(Build(source).err, HasSubstr("main.c:1: warning: descriptors 1, 2 and 3"));
  const Outcome outcome = Run({"./prog"}, "o");
  EXPECT_EQ(outcome.out + "/" + outcome.err, "o/e");
}

TEST_F(Language, LeavesDescriptorsThatCanOnlyBeTheHosts) {
  EXPECT_EQ(Build(R"(main() { char c; close(0); write(1, "o", 1); })").err, "");
  EXPECT_EQ(Run({"./prog"}).out, "o");
}

TEST_F(Language, AsksAboutDoubtfulDescriptors) {
  const std::string source = R"(main() { write(2, "x", 1); write(STDOUT_FILENO, "y", 1); })";
  EXPECT_THAT(Build(source).err, HasSubstr("--descriptors=gno"));
  EXPECT_EQ(OutputOf(source, {"--descriptors=host"}), "y");
  EXPECT_EQ(OutputOf(source, {"--descriptors=gno"}), "xy");
}

TEST_F(Language, ReaderThatKnowsOnlyCarriageReturnsSeesHostLines) {
  const std::string source = R"(main() {
    char text[8], *at = text; int lines = 0, cases = 0, exact = 0, left = read(STDIN_FILENO, text, 8);
    while (left--) {
      switch (*at) { case '\r': cases++; }
      exact += *at == '\015';
      if (left >= 0 && *at++ == '\r') lines++;
    }
    printf("%d %d %d", lines, cases, exact); })";
  EXPECT_EQ(OutputOf(source, {}, "a\nb\rc\n"), "3 3 1");
  EXPECT_EQ(OutputOf(source + "char other = '\\n';", {}, "a\nb\rc\n"), "1 1 1");
}

TEST_F(Language, RefusesAssembly) {
  EXPECT_THAT(ErrorOf("main() {\n asm { lda #0\n sta 0xC030 }\n}"),
              AllOf(HasSubstr("main.c:2: error"), HasSubstr("65816 assembly")));
  EXPECT_THAT(ErrorOf("asm int f() { rtl }"), HasSubstr("65816 assembly"));
  EXPECT_THAT(ErrorOf("main() {}\n#append \"more.asm\"\n"), HasSubstr("65816 assembly"));
  EXPECT_THAT(ErrorOf("main() {}", {"fast.asm"}), HasSubstr("fast.asm: 65816 assembly"));
}

TEST_F(Language, RefusesGsosAndTheToolboxEvenWithoutLinking) {
  EXPECT_THAT(ErrorOf("main() { OpenRecGS block; OpenGS(&block); }", {"-c"}),
              HasSubstr("'OpenGS' is part of GS/OS"));
  EXPECT_THAT(ErrorOf("main() { WriteCString(\"x\"); }", {"-c"}), HasSubstr("Toolbox"));
  EXPECT_THAT(ErrorOf("#include <QuickDraw.h>\nmain() { MoveTo(1, 2); }", {"-c"}),
              AllOf(HasSubstr("'MoveTo'"), HasSubstr("<quickdraw.h>"), HasSubstr("Toolbox")));
  EXPECT_THAT(ErrorOf("#include <event.h>\nEventRecord event;", {"-c"}), HasSubstr("Toolbox"));
  EXPECT_THAT(ErrorOf("pascal void Beep(void) inline(0x2C03, 0xE10000);"), HasSubstr("Toolbox"));
  EXPECT_THAT(ErrorOf("#pragma nda a b c d 1 2 \"x\"\nmain() {}"), HasSubstr("Toolbox"));
}

}  // namespace
}  // namespace gno::test

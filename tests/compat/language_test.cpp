// The C that gno-cc accepts.
#include <sstream>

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

TEST_F(Language, OwnLibraryFunctionServesOtherFilesThoughItComesFirstInItsOwn) {
  directory.Write("own.c", "char *strrev(text) char *text; { return \"own\"; }\n");
  EXPECT_EQ(OutputOf(R"(main() { char text[] = "ab"; printf("%s", strrev(text)); })", {"own.c"}),
            "own");
}

TEST_F(Language, EveryHeaderGoesWithEveryOther) {
  std::string includes = "#include <sgtty.h>\n#include <Shell.h>\n#include <sys/ioctl.compat.h>\n";
  for (const char* list : {"shared_macros.txt", "toolbox_names.txt"}) {
    std::istringstream words(ReadFile(std::string(COMPAT_HEADERS_DIR "/gno-cc/") + list));
    for (std::string word; words >> word;) {
      // <regexp.h> and <regex.h> are rivals.
      if (word[0] == '<' && word != "<regexp.h>") includes += "#include " + word + "\n";
    }
  }
  EXPECT_EQ(OutputOf(includes + R"(main() { printf("%s %d", tgoto("%i%p1%d", 0, 4), TOSTOP); })"),
            "5 256");
}

// Each of these checks itself, and must build without a word.
TEST_F(Language, ReadsOrcasCAlikeWithEveryCompiler) {
  for (const std::string compiler : {"cc", "clang", "clang-19"}) {
    if (Run({"sh", "-c", "command -v " + compiler}).status != 0) continue;
    for (const std::string name :
         {"curses", "declarations", "escapes", "interface", "macros", "regexp", "widths"}) {
      SCOPED_TRACE(testing::Message() << compiler << " " << name);
      const Outcome built = Run(
          {"env", "GNO_CC=" + compiler, kGnoCc, "-o", name, COMPAT_SOURCES_DIR "/" + name + ".c"});
      EXPECT_EQ(built.err, "");
      const Outcome ran = Run({"./" + name});
      EXPECT_EQ(ran.out + ran.err, "");
      EXPECT_EQ(ran.status, 0);
    }
  }
}

TEST_F(Language, WarnsWhereItCannotKeepGnosMeaning) {
  EXPECT_THAT(
      Build("#include <types.h>\nmain() { Word ends[2]; pipe(ends);\n puts(\"\\e\"); }", {"-c"})
          .err,
      AllOf(HasSubstr("main.c:2: warning: argument 1 of 'pipe' points to 2-byte"),
            HasSubstr("main.c:3: warning: \\e is the letter e")));
}

TEST_F(Language, CallWithoutItsArgumentsGetsZeros) {
  EXPECT_THAT(Build("int f(int a, char *b) { return a + (b != 0); }\nmain() { return f(); }").err,
              HasSubstr("main.c:2: warning: 'f' is called without its arguments"));
  EXPECT_EQ(Run({"./prog"}).status, 0);
}

TEST_F(Language, TwoDefinitionsAreStillAnError) {
  EXPECT_THAT(ErrorOf("int f(int a) {}\nint f(long a) {}\nmain() {}"), HasSubstr("main.c:2:"));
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

}  // namespace
}  // namespace gno::test

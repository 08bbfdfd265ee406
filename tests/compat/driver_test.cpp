// gno-cc as a command.
#include <csignal>

#include "tests/compat/workspace.h"

namespace gno::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;
using Driver = Workspace;

constexpr const char* kHello = R"(main() { printf("hello %d", needsgno()); })";

TEST_F(Driver, ServesAsMakesCompiler) {
  directory.Write(
      "Makefile",
      "CFLAGS = -O2 -g -MMD -MP -D WORD=3\nLDLIBS = -lgno -lm -l/usr/lib/libtermcap.204\n"
      "prog: prog.o part.o\n-include *.d\n");
  directory.Write("Defs.h", "int shared;\n");
  directory.Write("prog.c", "#include \"defs.h\"\nmain() { part(); printf(\"%d\", shared); }\n");
  directory.Write("part.c", "#include \"defs.h\"\npart() { shared = WORD; }\n");
  const std::vector<std::string> make = {"make", std::string("CC=") + kGnoCc};
  const Outcome first = Run(make);
  ASSERT_EQ(first.status, 0) << first.err;
  EXPECT_EQ(Run({"./prog"}).out, "3");
  EXPECT_THAT(ReadFile(directory.Path("part.d")), AllOf(HasSubstr("part.o:"), HasSubstr("Defs.h")));
  EXPECT_THAT(Run(make).out, HasSubstr("up to date"));
}

TEST_F(Driver, StopsAtEachStage) {
  directory.Write("sub/a.c", "int value = __GNO__;\n");
  EXPECT_THAT(GnoCc({"-E", "sub/a.c"}).out, HasSubstr("int value = 1;"));
  EXPECT_THAT(GnoCc({"-MM", "sub/a.c"}).out, HasSubstr("a.o: sub/a.c"));
  EXPECT_EQ(GnoCc({"-S", "sub/a.c"}).status, 0);
  EXPECT_THAT(ReadFile(directory.Path("a.s")), HasSubstr("value:"));
  EXPECT_EQ(GnoCc({"-fsyntax-only", "sub/a.c"}).status, 0);
  EXPECT_EQ(GnoCc({"-c", "sub/a.c"}).status, 0);
  EXPECT_EQ(Run({"ar", "rc", "liba.a", "a.o"}).status, 0);
  EXPECT_EQ(OutputOf("extern value; main() { printf(\"%d\", value); }", {"-L.", "-la"}), "1");
}

TEST_F(Driver, ReadsStandardInputAndWritesAOut) {
  EXPECT_EQ(Run({kGnoCc, "-x", "c", "-"}, kHello).status, 0);
  EXPECT_EQ(Run({"./a.out"}).out, "hello 1");
}

TEST_F(Driver, ProgramsNeedNothingOfTheProjectOrOfCxx) {
  ASSERT_EQ(Build("main() { tcnewpgrp(screate(fork(main))); }").status, 0);
  EXPECT_THAT(Run({"ldd", "prog"}).out,
              AllOf(HasSubstr("libc.so"), Not(HasSubstr("libgno")), Not(HasSubstr("libstdc++")),
                    Not(HasSubstr("libasan"))));
}

TEST_F(Driver, WorksFromAMovedPrefixThroughALink) {
  const Outcome installed =
      Run({CMAKE_PATH, "--install", COMPAT_BINARY_DIR, "--prefix", directory.Path("first")});
  ASSERT_EQ(installed.status, 0) << installed.err;
  ASSERT_EQ(Run({"mv", "first", "new \"café\" place"}).status, 0);
  ASSERT_EQ(Run({"ln", "-s", "new \"café\" place/bin/gno-cc", "link"}).status, 0);
  directory.Write("main.c", "fork1() {}\nmain() { exit(wait(0) + (fork(fork1) > 0)); }");
  EXPECT_EQ(Run({"./link", "main.c"}).err, "");
  EXPECT_EQ(Run({"./a.out"}).status, 0);
}

TEST_F(Driver, NamesTheCauseOfABadCommand) {
  directory.Write("a.c", kHello);
  directory.Write("wide.c", std::string("\xFF\xFEm\0a\0", 6));
  const std::vector<std::pair<std::vector<std::string>, std::string>> cases = {
      {{}, "no input files"},
      {{"a.c", "-o"}, "missing value after '-o'"},
      {{"none.c"}, "none.c"},
      {{"a.c", "-o", "./a.c"}, "would overwrite the input a.c"},
      {{"-c", "a.c", "a.c", "-o", "a.o"}, "several files"},
      {{"--descriptors=7", "a.c"}, "--descriptors=gno"},
      {{"--line-ends=cr", "a.c"}, "--line-ends=exact"},
      {{"-x", "c", "."}, "Is a directory"},
      {{"wide.c"}, "wide.c: this is UTF-16"},
  };
  for (const auto& [arguments, cause] : cases) {
    const Outcome outcome = GnoCc(arguments);
    EXPECT_EQ(outcome.status, 1) << cause;
    EXPECT_THAT(outcome.err, HasSubstr(cause));
  }
  EXPECT_EQ(ReadFile(directory.Path("a.c")), kHello);
  EXPECT_THAT(Run({"env", "GNO_CC=no-such-cc", kGnoCc, "a.c"}).err, HasSubstr("'no-such-cc'"));
  EXPECT_THAT(Run({"env", std::string("GNO_CC=") + kGnoCc, kGnoCc, "a.c"}).err,
              HasSubstr("gno-cc itself"));
}

TEST_F(Driver, LeavesNoScratchFilesEvenWhenInterrupted) {
  directory.Write("a.c", kHello);
  directory.Write("scratch/only", "");
  directory.WriteExecutable("interrupt", "#!/bin/sh\nkill -INT $PPID\n");
  EXPECT_EQ(Run({"env", "TMPDIR=scratch", kGnoCc, "a.c"}).status, 0);
  EXPECT_EQ(Run({"env", "TMPDIR=scratch", "GNO_CC=./interrupt", kGnoCc, "a.c"}).status,
            128 + SIGINT);
  EXPECT_EQ(Run({"ls", "scratch"}).out, "only\n");
}

TEST_F(Driver, AnswersQuestions) {
  EXPECT_THAT(GnoCc({"--help"}).out, HasSubstr("usage: gno-cc"));
  EXPECT_THAT(GnoCc({"--version"}).out, testing::StartsWith("gno-cc "));
  EXPECT_EQ(GnoCc({"-dumpmachine"}).out, Run({"cc", "-dumpmachine"}).out);
}

}  // namespace
}  // namespace gno::test

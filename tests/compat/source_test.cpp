// Source files as they were stored, the line ends of data, and what gno-cc refuses.
#include <algorithm>

#include "tests/compat/workspace.h"

namespace gno::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;
using SourceText = Workspace;
using LineEnds = Workspace;
using Refusal = Workspace;

std::string WithHighBits(std::string text) {
  for (char& byte : text) byte = static_cast<char>(byte | 0x80);
  return text;
}

TEST_F(SourceText, FindsHeadersAsGsosDid) {
  directory.Write("My.Defs.H", "#include <14:Deep:inner.h>\r#define ONE 1\r");
  directory.Write("extra/deep/inner.h", "#define TWO 2\n");
  directory.Write("more/three.h", "#define THREE 3\n");
  directory.Write("named.h", "#define FOUR 4\n");
  directory.Write("tail.c", "int five = 5;\n");
  directory.Write("extra/stdlib.h", "#error only the program may find this\n");
  EXPECT_EQ(
      OutputOf("#include <StdIO.h>\r#include \"my_defs.h\"\r#define SUM \\\r ONE + TWO\r"
               "#pragma path \"more\"\r#include <three.h>\r#include \"2/orcacdefs/ctype.h\"\r"
               "#define NAMED \"named.h\"\r#include NAMED\r/*\r#include \"none.h\" */\r"
               "#if 0\r#append \"fast.asm\"\r#endif\r// note\rextern five;\r"
               "main() { printf(\"%d %s:%d\", SUM + THREE + FOUR + five, __FILE__, __LINE__); }\r"
               "#append \"Tail.C\"\r",
               {"-Iextra"}),
      "15 main.c:17");
}

TEST_F(SourceText, ReadsOrcasSuffixHighBitsPaddingAndMacRoman) {
  directory.Write("high.h", WithHighBits("#define TEXT \"high\"\r"));
  directory.Write("PART.CC",
                  WithHighBits("#include \"high.h\"\rchar *text = TEXT;\r") + std::string(3, '\0'));
  directory.Write("part.cc",
                  "int caf\x8e = (8 \xd6 2 \xc7 1)\xca+ (1 \xad 2), high = '\x8e';\b\r\x1a\x1a");
  EXPECT_EQ(OutputOf("extern char *text; extern caf\x8e, high;\r"
                     "main() { printf(\"%s %d %x \xad\", text, caf\x8e, high); }",
                     {"PART.CC", "part.cc"}),
            "high 9 8e \xad");
}

TEST_F(SourceText, ErrorsInCarriageReturnSourceShowTheirLine) {
  directory.Write("bad.h", "\r#error stop here\r");
  EXPECT_THAT(ErrorOf("int a;\rmain() {\r  return missing + 1;\r}\r"),
              AllOf(HasSubstr("\nmain.c:3:"), HasSubstr("return missing + 1;\n"),
                    Not(HasSubstr("listings"))));
  EXPECT_THAT(ErrorOf("#include \"bad.h\"\r"),
              AllOf(HasSubstr("from main.c:1"), HasSubstr("\nbad.h:2:"),
                    HasSubstr("| #error stop here\n")));
}

TEST_F(SourceText, DebuggerListsCarriageReturnSource) {
  ASSERT_EQ(Build("int a;\rmain() {\r  a = 41;\r  return a + 1;\r}\r", {"-g"}).status, 0);
  EXPECT_EQ(Run({"gdb", "-batch", "-nx", "-ex", "list main.c:3,4", "prog"}).out,
            "3\t  a = 41;\n4\t  return a + 1;\n");
}

TEST_F(SourceText, HasLimitsOnSizeAndNesting) {
  const auto nested = [](size_t depth) {
    return "int a = " + std::string(depth, '(') + "1" + std::string(depth, ')') + ";";
  };
  EXPECT_EQ(GnoCc({"-c", directory.Write("deep.c", nested(256))}).err, "");
  EXPECT_THAT(ErrorOf(nested(257)), HasSubstr("main.c:1: error: brackets nest more than 256 deep"));
  EXPECT_THAT(ErrorOf(std::string((8 << 20) + 1, ' ')),
              HasSubstr("main.c: this is more than gno-cc's limit of 8 MiB"));
  EXPECT_THAT(
      ErrorOf("#define A \"" + std::string(1 << 20, 'a') + "\"\n#define B A A A A\nB B B B B"),
      HasSubstr("limit of 16 MiB"));
  EXPECT_THAT(ErrorOf("#include \"main.c\"\n"), HasSubstr("nested"));
}

constexpr const char* kCounter = R"(
  #define EOL 015
  enum { kReturn = 0x0D };
  static int next(char **at) { return *(*at)++; }
  main() {
    char text[16], *at = text, *again = text;
    int n[7] = {0}, size = read(STDIN_FILENO, text, 16), index, held;
    for (index = 0; index < size; index++) {
      switch (text[index]) { case EOL: n[0]++; }
      if (index >= 0 && *at++ == '\r') n[1]++;
      if ((13) == text[index]) n[2]++;
      held = text[index] & 0x7F;
      n[3] += !(held != kReturn);
      n[4] += next(&again) == (char)13;
      n[5] += text[index] == '\x0d';
      n[6] += index == 13;
    }
    for (index = 0; index < 7; index++) printf("%d", n[index]);
  })";

TEST_F(LineEnds, ReaderThatKnowsOnlyReturnsCountsEachLineOnce) {
  EXPECT_THAT(Build(kCounter).err, HasSubstr("main.c:9: warning: this file knows only CR"));
  for (const char* input : {"aaa\nbbbbbb\n\n", "a\rb\r\r", "a\r\nb\r\n\r\n", "a\r\n\nb\r"}) {
    EXPECT_EQ(Run({"./prog"}, input).out, "3333330") << testing::PrintToString(input);
  }
}

TEST_F(LineEnds, AreExactWhereTheFileKnowsLineFeedsOrTheUserAsks) {
  const std::string counter = kCounter;
  EXPECT_EQ(OutputOf(counter + "char other = '\\n';", {}, "a\nb\r"), "1111110");
  EXPECT_EQ(OutputOf(counter + "feed(char c) { return c == 10; }", {}, "a\nb\r"), "1111110");
  EXPECT_EQ(OutputOf(counter, {"--line-ends=exact"}, "a\nb\r"), "1111110");
}

TEST_F(Refusal, NamesAssembly) {
  EXPECT_THAT(ErrorOf("main() {\n asm { lda #0\n sta 0xC030 }\n}"),
              AllOf(HasSubstr("main.c:2: error"), HasSubstr("65816 assembly")));
  EXPECT_THAT(ErrorOf("asm int f() { rtl }"), HasSubstr("65816 assembly"));
  EXPECT_THAT(ErrorOf("main() {}\n#append \"more.asm\"\n"), HasSubstr("65816 assembly"));
  EXPECT_THAT(ErrorOf("main() {}", {"fast.asm"}), HasSubstr("fast.asm: 65816 assembly"));
}

TEST_F(Refusal, NamesEachFixedAddress) {
  const std::string errors = ErrorOf(R"(#include <types.h>
    #define KEY (*(volatile char *)0xE0C000L)
    char *screen = (char *)0xE12000, *marks[] = {(char *)1, (char *)-1, (char *)8192, (char *)0xFFFFFFFF};
    Ptr speaker = 0xC030;
    main(slot) { return KEY +
      ((Byte *)49152)[1] +
      *(Ptr)(0xC080 + slot) +
      (long)0xE0C000 + ((char *)0)[0] + (signal(1, (sig_t)1) == 0); })");
  for (const char* line : {"3", "4", "5", "6", "7"}) {
    EXPECT_THAT(errors, HasSubstr(std::string("main.c:") + line + ": error: the fixed address"));
  }
  EXPECT_EQ(std::ranges::count(errors, '\n'), 5) << errors;
}

TEST_F(Refusal, FollowsAnAddressIntoAVariable) {
  EXPECT_THAT(
      ErrorOf("char *key = (char *)49152, *mark = (char *)2;\n"
              "main() { char *row = (char *)0x25; mark = key; return *key + *mark + *row; }"),
      AllOf(HasSubstr("1: error: the fixed address 49152"),
            HasSubstr("2: warning: the fixed address 0x25"), Not(HasSubstr("address 2 "))));
}

TEST_F(Refusal, NamesTheHeaderThatAToolComesFrom) {
  const std::string includes =
      "#include <Event.h>\n#include <misctool.h>\n#include <quickdraw.h>\n#include <window.h>\n";
  EXPECT_THAT(
      ErrorOf(includes + "main() { Cursor *c; MoveTo(1, 2); CloseWindow(0); Helper(); }", {"-c"}),
      AllOf(HasSubstr("'Cursor', of <quickdraw.h>"), HasSubstr("'MoveTo', of <quickdraw.h>"),
            HasSubstr("'CloseWindow', of <window.h>"), Not(HasSubstr("Helper"))));
  EXPECT_THAT(ErrorOf("#include <event.h>\nint mask = everyEvent;", {"-c"}),
              HasSubstr("<event.h>, empty here"));
  EXPECT_THAT(ErrorOf("main() { MoveTo(1, 2); }"),
              HasSubstr("Toolbox or GS/OS call in <quickdraw.h>"));
  EXPECT_THAT(ErrorOf("pascal void Beep(void) inline(0x2C03, 0xE10000); main() { Beep(); }"),
              HasSubstr("'Beep' is declared with inline(...)"));
  EXPECT_THAT(ErrorOf("#pragma nda a b c d 1 2 \"x\"\nmain() {}"), HasSubstr("Toolbox"));
}

TEST_F(Refusal, SparesTheProgramsOwnFunctions) {
  directory.Write("other.c", "Helper() { return 1; } CtoGS() { return 2; } MoveTo() { return 4; }");
  EXPECT_EQ(OutputOf(R"(#include <window.h>
    pascal int kernVersion() inline(0x0403, 0xE10008), Unused() inline(1, 2);
    main() { printf("%d %x", Helper() + CtoGS() + MoveTo() + CloseWindow(), kernVersion()); }
    CloseWindow() { return 8; })",
                     {"other.c"}),
            "15 206");
}

}  // namespace
}  // namespace gno::test

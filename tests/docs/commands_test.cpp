// The manual's shell commands, run as they are printed.
#include <gmock/gmock.h>

#include <set>

#include "tests/docs/manual.h"
#include "tests/harness/temp_dir.h"
#include "tests/harness/terminal.h"

namespace gno::test {
namespace {

namespace fs = std::filesystem;
using testing::HasSubstr;

constexpr auto kBuildTime = 15 * kPatience;

std::vector<std::string> Blocks(const fs::path& page) {
  return Between(ReadFile(Root() / page), "```sh\n", "```");
}

// A reader's home directory, which is also a copy of the checkout.
class Commands : public testing::Test {
 protected:
  Commands() {
    for (const char* part : {"CMakeLists.txt", "CMakePresets.json", "docs", "gno", "posix"}) {
      fs::copy(Root() / part, home.Path(part),
               fs::copy_options::recursive | fs::copy_options::copy_symlinks);
    }
    home.Write("prog.c", Between(ReadFile(Root() / "README.md"), "```c\n", "```").at(0));
  }

  Program Shell(const std::string& commands) const {
    const std::string path = home.Path("stand-ins") + ":" GNO_BIN_DIR ":" + std::getenv("PATH");
    return {.argv = {"sh", "-ec", commands},
            .environment = {"HOME=" + home.path(), "PATH=" + path, "DESTDIR", "MAKEFLAGS"},
            .directory = home.path()};
  }

  std::string Run(const std::string& commands) const {
    const Outcome outcome = RunProgram(Shell(commands), "", kBuildTime);
    EXPECT_EQ(outcome.status, 0) << commands << "\n" << outcome.out << outcome.err;
    return outcome.out;
  }

  // The tools would take minutes to build again. tests/install installs and packs those of this
  // build.
  void LeaveToolsOutOf(const std::string& preset) const {
    home.Write("build/" + preset + "/CMakeCache.txt",
               "GNO_BUILD_TOOLS:BOOL=OFF\nCMAKE_UNITY_BUILD:BOOL=ON\n");
  }

  TempDir home;
};

TEST(Manual, EveryPageWithCommandsHasATest) {
  std::set<std::string> pages;
  for (const fs::path& page : Pages()) {
    if (!Blocks(page).empty()) pages.insert(page.filename());
  }
  // The README's are in dev_test.cpp.
  EXPECT_THAT(pages, testing::UnorderedElementsAre("README.md", "compare.md", "install.md",
                                                   "porting.md", "testing.md"));
}

TEST_F(Commands, OfComparing) {
  std::string output;
  for (const std::string& block : Blocks("docs/compare.md")) output += Run(block);
  for (const char* text : {"GNO:POSIX", "expectations checked", "posix-glibc", "disagreements"}) {
    EXPECT_THAT(output, HasSubstr(text));
  }
  EXPECT_THAT(ReadFile(home.Path("timelines.html")), HasSubstr("<svg"));
}

TEST_F(Commands, OfPorting) {
  ASSERT_EQ(Blocks("docs/porting.md").size(), 1);
  Terminal terminal;
  terminal.Start(Shell(Blocks("docs/porting.md").front()));
  ASSERT_TRUE(terminal.Expect("% ", Deadline(kBuildTime)));
  terminal.Type("exit\r");
  EXPECT_EQ(terminal.AwaitExit(), 0);
}

TEST_F(Commands, OfGnoComparesManPage) {
  const std::string page = ReadFile(Root() / "docs/man/gno-compare.1");
  Run(Between(page.substr(page.find(".Sh EXAMPLES")), "-offset indent\n", ".Ed").at(0));
  EXPECT_THAT(ReadFile(home.Path("my.html")), HasSubstr("my.scenario"));
}

TEST_F(Commands, OfGnoCcsManPage) {
  home.Write("Makefile", "made: prog.o\n\t$(CC) -o $@ prog.o\n");
  home.Write("prog.c", "main() { return !needsgno(); }\n");
  for (const std::string& line : Between(ReadFile(Root() / "docs/man/gno-cc.1"), ".Dl $ ", "\n")) {
    Run(line);
  }
  Run("./prog; ./made");
}

// These build nothing that a sanitizer watches.
#ifndef GNO_SANITIZED
TEST_F(Commands, OfInstalling) {
  LeaveToolsOutOf("shell");
  // Nothing may reach the machine's own directories.
  home.WriteExecutable("stand-ins/sudo", R"(#!/bin/sh
case $1 in
  cmake) exec "$@" --prefix ~/.local ;;
  apt) exec "$@" --simulate ;;
  *) exit 1 ;;
esac
)");
  std::string output;
  for (const std::string& block : Blocks("docs/install.md")) output += Run(block);
  EXPECT_THAT(output, testing::ContainsRegex("Inst gno |gno is already the newest"));
  EXPECT_THAT(Run("ldd a.out"), HasSubstr(home.Path(".local/lib/")));
}

TEST_F(Commands, OfTesting) {
  LeaveToolsOutOf("default");
  for (const std::string& block : Blocks("docs/testing.md")) Run(block);
  EXPECT_TRUE(fs::exists(home.Path("build/default/lib/libgno.so")));
}
#endif

}  // namespace
}  // namespace gno::test

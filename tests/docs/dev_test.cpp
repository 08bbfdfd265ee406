// The README's commands, on a machine whose package manager and build tools only say what they
// were asked.
#include <gmock/gmock.h>
#include <unistd.h>

#include "tests/docs/manual.h"
#include "tests/harness/program.h"
#include "tests/harness/temp_dir.h"

namespace gno::test {
namespace {

using testing::ContainsRegex;
using testing::HasSubstr;
using testing::Not;

class Dev : public testing::Test {
 protected:
  Dev() {
    checkout.WriteExecutable("dev", ReadFile(Root() / "dev"));
    for (const char* program :
         {"bin/apt-get", "bin/cmake", "bin/ninja", "bin/ctest", "build/shell/bin/gnosh",
          "build/shell/bin/gno-cc", "build/shell/bin/gno-compare"}) {
      checkout.WriteExecutable(program, "#!/bin/sh\necho \"${0##*/} $*\" >>calls\n");
    }
    checkout.WriteExecutable("bin/sudo", "#!/bin/sh\necho sudo >>calls; exec \"$@\"\n");
    checkout.WriteExecutable("bin/dpkg-query",
                             "#!/bin/sh\ncase \" $MISSING \" in *\" $3 \"*) exit 1 ;; esac\n"
                             "echo installed\n");
  }

  Outcome RunReadme(const std::string& missing_packages) const {
    const std::string commands = Between(ReadFile(Root() / "README.md"), "```sh\n", "```").at(0);
    return RunProgram({.argv = {"sh", "-ec", commands},
                       .environment = {"PATH=" + checkout.Path("bin") + ":" + std::getenv("PATH"),
                                       "MISSING=" + missing_packages},
                       .directory = checkout.path()});
  }

  std::string Calls() const { return ReadFile(checkout.Path("calls")); }

  TempDir checkout;
};

TEST_F(Dev, BuildsStartsAndTests) {
  EXPECT_EQ(RunReadme("").status, 0);
  EXPECT_THAT(
      Calls(),
      ContainsRegex("^cmake .*--preset shell.*ninja .*\ngno-cc -o .*\ngno-compare run .*\ngnosh .*"
                    "cmake .*--preset default.*ninja .*\nctest "));
  EXPECT_THAT(Calls(), Not(HasSubstr("apt-get")));
}

TEST_F(Dev, FirstInstallsWhatEachCommandLacksAndSaysSo) {
  const Outcome outcome = RunReadme("libedit-dev mandoc");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.err, HasSubstr("installing missing packages: libedit-dev\n"));
  EXPECT_THAT(Calls(), ContainsRegex("recommends libedit-dev\ncmake .*"
                                     "recommends libedit-dev mandoc\ncmake "));
  EXPECT_EQ(Calls().starts_with("sudo\n"), geteuid() != 0);
}

TEST_F(Dev, GoesNoFurtherWhenInstallingFails) {
  checkout.WriteExecutable("bin/apt-get", "#!/bin/sh\nexit 100\n");
  EXPECT_EQ(RunReadme("cmake").status, 100);
  EXPECT_THAT(Calls(), Not(HasSubstr("cmake")));
}

}  // namespace
}  // namespace gno::test

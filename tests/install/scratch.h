// A user's directory, outside the checkout.
#pragma once

#include <string>

#include "tests/harness/temp_dir.h"
#include "tests/harness/terminal.h"

namespace gno::test {

class ScratchTest : public testing::Test {
 protected:
  // Runs a command in the scratch directory, and returns its output.
  std::string Shell(const std::string& command) const {
    const std::string source = GNO_SOURCE_DIR;
    const std::string build = GNO_BUILD_DIR;
    const std::string lib = GNO_LIBDIR;
    const Outcome outcome = RunProgram(
        {.argv = {"sh", "-ec", command},
         .environment = {"SOURCE=" + source, "BUILD=" + build, "LIB=" + lib,
                         "USER_C=" + source + "/tests/install/project/user.c",
                         "PKG_CONFIG_PATH=" + directory_.Path("prefix/" + lib + "/pkgconfig"),
                         "LD_LIBRARY_PATH", "DESTDIR", "GIT_DIR", "GIT_INDEX_FILE"},
         .directory = directory_.path()},
        "", 15 * kPatience);
    EXPECT_EQ(outcome.status, 0) << command << "\n" << outcome.out << outcome.err;
    return outcome.out;
  }

  void ExpectUserWorks(const std::string& program) const {
    Terminal terminal;
    terminal.Start({.argv = {directory_.Path(program)}, .environment = {"LD_LIBRARY_PATH"}});
    EXPECT_EQ(terminal.AwaitExit(), 0) << program;
    EXPECT_EQ(terminal.Output(), "lent and taken back\n") << program;
  }

  TempDir directory_;
};

}  // namespace gno::test

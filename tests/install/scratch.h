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
    const Outcome outcome = RunProgram(
        {.argv = {"sh", "-ec", command},
         .environment = {"SOURCE=" GNO_SOURCE_DIR, "BUILD=" GNO_BUILD_DIR, "LIB=" GNO_LIBDIR,
                         "USER_C=" GNO_SOURCE_DIR "/tests/install/project/user.c",
                         "PKG_CONFIG_PATH=" + directory_.Path("prefix/" GNO_LIBDIR "/pkgconfig"),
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

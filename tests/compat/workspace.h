// A directory in which a test builds programs with gno-cc and runs them.
#pragma once

#include <gmock/gmock.h>

#include <string>
#include <vector>

#include "tests/harness/program.h"
#include "tests/harness/temp_dir.h"

namespace gno::test {

inline constexpr const char* kGnoCc = GNO_BIN_DIR "/gno-cc";

class Workspace : public testing::Test {
 protected:
  Outcome Run(const std::vector<std::string>& argv, const std::string& input = "") const;
  Outcome GnoCc(std::vector<std::string> arguments) const;

  // Builds `prog` from `source`, saved as main.c, and any further arguments.
  Outcome Build(const std::string& source, std::vector<std::string> more = {}) const;
  // What the program prints. It must build, and exit with zero.
  std::string OutputOf(const std::string& source, std::vector<std::string> more = {},
                       const std::string& input = "") const;
  // What gno-cc says. The build must fail, and leave no program.
  std::string ErrorOf(const std::string& source, std::vector<std::string> more = {}) const;

  TempDir directory;
};

}  // namespace gno::test

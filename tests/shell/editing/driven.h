// A fixture that runs the driver on a terminal, in a directory of its own.
#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "tests/harness/temp_dir.h"
#include "tests/harness/terminal.h"

namespace gno::test {

inline constexpr char kDriver[] = GNO_BIN_DIR "/editing_driver";

class Driven : public testing::Test {
 protected:
  void Launch(const std::vector<std::string>& settings = {}) {
    Program driver{.argv = {kDriver, "history"},
                   .environment = {"TERM=xterm", "LC_ALL=C.UTF-8", "PROMPT"},
                   .directory = directory_.path()};
    driver.environment.insert(driver.environment.end(), settings.begin(), settings.end());
    terminal_.Start(driver);
  }

  void Start(const std::vector<std::string>& settings = {}) {
    Launch(settings);
    ASSERT_TRUE(terminal_.Expect("$ "));
  }

  // The next line that the driver reports.
  std::string NextLine() {
    EXPECT_TRUE(terminal_.Expect("<"));
    EXPECT_TRUE(terminal_.Expect(">"));
    return terminal_.skipped();
  }

  // Types at a prompt, waits for the next one, and returns the line that was read.
  std::string Enter(const std::string& keys) {
    terminal_.Type(keys + "\r");
    std::string line = NextLine();
    EXPECT_TRUE(terminal_.Expect("$ "));
    return line;
  }

  TempDir directory_;
  Terminal terminal_;
};

}  // namespace gno::test

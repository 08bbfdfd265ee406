// Running a script under some shell, in a directory of its own.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "tests/harness/program.h"
#include "tests/harness/temp_dir.h"

namespace gno::shell {

inline const std::string kLanguageDirectory = GNO_SOURCE_DIR "/tests/shell/language/";

struct Case {
  std::string title;
  std::string script;
};

// A line "### title" starts each.
inline std::vector<Case> CasesIn(const std::string& file) {
  const std::string text = test::ReadFile(kLanguageDirectory + file);
  std::vector<Case> cases;
  for (const auto section : absl::StrSplit(text, "### ", absl::SkipEmpty())) {
    const size_t title_end = section.find('\n');
    cases.push_back(
        {std::string(section.substr(0, title_end)), std::string(section.substr(title_end + 1))});
  }
  return cases;
}

// With a directory in PATH that it may not search, dash gives 126 for a missing program.
inline test::Program InCleanSetting(std::vector<std::string> argv, const std::string& directory) {
  return {.argv = std::move(argv),
          .environment = {"LC_ALL=C", "HOME=" + directory, "PATH=/usr/bin:/bin", "PWD", "OLDPWD",
                          "CDPATH", "ENV", "GNO_TRACE"},
          .directory = directory};
}

}  // namespace gno::shell

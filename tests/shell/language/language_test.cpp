// Runs the scripts in cases/ under gnosh and under dash. The two must write the same output, exit
// with the same status, and complain in the same cases, though not in the same words.
//
// A line "### title" starts a script. It runs in an empty directory with the arguments "one",
// "two words" and "", and must not read the shell's standard input.
#include <gtest/gtest.h>

#include <filesystem>
#include <set>
#include <string>
#include <vector>

#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "tests/harness/program.h"
#include "tests/harness/temp_dir.h"

namespace gno::shell {
namespace {

constexpr const char* kCasesDirectory = GNO_SOURCE_DIR "/tests/shell/language/cases/";

struct Case {
  std::string title;
  std::string script;
};

enum class Delivery { kFile, kString, kPipe };

std::set<std::string> Topics() {
  std::set<std::string> topics;
  for (const auto& file : std::filesystem::directory_iterator(kCasesDirectory)) {
    topics.insert(file.path().stem());
  }
  return topics;
}

std::vector<Case> CasesOn(const std::string& topic) {
  const std::string text = test::ReadFile(kCasesDirectory + topic + ".txt");
  std::vector<Case> cases;
  for (const auto section : absl::StrSplit(text, "### ", absl::SkipEmpty())) {
    const size_t title_end = section.find('\n');
    cases.push_back(
        {std::string(section.substr(0, title_end)), std::string(section.substr(title_end + 1))});
  }
  return cases;
}

test::Outcome RunScript(std::vector<std::string> argv, const std::string& script,
                        Delivery delivery) {
  const test::TempDir root;
  const std::string directory = std::filesystem::canonical(root.path()) / "work";
  std::filesystem::create_directory(directory);
  if (delivery == Delivery::kFile) {
    root.Write("script", script);
    argv.emplace_back("../script");
  } else if (delivery == Delivery::kString) {
    argv.insert(argv.end(), {"-c", script, "../script"});
  } else {
    argv.emplace_back("-s");
  }
  argv.insert(argv.end(), {"one", "two words", ""});

  // With a directory in PATH that it may not search, dash gives 126 for a missing program.
  test::Outcome outcome =
      test::RunProgram({.argv = argv,
                        .environment = {"LC_ALL=C", "HOME=" + directory, "PATH=/usr/bin:/bin",
                                        "PWD", "OLDPWD", "CDPATH", "GNO_TRACE"},
                        .directory = directory},
                       delivery == Delivery::kPipe ? script : "");
  absl::StrReplaceAll({{directory, "<work>"}}, &outcome.out);
  return outcome;
}

class Language : public ::testing::TestWithParam<std::string> {
 protected:
  // dash always gets the script with LF line ends.
  static void CompareWithDash(const std::string& model, Delivery delivery,
                              const std::string& line_end = "\n") {
    const std::vector<Case> cases = CasesOn(GetParam());
    ASSERT_FALSE(cases.empty());
    for (const auto& [title, script] : cases) {
      SCOPED_TRACE(GetParam() + ".txt: " + title);
      const test::Outcome dash = RunScript({"dash"}, script, delivery);
      EXPECT_TRUE(!dash.out.empty() || dash.status != 0) << "the case shows nothing";
      const test::Outcome gnosh =
          RunScript({GNOSH_PATH, "--model=" + model},
                    absl::StrReplaceAll(script, {{"\n", line_end}}), delivery);
      EXPECT_EQ(gnosh.out, dash.out);
      EXPECT_EQ(gnosh.status, dash.status);
      EXPECT_EQ(gnosh.err.empty(), dash.err.empty()) << "gnosh: " << gnosh.err << "\n" << dash.err;
    }
  }
};

TEST_P(Language, FromAFile) { CompareWithDash("gno", Delivery::kFile); }
TEST_P(Language, UnderThePosixModel) { CompareWithDash("posix", Delivery::kFile); }
TEST_P(Language, FromAString) { CompareWithDash("gno", Delivery::kString); }
TEST_P(Language, FromAPipeWithCrLineEnds) { CompareWithDash("gno", Delivery::kPipe, "\r"); }

INSTANTIATE_TEST_SUITE_P(AsDash, Language, ::testing::ValuesIn(Topics()),
                         [](const auto& topic) { return topic.param; });

}  // namespace
}  // namespace gno::shell

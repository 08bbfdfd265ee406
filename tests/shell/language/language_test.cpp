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

#include "tests/shell/language/scripts.h"

namespace gno::shell {
namespace {

enum class Delivery { kFile, kString, kPipe };

std::set<std::string> Topics() {
  std::set<std::string> topics;
  for (const auto& file : std::filesystem::directory_iterator(kLanguageDirectory + "cases")) {
    topics.insert(file.path().stem());
  }
  return topics;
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

  test::Outcome outcome =
      test::RunProgram(InCleanSetting(argv, directory), delivery == Delivery::kPipe ? script : "");
  absl::StrReplaceAll({{directory, "<work>"}}, &outcome.out);
  return outcome;
}

class Language : public ::testing::TestWithParam<std::string> {
 protected:
  // dash always gets the script with LF line ends.
  static void CompareWithDash(const std::string& model, Delivery delivery,
                              const std::string& line_end = "\n") {
    const std::vector<Case> cases = CasesIn("cases/" + GetParam() + ".txt");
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
TEST_P(Language, FromAStringUnderThePosixModel) { CompareWithDash("posix", Delivery::kString); }
TEST_P(Language, FromAPipeWithCrLineEnds) { CompareWithDash("gno", Delivery::kPipe, "\r"); }

INSTANTIATE_TEST_SUITE_P(AsDash, Language, ::testing::ValuesIn(Topics()),
                         [](const auto& topic) { return topic.param; });

// What dash lacks or does otherwise. After a line "---" come both outputs, and the status in [].
TEST(BeyondDash, GivesWhatPosixSays) {
  const std::vector<Case> cases = CasesIn("beyond_dash.txt");
  ASSERT_FALSE(cases.empty());
  for (const auto& [title, text] : cases) {
    const std::pair<std::string, std::string> parts = absl::StrSplit(text, "\n---\n");
    const test::TempDir directory;
    directory.Write("script", parts.first + "\n");
    const test::Outcome outcome = test::RunProgram(
        InCleanSetting({"dash", "-c", "exec \"$0\" script 2>&1", GNOSH_PATH}, directory.path()));
    EXPECT_EQ(outcome.out + "[" + std::to_string(outcome.status) + "]\n", parts.second) << title;
  }
}

}  // namespace
}  // namespace gno::shell

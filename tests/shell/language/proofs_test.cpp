// gnosh against dash, on scripts that were not written for it.
#include <gmock/gmock.h>

#include <cstdlib>
#include <fstream>

#include "absl/strings/str_cat.h"
#include "tests/shell/language/generator.h"
#include "tests/shell/language/scripts.h"

namespace gno::shell {
namespace {

namespace fs = std::filesystem;

std::string Setting(const char* name, const char* fallback) {
  const char* const value = std::getenv(name);
  return value != nullptr ? value : fallback;
}

bool IsShScript(const fs::directory_entry& file) {
  std::error_code ignored;
  if (!fs::is_regular_file(file.symlink_status(ignored))) return false;
  char start[16] = {};
  std::ifstream(file.path()).get(start, sizeof start);
  const std::string line = absl::StrReplaceAll(start, {{"! ", "!"}}) + " ";
  return line.starts_with("#!/bin/sh ");
}

// GNOSH_SCRIPT_FOLDERS=/usr:/etc:/var looks further.
TEST(Proof, TheHostsScriptsParse) {
  int parsed = 0;
  const std::string folders = Setting("GNOSH_SCRIPT_FOLDERS", "/usr/bin:/usr/sbin");
  for (const auto folder : absl::StrSplit(folders, ':')) {
    for (const auto& file : fs::recursive_directory_iterator(
             std::string(folder), fs::directory_options::skip_permission_denied)) {
      if (!IsShScript(file)) continue;
      const test::Outcome gnosh = test::RunProgram({.argv = {GNOSH_PATH, "-n", file.path()}});
      parsed += gnosh.status == 0 ? 1 : 0;
      EXPECT_TRUE(gnosh.status == 0 ||
                  test::RunProgram({.argv = {"dash", "-n", file.path()}}).status != 0)
          << gnosh.err;
    }
  }
  RecordProperty("scripts", parsed);
  EXPECT_GT(parsed, 10);
}

TEST(Proof, ConfigureGivesTheSameHeader) {
  const test::TempDir source;
  source.Write("configure.ac", test::ReadFile(kLanguageDirectory + "configure/configure.ac"));
  const auto patience = 10 * test::kPatience;
  const test::Outcome made = test::RunProgram(
      InCleanSetting({"dash", "-c", "autoconf && autoheader"}, source.path()), "", patience);
  ASSERT_EQ(made.status, 0) << made.err;
  const auto configure = [&](const std::string& shell) {
    const test::TempDir build;
    test::Program program = InCleanSetting(
        {shell, source.Path("configure"), "--enable-trace", "--with-greeting=it's  $here"},
        build.path());
    program.environment.push_back("CONFIG_SHELL=" + shell);  // Or it would look for bash.
    const test::Outcome outcome = test::RunProgram(program, "", patience);
    EXPECT_EQ(outcome.status, 0);
    EXPECT_EQ(outcome.err, "");
    EXPECT_TRUE(test::ReadFile(build.Path("config.status")).starts_with("#! " + shell));
    return outcome.out + test::ReadFile(build.Path("config.h"));
  };
  const std::string expected = configure("/bin/dash");
  EXPECT_THAT(expected, testing::HasSubstr("#define SUMS \"123 <1><2><3> more\""));
  EXPECT_EQ(configure(GNOSH_PATH), expected);
}

// The number of programs, from `first` on, that `shell` runs as dash does.
std::uint32_t CountAgreeing(const std::vector<std::string>& shell, std::uint32_t first,
                            std::uint32_t count, std::string& difference) {
  const test::TempDir directory;
  for (std::uint32_t index = 0; index < count; ++index) {
    const std::string program = GenerateProgram(first + index);
    const auto run = [&](std::vector<std::string> argv) {
      argv.insert(argv.end(), {"-c", program, "sh", "one", "t w o"});
      const test::Outcome outcome = test::RunProgram(InCleanSetting(argv, directory.path()));
      return outcome.out + outcome.err + "status " + std::to_string(outcome.status);
    };
    const std::string expected = run({"dash"});
    const std::string actual = run(shell);
    if (actual == expected) continue;
    difference = absl::StrCat("seed ", first + index, ":\n", program, "dash:\n", expected, "\n",
                              shell[0], ":\n", actual);
    return index;
  }
  return count;
}

TEST(Proof, RandomProgramsRunAsInDash) {
  const auto first = static_cast<std::uint32_t>(std::stoul(Setting("GNOSH_FIRST_SEED", "1")));
  const auto count = static_cast<std::uint32_t>(std::stoul(Setting("GNOSH_PROGRAMS", "100")));
  std::string difference;
  EXPECT_EQ(CountAgreeing({GNOSH_PATH}, first, count, difference), count) << difference;
}

TEST(Proof, RandomProgramsFindAShellThatDiffers) {
  std::string difference;
  EXPECT_LT(CountAgreeing({GNOSH_PATH, "-e"}, 1, 20, difference), 20U);
}

}  // namespace
}  // namespace gno::shell

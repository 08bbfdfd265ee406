// The manual against the product: its transcripts, its C, its links and its man pages.
#include <filesystem>
#include <regex>
#include <set>
#include <sstream>

#include "tests/docs/manual.h"
#include "tests/shell/jobs/shell_fixture.h"

namespace gno::test {
namespace {

namespace fs = std::filesystem;

// Ids differ from run to run, and with their length the padding. Ids wrap, so rows may swap.
std::multiset<std::string> Shape(const std::string& output) {
  std::multiset<std::string> lines;
  std::istringstream stream(output);
  for (std::string line; std::getline(stream, line);) {
    const bool is_status = std::regex_match(line, std::regex("[0-9]+"));
    lines.insert(is_status ? line : std::regex_replace(line, std::regex(" *[0-9]+"), "#"));
  }
  return lines;
}

// A command whose output shows a key is a `sleep` that the key is pressed on.
void Replay(const std::string& transcript) {
  ShellSession session("gno");
  session.Start();
  for (const std::string& step : Between(transcript, "gnosh$ ", "gnosh$ ")) {
    const size_t line_end = step.find('\n');
    const std::string shown = step.substr(line_end + 1);
    session.Enter(step.substr(0, line_end));
    for (const auto& [echo, key] : {std::pair("^Z", kCtrlZ), std::pair("^C", kCtrlC)}) {
      if (shown.find(echo) == std::string::npos) continue;
      session.AwaitForeground("sleep", 1);
      session.terminal.Type(key);
    }
    EXPECT_EQ(Shape(session.AwaitPrompt()), Shape(shown)) << step;
  }
}

TEST(Manual, TranscriptsAreWhatGnoshPrints) {
  int replayed = 0;
  for (const fs::path& page : Pages()) {
    for (const std::string& block : Between(ReadFile(page), "```console\n", "```")) {
      if (!block.starts_with("gnosh$ ")) continue;
      SCOPED_TRACE(page);
      Replay(block);
      ++replayed;
    }
  }
  EXPECT_GE(replayed, 3);
}

#ifndef GNO_SANITIZED
TEST(Manual, TheReadmesProgramKeepsTheKeyFromItsParent) {
  const TempDir directory;
  const std::string source =
      directory.Write("prog.c", Between(ReadFile(Root() / "README.md"), "```c\n", "```").at(0));
  const std::string program = directory.Path("prog");
  const Outcome built = RunProgram({.argv = {"cc", "-Wall", "-Werror", "-I", Root(), "-o", program,
                                             source, fs::path(GNO_LIB_DIR) / "libgno.a"}});
  ASSERT_EQ(built.status, 0) << built.err;
  Terminal terminal;
  terminal.Start({.argv = {program}});
  terminal.Type("text\n");
  ASSERT_TRUE(terminal.Expect("text\ntext\n"));
  terminal.Type(kCtrlC);
  EXPECT_EQ(terminal.AwaitExit(), 0);
}
#endif

TEST(Manual, LinksLeadSomewhereAndTheReadmeHasEveryPage) {
  const std::string readme = ReadFile(Pages().front());
  for (const fs::path& page : Pages()) {
    for (const std::string& link : Between(ReadFile(page), "](", ")")) {
      if (link.starts_with("http")) continue;
      EXPECT_TRUE(fs::exists(page.parent_path() / link.substr(0, link.find('#'))))
          << page << " links to " << link;
    }
    if (page != Pages().front()) {
      EXPECT_THAT(readme, HasSubstr("](docs/" + page.filename().string() + ")"));
    }
  }
}

TEST(Manual, ManPagesPassLint) {
  for (const auto& page : fs::directory_iterator(Root() / "docs/man")) {
    const Outcome lint = RunProgram({.argv = {"mandoc", "-Tlint", page.path()}});
    EXPECT_EQ(lint.status, 0) << lint.out << lint.err;
  }
}

}  // namespace
}  // namespace gno::test

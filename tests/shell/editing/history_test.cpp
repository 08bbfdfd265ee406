#include "gno/shell/editing/history.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cstdio>

#include "posix/process.h"
#include "tests/harness/processes.h"
#include "tests/harness/temp_dir.h"

namespace gno::shell {
namespace {

using Entries = std::vector<std::string>;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Optional;

Entries EntriesOf(const History& history) {
  Entries entries;
  for (size_t index = 0; index < history.size(); ++index) entries.emplace_back(history[index]);
  return entries;
}

History::Warning AddAndSave(History& history, std::string_view entry) {
  history.Add(entry);
  return history.Save();
}

class HistoryOnDisk : public testing::Test {
 protected:
  Entries Stored() {
    History history(path_);
    EXPECT_EQ(history.Load(), std::nullopt);
    return EntriesOf(history);
  }

  void Store(const Entries& entries, size_t limit = History::kDefaultLimit) {
    History history(path_, limit);
    for (const std::string& entry : entries) EXPECT_EQ(AddAndSave(history, entry), std::nullopt);
  }

  mode_t Mode() {
    struct stat status {};
    EXPECT_EQ(stat(path_.c_str(), &status), 0);
    return status.st_mode & 0777;
  }

  test::TempDir directory_;
  std::string path_ = directory_.Path("history");
};

TEST(HistoryInMemory, SkipsBlanksAndRepeatsAndIsBounded) {
  History history("", 2);
  for (const char* entry : {"a\n", "a", " \t", "", "b", "a"}) history.Add(entry);
  EXPECT_THAT(EntriesOf(history), ElementsAre("a", "b", "a"));
  history.Add("last");
  EXPECT_THAT(EntriesOf(history), ElementsAre("a", "last"));
}

TEST_F(HistoryOnDisk, HasTheDocumentedFormatAndIsPrivate) {
  Store({"printf 'a\\n'", "for x in a\\b\ndo :\r; done"});
  EXPECT_EQ(test::ReadFile(path_),
            "#gnosh history 1\nprintf 'a\\n'\n#: for x in a\\\\b\\ndo :\\x0d; done\n");
  EXPECT_EQ(Mode(), 0600U);
}

TEST_F(HistoryOnDisk, AnyBytesSurvive) {
  Entries entries = {"#: a\\n", "#gnosh history 2", "\xEF\xBB\xBFmark", "# note",
                     " x\\",    "\xFF\xFE"};
  for (int byte = 0; byte < 256; ++byte) entries.push_back({static_cast<char>(byte), '.'});
  Store(entries);
  EXPECT_EQ(Stored(), entries);
}

TEST_F(HistoryOnDisk, FilesSavedByOtherProgramsOpenWholeAndCanGrow) {
  for (const char* contents : {"a\\n\nb\n", "a\\n\r\nb\r\n", "a\\n\rb\r", "\n\na\\n\n  \nb",
                               "\uFEFFa\\n\nb\n", "\uFEFF#gnosh history 1 \r\na\\n\r\nb"}) {
    directory_.Write("history", contents);
    ASSERT_EQ(chmod(path_.c_str(), 0644), 0);
    Store({"c"});
    EXPECT_THAT(Stored(), ElementsAre("a\\n", "b", "c")) << contents;
    EXPECT_EQ(Mode(), 0600U);
  }
}

TEST_F(HistoryOnDisk, ForeignFormatsAreNamedOnceAndLeftAlone) {
  for (const auto& [contents, cause] :
       {std::pair{"#gnosh history 2\nx\n", "format 2"}, std::pair{"\xFF\xFEx", "UTF-16"}}) {
    directory_.Write("history", contents);
    History history(path_);
    EXPECT_THAT(history.Load(), Optional(HasSubstr(cause)));
    EXPECT_EQ(AddAndSave(history, "new"), std::nullopt);
    EXPECT_THAT(EntriesOf(history), ElementsAre("new"));
    EXPECT_EQ(test::ReadFile(path_), contents);
  }
}

TEST_F(HistoryOnDisk, UnwritableFileGetsOneWarning) {
  const std::string path = directory_.Path("missing/history");
  History history(path);
  EXPECT_EQ(history.Load(), std::nullopt);
  EXPECT_EQ(AddAndSave(history, "a"),
            "cannot write history file " + path + ": No such file or directory");
  EXPECT_EQ(AddAndSave(history, "b"), std::nullopt);
  EXPECT_THAT(EntriesOf(history), ElementsAre("a", "b"));
  EXPECT_THAT(History(directory_.path()).Load(), Optional(HasSubstr("Is a directory")));
}

TEST_F(HistoryOnDisk, WhatIsNotARegularFileIsNeitherWaitedForNorReplaced) {
  ASSERT_EQ(mkfifo(path_.c_str(), 0640), 0);
  const mode_t mode = Mode();
  Store({"a", "b", "c"}, 1);
  EXPECT_THAT(Stored(), testing::IsEmpty());
  EXPECT_EQ(Mode(), mode);
}

TEST_F(HistoryOnDisk, TrimmingKeepsTheNewestAndFollowsALink) {
  const std::string target = directory_.Write("elsewhere/file", "");
  ASSERT_EQ(symlink(target.c_str(), path_.c_str()), 0);
  Store({"1", "2", "3", "4\n4", "5", "6", "7"}, 3);
  EXPECT_EQ(test::ReadFile(target), "#gnosh history 1\n#: 4\\n4\n5\n6\n7\n");
  EXPECT_EQ(Mode(), 0600U);
}

TEST_F(HistoryOnDisk, FollowsAFileThatWasMovedAway) {
  History history(path_);
  EXPECT_EQ(AddAndSave(history, "old"), std::nullopt);
  ASSERT_EQ(std::rename(path_.c_str(), directory_.Path("backup").c_str()), 0);
  EXPECT_EQ(AddAndSave(history, "new"), std::nullopt);
  EXPECT_EQ(test::ReadFile(path_), "#gnosh history 1\nnew\n");
}

TEST_F(HistoryOnDisk, ShellsAtOnceLoseNothingWhileTheFileIsTrimmed) {
  constexpr int kShells = 4;
  constexpr size_t kEach = 250;
  constexpr size_t kLimit = kShells * kEach;
  // Full enough that a trim comes midway, and drops only these.
  Entries old;
  for (size_t number = 0; number < 2 * kLimit - kEach / 2; ++number) {
    old.push_back("old " + std::to_string(number));
  }
  Store(old);

  std::vector<posix::Pid> shells;
  for (int shell = 0; shell < kShells; ++shell) {
    const posix::Result<posix::Pid> child = posix::Fork();
    ASSERT_TRUE(child.ok());
    shells.push_back(*child);
    if (*child != posix::Pid()) continue;
    History history(path_, kLimit);
    for (size_t number = 0; number < kEach; ++number) {
      if (AddAndSave(history, std::to_string(shell) + "\n" + std::to_string(number))) _exit(1);
    }
    _exit(0);  // As abrupt as being killed.
  }
  for (const posix::Pid shell : shells) EXPECT_EQ(test::AwaitExit(shell), 0);

  const Entries stored = Stored();
  EXPECT_LT(stored.size(), 2 * kLimit);
  size_t seen[kShells] = {};
  for (const std::string& entry : stored) {
    if (entry.starts_with("old")) continue;
    EXPECT_EQ(entry.substr(2), std::to_string(seen[entry[0] - '0']++));
  }
  EXPECT_THAT(seen, testing::Each(kEach));
}

}  // namespace
}  // namespace gno::shell

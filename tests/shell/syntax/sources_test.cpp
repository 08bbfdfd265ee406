#include "gno/shell/syntax/sources.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <sys/socket.h>

#include <string>
#include <utility>

#include "absl/strings/str_replace.h"
#include "gno/shell/syntax/parser.h"
#include "posix/fd.h"
#include "posix/input.h"
#include "tests/harness/temp_dir.h"
#include "tests/shell/syntax/outline.h"

namespace gno::shell {
namespace {

using namespace std::string_literals;
using posix::UniqueFd;
using ::testing::HasSubstr;

// Makes a descriptor the standard input for a while.
class StandardInput {
 public:
  explicit StandardInput(const UniqueFd& fd)
      : saved_(*posix::DupAtLeast(posix::kStdin, posix::Fd(10))) {
    EXPECT_TRUE(posix::Dup2(fd.get(), posix::kStdin).ok());
  }
  ~StandardInput() {
    EXPECT_TRUE(!saved_.valid() || posix::Dup2(saved_.get(), posix::kStdin).ok());
  }

  static std::string ReadRest() {
    char buffer[256];
    return {buffer, posix::Read(posix::kStdin, buffer).value_or(0)};
  }

 private:
  UniqueFd saved_;
};

enum class Medium { kFile, kPipe, kSocket };

UniqueFd Holding(const std::string& bytes, Medium medium) {
  if (medium == Medium::kFile) {
    return *posix::Open(test::TempDir().Write("script", bytes).c_str(), O_RDONLY);
  }
  posix::PipeEnds ends = *posix::Pipe();
  if (medium == Medium::kSocket) {
    int pair[2] = {-1, -1};
    EXPECT_EQ(socketpair(AF_UNIX, SOCK_STREAM, 0, pair), 0);
    ends = {UniqueFd(posix::Fd(pair[0])), UniqueFd(posix::Fd(pair[1]))};
  }
  EXPECT_TRUE(posix::WriteAll(ends.write.get(), bytes).ok());
  return std::move(ends.read);
}

// The outline, on which every kind of source must agree.
std::string Read(const std::string& bytes) {
  std::string outline = OutlineOf(bytes);
  const test::TempDir directory;
  EXPECT_EQ(OutlineOf(*FileSource(directory.Write("script", bytes)).value()), outline);
  for (const Medium medium : {Medium::kFile, Medium::kPipe, Medium::kSocket}) {
    const StandardInput input(Holding(bytes, medium));
    EXPECT_EQ(OutlineOf(*StandardInputSource()), outline);
  }
  return outline;
}

std::string Widen(const std::string& ascii, const std::string& before, const std::string& after) {
  std::string wide;
  for (const char c : ascii) wide.append(before).append(1, c).append(after);
  return wide;
}

TEST(Sources, EveryWayOfSavingReadsAlike) {
  for (const std::string first :
       {"", "#!/bin/sh it's\n", "\n", "a 'b\nc'\n", "a \\\nb\n", "a \"$(b \"it's\")\" # \"\n"}) {
    const std::string clean = first + "if a\nthen b \"c\n\nd\" \\\ne\n\nfi\nf\n)";
    const std::string expected = OutlineOf(clean);
    for (const char* end : {"\n", "\r\n", "\r"}) {
      const std::string saved = absl::StrReplaceAll(clean, {{"\n", end}});
      EXPECT_EQ(Read(saved), expected);
      EXPECT_EQ(Read(saved + end), expected);
      EXPECT_EQ(Read("\xEF\xBB\xBF" + saved), expected);
    }
  }
  EXPECT_EQ(Read(""), "");
  EXPECT_EQ(Read("\xEF\xBB\xBF"), "");
}

TEST(Sources, AQuotedCarriageReturnIsData) {
  EXPECT_EQ(Read("a 'b\rc' \"\r\" \\\rd\ne '\r\n'\n"), "[a <b\rc> <\r> <\r>d]\n[e <\r\n>]");
  EXPECT_EQ(Read("a '\r\n'\nb"), "[a <\r\n>]\n[b]");
  EXPECT_EQ(Read("a 'b\rc'\r\nd '\r'\r\n"), "[a <b\rc>]\n[d <\r>]");
}

TEST(Sources, MixedLineEndsAreLineEnds) {
  EXPECT_EQ(Read("a\nb \\\r\nc\r\n\r\nd 'e' \r\n"), "[a]\n[b c]\n[d <e>]");
  EXPECT_EQ(Read("a\r\nb\nc\r"), "[a]\n[b]\n[c]");
  EXPECT_EQ(Read("a\rb\r\nc\n)"), OutlineOf("a\nb\nc\n)"));
}

TEST(Sources, WideEncodingsAreNamedBeforeAnythingRuns) {
  for (const char* script : {"echo a\n", "\necho a\n", "\r\n#\r\n"}) {
    const std::string little = Widen(script, "", "\0"s);
    const std::string big = Widen(script, "\0"s, "");
    EXPECT_EQ(Read("\xFF\xFE" + little),
              "the script is UTF-16 text; convert it with: iconv -f UTF-16 -t UTF-8");
    EXPECT_THAT(Read("\xFE\xFF" + big), HasSubstr("-f UTF-16 "));
    EXPECT_THAT(Read(little), HasSubstr("-f UTF-16LE "));
    EXPECT_THAT(Read(big), HasSubstr("-f UTF-16BE "));
    EXPECT_THAT(Read("\xFF\xFE\0\0"s + Widen(script, "", "\0\0\0"s)), HasSubstr("-f UTF-32 "));
    EXPECT_THAT(Read(Widen(script, "\0\0\0"s, "")), HasSubstr("-f UTF-32BE "));
  }
}

TEST(Sources, BinaryDataIsRefusedWhereItStarts) {
  const std::string cause = "NUL byte: this is binary data, not a script";
  EXPECT_EQ(Read("\177ELF\2\1\1\0\0"s), "line 1, column 8: " + cause);
  EXPECT_EQ(Read("a\nb\0c\n"s), "[a]\nline 2, column 2: " + cause);
  EXPECT_THAT(OutlineOf(*FileSource("/dev/zero").value()), HasSubstr(cause));
}

TEST(Sources, TheRestOfARefusedLineIsSkipped) {
  const auto source = StringSource("a b\0 c\nd\n"s);
  Parser parser(*source);
  EXPECT_FALSE(parser.Next().ok());
  const CommandList next = parser.Next().value().value();
  EXPECT_EQ(Outline(next), "[d]");
  EXPECT_EQ(next.items[0].first.line, 2);
}

TEST(Sources, FilesThatCannotBeReadGiveTheCause) {
  const test::TempDir directory;
  const std::string missing = directory.Path("missing");
  EXPECT_EQ(FileSource(missing).status(),
            absl::NotFoundError("cannot open " + missing + ": No such file or directory"));
  EXPECT_EQ(OutlineOf(*FileSource(directory.path()).value()), "cannot read: Is a directory");
}

TEST(StandardInputSource, LeavesWhatFollowsTheCommand) {
  for (const Medium medium : {Medium::kFile, Medium::kPipe, Medium::kSocket}) {
    for (const char* command : {"cat\n", "cat\r", "cat\r\n", "{\rcat\r}\r", "cat \\\r\n-\r\n"}) {
      const StandardInput input(Holding(command + "data"s, medium));
      if (command == "cat\r"s && posix::PeekByte(posix::kStdin).Is(ENOSYS)) continue;
      EXPECT_TRUE(Parser(*StandardInputSource()).Next().ok());
      EXPECT_EQ(StandardInput::ReadRest(), "data");
    }
  }
}

TEST(StandardInputSource, DoesNotWaitToSeeWhatFollowsACarriageReturn) {
  const posix::PipeEnds pipe = *posix::Pipe();
  const StandardInput input(pipe.read);
  const auto source = StandardInputSource();
  ASSERT_TRUE(posix::WriteAll(pipe.write.get(), "a\r").ok());
  EXPECT_EQ(source->ReadLine(LineKind::kFirst).value(), "a\n");
  ASSERT_TRUE(posix::WriteAll(pipe.write.get(), "\nb\r\n").ok());
  EXPECT_EQ(source->ReadLine(LineKind::kFirst).value(), "b\n");
}

TEST(StandardInputSource, WaitingCanBeCancelled) {
  const StandardInput input(Holding("a\n", Medium::kPipe));
  absl::Status answer = absl::CancelledError("^C");
  const auto source = StandardInputSource(
      [&](posix::Fd /*input*/) { return std::exchange(answer, absl::OkStatus()); });
  EXPECT_TRUE(absl::IsCancelled(source->ReadLine(LineKind::kFirst).status()));
  EXPECT_EQ(source->ReadLine(LineKind::kFirst).value(), "a\n");
}

}  // namespace
}  // namespace gno::shell

// The pty harness: a terminal with a test at its keyboard.
//
//   Terminal terminal;
//   terminal.Start({.argv = {"cat"}});
//   terminal.Type("hello\n");
//   ASSERT_TRUE(terminal.Expect("hello\nhello\n"));
//   terminal.Type(kCtrlC);
//   EXPECT_EQ(terminal.AwaitExit(), 128 + SIGINT);
#pragma once

#include <gtest/gtest.h>
#include <termios.h>

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "posix/pty.h"
#include "tests/harness/deadline.h"
#include "tests/harness/program.h"

namespace gno::test {

inline constexpr std::string_view kCtrlC = "\x03";
inline constexpr std::string_view kCtrlD = "\x04";
inline constexpr std::string_view kCtrlZ = "\x1a";
inline constexpr std::string_view kCtrlBackslash = "\x1c";

class Terminal {
 public:
  // 24 rows of 80 columns, owned by no session.
  Terminal();
  Terminal(const Terminal&) = delete;
  Terminal& operator=(const Terminal&) = delete;
  // Kills whatever is left of the session.
  ~Terminal();

  // Starts a session on this terminal, which is its leader's descriptors 0, 1 and 2.
  posix::Pid Start(const Program& program);
  // The same for a function in a forked child; its value is the exit status.
  posix::Pid StartFunction(const std::function<int()>& body);

  void Type(std::string_view keys);
  void Resize(unsigned short rows, unsigned short columns);
  // Turns on a flag of c_lflag, such as TOSTOP.
  void SetLocalMode(tcflag_t flag);
  // Closes the master.
  void HangUp();

  // Waits for `text` in the output after the previous match. Carriage returns are left out.
  [[nodiscard]] testing::AssertionResult Expect(std::string_view text,
                                                const Deadline& deadline = Deadline());
  // What the last Expect passed over.
  const std::string& skipped() const { return skipped_; }
  // Everything written so far, without waiting for more.
  const std::string& Output();
  // Drops the output up to the last match, for a test that runs long.
  void ForgetOutput() { output_.erase(0, std::exchange(matched_, 0)); }

  // Reaps the leader: its exit status, or 128 plus a signal. Empty if the deadline passes.
  std::optional<int> AwaitExit(const Deadline& deadline = Deadline());

  posix::Pgid ForegroundGroup() const;
  termios Modes() const;
  posix::Pid leader() const { return leader_; }
  posix::Sid session() const { return posix::Sid(leader_.value()); }
  posix::Fd master() const { return pty_.master.get(); }
  posix::Fd slave() const { return pty_.slave.get(); }
  const std::string& slave_path() const { return pty_.slave_path; }

 private:
  // Takes in what is waiting. False if there was nothing.
  bool ReadOutput();

  posix::Pty pty_;
  posix::Pid leader_;
  std::string output_;
  size_t matched_ = 0;
  std::string skipped_;
};

}  // namespace gno::test

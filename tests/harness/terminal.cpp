#include "tests/harness/terminal.h"

#include <poll.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>

#include "posix/process.h"
#include "posix/terminal.h"
#include "tests/harness/processes.h"

namespace gno::test {

Terminal::Terminal() {
  posix::Result<posix::Pty> pty = posix::OpenPty();
  EXPECT_TRUE(pty.ok()) << pty.error().Describe();
  pty_ = *std::move(pty);
  fcntl(master().value(), F_SETFL, O_NONBLOCK);
  Resize(24, 80);
}

Terminal::~Terminal() {
  if (leader_ != posix::Pid()) EndSession(session());
}

posix::Pid Terminal::Start(const Program& program) {
  return StartFunction([&]() -> int { Exec(program); });
}

posix::Pid Terminal::StartFunction(const std::function<int()>& body) {
  posix::Result<posix::PipeEnds> started = posix::Pipe();
  std::fflush(nullptr);
  const posix::Result<posix::Pid> child = started.ok() ? posix::Fork() : started.error();
  EXPECT_TRUE(child.ok()) << child.error().Describe();
  if (!child.ok()) return {};
  if (*child == posix::Pid()) {
    ResetSignals();
    // Where Yama restricts ptrace, this lets the test's fault injector in.
    prctl(PR_SET_PTRACER, getppid());
    if (!posix::Setsid().ok() || !posix::AcquireControllingTerminal(slave()).ok()) _exit(127);
    for (const posix::Fd standard : {posix::kStdin, posix::kStdout, posix::kStderr}) {
      if (!posix::Dup2(slave(), standard).ok()) _exit(127);
    }
    pty_ = {};
    *started = {};
    const int status = body();
    std::fflush(nullptr);
    _exit(status);
  }
  // The pipe closes once the session exists, so that a key typed next has somewhere to go.
  started->write.Reset();
  EXPECT_TRUE(AwaitReadable(started->read.get(), Deadline()));
  leader_ = *child;
  return leader_;
}

void Terminal::Type(std::string_view keys) {
  const Deadline deadline;
  while (!keys.empty()) {
    const ssize_t written = write(master().value(), keys.data(), keys.size());
    if (written > 0) {
      keys.remove_prefix(static_cast<size_t>(written));
      continue;
    }
    ASSERT_TRUE(errno == EAGAIN && !deadline.passed()) << "cannot type. Output:\n" << output_;
    // The program may be unable to read until its output is taken.
    pollfd ready{master().value(), POLLIN | POLLOUT, 0};
    poll(&ready, 1, deadline.milliseconds_left());
    ReadOutput();
  }
}

void Terminal::Resize(unsigned short rows, unsigned short columns) {
  const winsize size{rows, columns, 0, 0};
  EXPECT_EQ(ioctl(master().value(), TIOCSWINSZ, &size), 0);
}

void Terminal::SetLocalMode(tcflag_t flag) {
  termios modes = Modes();
  modes.c_lflag |= flag;
  EXPECT_TRUE(posix::Tcsetattr(master(), modes).ok());
}

void Terminal::HangUp() { pty_.master.Reset(); }

testing::AssertionResult Terminal::Expect(std::string_view text, const Deadline& deadline) {
  size_t found = output_.find(text, matched_);
  while (found == std::string::npos) {
    if (deadline.passed() || !AwaitReadable(master(), deadline)) {
      constexpr size_t kShown = 4000;
      return testing::AssertionFailure()
             << "never saw " << testing::PrintToString(text) << " after byte " << matched_ << " of "
             << output_.size() << ". The output ends:\n"
             << output_.substr(output_.size() - std::min(output_.size(), kShown));
    }
    ReadOutput();
    found = output_.find(text, matched_);
  }
  skipped_ = output_.substr(matched_, found - matched_);
  matched_ = found + text.size();
  return testing::AssertionSuccess();
}

const std::string& Terminal::Output() {
  // Bounded, since a program may write for ever.
  constexpr int kMostReads = 256;
  for (int reads = 0; reads < kMostReads && ReadOutput();) ++reads;
  return output_;
}

std::optional<int> Terminal::AwaitExit(const Deadline& deadline) {
  const auto ended = [this] {
    Output();
    const auto event = posix::Wait(leader_, WEXITED | WNOHANG | WNOWAIT);
    return !event.ok() || event->pid == leader_;
  };
  if (!Eventually(ended, deadline)) return std::nullopt;
  return test::AwaitExit(leader_);
}

posix::Pgid Terminal::ForegroundGroup() const { return posix::Tcgetpgrp(master()).value_or({}); }

termios Terminal::Modes() const {
  const posix::Result<termios> modes = posix::Tcgetattr(master());
  EXPECT_TRUE(modes.ok()) << modes.error().Describe();
  return *modes;
}

bool Terminal::ReadOutput() {
  char buffer[4096];
  const size_t size = posix::Read(master(), buffer).value_or(0);
  std::remove_copy(buffer, buffer + size, std::back_inserter(output_), '\r');
  return size > 0;
}

}  // namespace gno::test

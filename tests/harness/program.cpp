#include "tests/harness/program.h"

#include <gtest/gtest.h>
#include <poll.h>
#include <unistd.h>

#include <array>
#include <cstdio>

#include "posix/fd.h"
#include "posix/process.h"
#include "posix/signals.h"
#include "tests/harness/processes.h"

namespace gno::test {
namespace {

using posix::UniqueFd;

// Each closes its descriptor when there is no more to do.
void Feed(UniqueFd& pipe, std::string_view& input) {
  const ssize_t written = write(pipe.get().value(), input.data(), input.size());
  if (written > 0) input.remove_prefix(static_cast<size_t>(written));
  if (input.empty() || (written < 0 && errno == EPIPE)) pipe.Reset();
}

void Collect(UniqueFd& pipe, std::string& output) {
  char buffer[4096];
  const size_t size = posix::Read(pipe.get(), buffer).value_or(0);
  output.append(buffer, size);
  if (size == 0) pipe.Reset();
}

}  // namespace

void ResetSignals() {
  for (int signal = 1; signal <= posix::kLastSignal; ++signal) std::signal(signal, SIG_DFL);
  posix::SetSignalMask({});
}

void Exec(const Program& program) {
  closefrom(3);
  for (const std::string& setting : program.environment) {
    if (setting.find('=') == std::string::npos) {
      unsetenv(setting.c_str());
    } else {
      putenv(const_cast<char*>(setting.c_str()));
    }
  }
  std::vector<char*> argv;
  argv.reserve(program.argv.size() + 1);
  for (const std::string& word : program.argv) argv.push_back(const_cast<char*>(word.c_str()));
  argv.push_back(nullptr);
  if (program.directory.empty() || chdir(program.directory.c_str()) == 0) {
    if (program.before_exec) program.before_exec();
    execvp(argv[0], argv.data());
  }
  std::perror(argv[0]);
  _exit(127);
}

Outcome RunProgram(const Program& program, const std::string& input, std::chrono::seconds limit) {
  auto in = posix::Pipe();
  auto out = posix::Pipe();
  auto err = posix::Pipe();
  const auto child = in.ok() && out.ok() && err.ok() ? posix::Fork() : posix::Error{EMFILE};
  if (!child.ok()) {
    ADD_FAILURE() << "cannot start " << program.argv[0] << ": " << child.error().Describe();
    return {};
  }
  if (*child == posix::Pid()) {
    ResetSignals();
    if (!posix::Setsid().ok() || !posix::Dup2(in->read.get(), posix::kStdin).ok() ||
        !posix::Dup2(out->write.get(), posix::kStdout).ok() ||
        !posix::Dup2(err->write.get(), posix::kStderr).ok()) {
      _exit(127);
    }
    Exec(program);
  }
  in->read.Reset();
  out->write.Reset();
  err->write.Reset();
  fcntl(in->write.get().value(), F_SETFL, O_NONBLOCK);

  Outcome outcome;
  std::string_view unsent = input;
  const Deadline deadline(limit);
  while ((out->read.valid() || err->read.valid()) && !deadline.passed()) {
    std::array<pollfd, 3> ends = {{{in->write.get().value(), POLLOUT, 0},
                                   {out->read.get().value(), POLLIN, 0},
                                   {err->read.get().value(), POLLIN, 0}}};
    if (poll(ends.data(), ends.size(), deadline.milliseconds_left()) <= 0) continue;
    if (ends[0].revents != 0) Feed(in->write, unsent);
    if (ends[1].revents != 0) Collect(out->read, outcome.out);
    if (ends[2].revents != 0) Collect(err->read, outcome.err);
  }
  in->write.Reset();
  outcome.status = AwaitExit(*child, deadline).value_or(-1);
  if (deadline.passed()) {
    ADD_FAILURE() << program.argv[0] << " did not finish. It wrote:\n"
                  << outcome.out << outcome.err;
    EndSession(posix::Sid(child->value()));
  }
  return outcome;
}

}  // namespace gno::test

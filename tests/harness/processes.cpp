#include "tests/harness/processes.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <sstream>

#include "posix/helper_process.h"
#include "posix/process.h"

namespace gno::test {

using posix::Pid;
using posix::ProcessInfo;

namespace {

std::vector<ProcessInfo> List(std::optional<posix::Sid> session) {
  std::vector<ProcessInfo> found;
  posix::ProcessList processes(session);
  while (const std::optional<ProcessInfo> process = processes.Next()) found.push_back(*process);
  EXPECT_TRUE(processes.status().ok()) << processes.status().error().Describe();
  return found;
}

std::string ProcPath(Pid pid, const char* leaf) {
  return "/proc/" + std::to_string(pid.value()) + "/" + leaf;
}

}  // namespace

std::vector<ProcessInfo> ProcessesInSession(posix::Sid session) { return List(session); }

std::vector<ProcessInfo> ChildrenOf(Pid parent) {
  std::vector<ProcessInfo> found = List(std::nullopt);
  std::erase_if(found, [parent](const ProcessInfo& process) { return process.parent != parent; });
  return found;
}

std::string ProcessName(Pid pid) {
  std::string name;
  std::getline(std::ifstream(ProcPath(pid, "comm")), name);
  return name;
}

std::vector<int> OpenDescriptors(Pid pid) {
  std::vector<int> descriptors;
  for (const auto& entry : std::filesystem::directory_iterator(ProcPath(pid, "fd"))) {
    descriptors.push_back(std::stoi(entry.path().filename()));
  }
  std::sort(descriptors.begin(), descriptors.end());
  return descriptors;
}

bool IsHelper(Pid pid) {
  std::string stat;
  std::getline(std::ifstream(ProcPath(pid, "stat")), stat, '\0');
  std::istringstream rest(stat.substr(stat.rfind(')') + 1));
  const std::vector<std::string> fields(std::istream_iterator<std::string>(rest), {});
  constexpr size_t kIgnoredSignals = 30;
  constexpr size_t kExitSignal = 35;
  if (fields.size() <= kExitSignal) return false;
  posix::SignalSet ignored;
  for (int signal = 1; signal <= posix::kLastClassicSignal; ++signal) {
    if ((std::stoul(fields[kIgnoredSignals]) >> (signal - 1) & 1) != 0) ignored.Add(signal);
  }
  return fields[kExitSignal] == "0" || ignored == posix::kExtrasIgnore;
}

bool HostHasHelpers() {
  const posix::ScopedSignalBlock blocked(posix::SignalSet::All());
  const auto helper = posix::RunHelper([](void*) { return 0; }, nullptr);
  if (helper.ok()) posix::ReapHelper(helper->pid);
  return !helper.Is(ENOSYS);
}

bool IsStopped(Pid pid) {
  return posix::InspectProcess(pid).value_or({}).state == ProcessInfo::State::kStopped;
}

bool IsAlive(Pid pid) { return posix::InspectProcess(pid).value_or({}).live(); }

std::optional<int> AwaitExit(Pid child, const Deadline& deadline) {
  posix::Result<posix::ChildEvent> event = posix::Error{ECHILD};
  const auto answered = [&] {
    event = posix::Wait(child, WEXITED | WNOHANG);
    return !event.ok() || event->pid == child;
  };
  if (!Eventually(answered, deadline) || !event.ok()) return std::nullopt;
  return event->kind == posix::ChildEvent::Kind::kExited ? event->value : 128 + event->value;
}

bool NoChildrenLeft() {
  for (;;) {
    const auto event = posix::Wait(posix::kAnyChild, WEXITED | WNOHANG | posix::kHiddenChildrenToo);
    if (!event.ok()) return true;
    if (event->pid == posix::Pid()) return false;
  }
}

void EndSession(posix::Sid session) {
  ASSERT_NE(session, posix::Getsid());
  // The test process adopts orphans (see main.cpp), so each of these becomes its child in turn.
  const auto nothing_left = [session] {
    const std::vector<ProcessInfo> left = ProcessesInSession(session);
    for (const ProcessInfo& process : left) {
      posix::Kill(process.pid, SIGKILL).IgnoreError();
      posix::Wait(process.pid, WEXITED | WNOHANG | posix::kHiddenChildrenToo).IgnoreError();
    }
    return left.empty();
  };
  EXPECT_TRUE(Eventually(nothing_left)) << "session " << session.value() << " would not end";
}

}  // namespace gno::test

// Linux only: GNO's view of the process table, from /proc.
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <new>

#include "compat/include/gno/proc.h"
#include "compat/runtime/entry.h"
#include "posix/process_list.h"
#include "posix/process_list/proc_file.h"

namespace gno::compat {
namespace {

struct Cursor {
  kvmt seen_by_program = {};
  posix::ProcessList processes;
  char args[1024] = {};
};

// Empty if the process has just gone.
size_t ReadDetail(posix::Pid pid, const char* name, std::span<char> text) {
  const size_t size =
      posix::ReadProcFile(pid, name, text.first(text.size() - 1)).value_or({}).size();
  text[size] = '\0';
  return size;
}

void DescribeUse(posix::Pid pid, pentry& entry) {
  using enum posix::StatField;
  char buffer[1024];
  const std::string_view stat = posix::ReadProcFile(pid, "stat", buffer).value_or({});
  const auto number = [stat](posix::StatField field) {
    return static_cast<unsigned long>(posix::StatNumber(stat, field).value_or(0));
  };
  const auto host_rate = static_cast<unsigned long>(sysconf(_SC_CLK_TCK));
  entry.ttyID = static_cast<int>(minor(number(kTerminal)));
  entry.ticks = (number(kUserTime) + number(kSystemTime)) * 60 / host_rate;
  entry.childTicks = (number(kChildrenUserTime) + number(kChildrenSystemTime)) * 60 / host_rate;
}

void ReadIds(const char* status, const char* label, unsigned& real, unsigned& effective) {
  const char* const line = strstr(status, label);
  if (line == nullptr) return;
  char* rest = nullptr;
  real = static_cast<unsigned>(strtoul(line + strlen(label), &rest, 10));
  effective = static_cast<unsigned>(strtoul(rest, nullptr, 10));
}

void DescribeCommand(posix::Pid pid, Cursor& cursor) {
  char* const start = stpcpy(cursor.args, "BYTEWRKS");
  const std::span<char> room(start, std::end(cursor.args));
  size_t size = ReadDetail(pid, "cmdline", room);
  if (size == 0) size = ReadDetail(pid, "comm", room);
  if (size > 0) start[--size] = '\0';
  std::replace(start, start + size, '\0', ' ');
}

int StateOf(const posix::ProcessInfo& process) {
  if (process.state == posix::ProcessInfo::State::kStopped) return procSUSPENDED;
  return process.state == posix::ProcessInfo::State::kSleeping ? procBLOCKED : procRUNNING;
}

pentry* Describe(const posix::ProcessInfo& process, Cursor& cursor) {
  pentry& entry = cursor.seen_by_program.kvm_pent = {};
  entry.flpid = cursor.seen_by_program.pid = process.pid.value();
  entry.parentpid = process.parent.value();
  entry.pgrp = process.group.value();
  entry.processState = StateOf(process);
  entry.args = cursor.args;
  DescribeUse(process.pid, entry);
  DescribeCommand(process.pid, cursor);
  char status[1024];
  ReadDetail(process.pid, "status", status);
  ReadIds(status, "\nUid:", entry.p_uid, entry.p_euid);
  ReadIds(status, "\nGid:", entry.p_gid, entry.p_egid);
  return &entry;
}

}  // namespace

GNOCC_ENTRY void* gnocc_kvm_open() {
  void* const memory = malloc(sizeof(Cursor));
  return memory != nullptr ? new (memory) Cursor : nullptr;
}

GNOCC_ENTRY int gnocc_kvm_close(void* cursor) {
  static_cast<Cursor*>(cursor)->~Cursor();
  free(cursor);
  return 0;
}

GNOCC_ENTRY int gnocc_kvmsetproc(void* cursor) {
  return Return((static_cast<Cursor*>(cursor)->processes = posix::ProcessList()).status());
}

GNOCC_ENTRY pentry* gnocc_kvmnextproc(void* handle) {
  Cursor& cursor = *static_cast<Cursor*>(handle);
  while (const std::optional<posix::ProcessInfo> process = cursor.processes.Next()) {
    if (process->live()) return Describe(*process, cursor);
  }
  errno = cursor.processes.status().error().number;
  return nullptr;
}

GNOCC_ENTRY pentry* gnocc_kvmgetproc(void* cursor, int pid) {
  const posix::Result<posix::ProcessInfo> process = posix::InspectProcess(posix::Pid(pid));
  if (process.ok() && process->live()) return Describe(*process, *static_cast<Cursor*>(cursor));
  errno = process.ok() ? ESRCH : process.error().number;
  return nullptr;
}

}  // namespace gno::compat

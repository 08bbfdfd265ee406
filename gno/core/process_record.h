// What the library remembers about one process from call to call.
//
// A plain global would not do. A forked child would take its parent's notes for its own, and a
// child that shares its parent's memory would overwrite them. So records are kept by pid.
#pragma once

#include <atomic>
#include <cstdint>

#include "gno/core/group_table.h"
#include "gno/core/keeper.h"
#include "posix/ids.h"

namespace gno::core {

// The group that a process last handed the terminal to, unless that was its own.
struct Loan {
  posix::Pgid borrower;
  bool provisional = false;  // Then it may have been renamed: see LatestName.
};

struct ProcessRecord {
  // The groups that the process keeps an anchor for. A process has one controlling terminal, so
  // there is one such group, and a second for a moment while tcnewpgrp replaces it.
  GroupTable::Row anchored[2] = {};
  Loan loan;
  // See provisional.h. It stays in the group that it was born in.
  posix::Pid placeholder;
  posix::Pgid placeholders_group;
  Keeper keeper;

  bool empty() const {
    return anchored[0].pgid == 0 && loan.borrower == posix::Pgid() && placeholder == posix::Pid() &&
           !keeper.hired();
  }
};

// The calling process's record. While one thread holds it the others wait, so every signal must
// be blocked. No process ever waits for another, which might be stopped or killed.
class HeldRecord {
 public:
  // Whether there is anything in it.
  static bool Exists(posix::Pid self);

  explicit HeldRecord(posix::Pid self);
  HeldRecord(const HeldRecord&) = delete;
  HeldRecord& operator=(const HeldRecord&) = delete;
  ~HeldRecord();

  ProcessRecord& operator*() const { return slot_->record; }
  ProcessRecord* operator->() const { return &slot_->record; }

  struct Slot {
    // Zero when free; else the owner's pid, and above it the thread that holds the record, if any.
    std::atomic<uint64_t> owner = 0;
    ProcessRecord record;
  };

 private:
  Slot spare_;  // Serves for one call when every shared slot is taken.
  Slot* slot_;
};

}  // namespace gno::core

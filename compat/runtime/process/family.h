// The tables that GNO keeps in its kernel. Here a family shares them: a program, and every GNO
// program below it, across fork and exec.
//
// They live in System V shared memory that is marked for removal at birth, so it goes with its last
// user, however that one ends. Linux still lets others attach to it by its id, which the
// environment carries. It takes no descriptor, so a program that closes all its files keeps it.
#pragma once

#include <atomic>
#include <cstdint>
#include <optional>

#include "posix/ids.h"
#include "posix/result.h"
#include "posix/signals.h"

namespace gno::compat {

// In use up to `reach`, so that a search need not touch the whole table.
template <typename Row, int kCapacity>
struct Table {
  Row* begin() { return rows; }
  Row* end() { return rows + reach; }
  Row* Grow() { return reach < kCapacity ? &rows[reach++] : nullptr; }

  int reach;
  Row rows[size_t{kCapacity}];
};

// Rows that programs name by number. Numbers start at 1, and a freed one is not reused soon.
template <typename Row, int kCapacity>
struct NumberedTable {
  Row* Find(int number) {
    return number >= 1 && number <= kCapacity && rows[number - 1].in_use ? &rows[number - 1]
                                                                         : nullptr;
  }

  Row& operator[](int number) { return rows[number - 1]; }

  posix::Result<int> Add(Row row) {
    for (int tried = 0; tried < kCapacity; ++tried) {
      newest = newest % kCapacity + 1;
      if (rows[newest - 1].in_use) continue;
      row.in_use = true;
      rows[newest - 1] = row;
      return newest;
    }
    return posix::Error{ENOMEM};
  }

  int newest;
  Row rows[size_t{kCapacity}];
};

struct Semaphore {
  bool in_use = false;
  int count = 0;  // Never negative: sleepers are counted in their own table.
};

struct Mailbox {
  posix::Pid owner;  // Pid() while the row holds no message.
  long message;
};

struct Port {
  static constexpr int kNameLength = 32;

  bool in_use = false;
  bool is_named = false;
  char name[kNameLength] = {};
  int capacity = 0;
  int count = 0;
  int first = 0;  // Numbers of PortMessage rows.
  int last = 0;
};

struct PortMessage {
  bool in_use = false;
  int next = 0;
  long value = 0;
};

// What a process can sleep on.
struct Channel {
  enum class Kind : int { kSemaphore, kMailbox, kPortHasMessage, kPortHasRoom };

  bool operator==(const Channel&) const = default;

  Kind kind;
  int number;
};

struct SleeperRow {
  std::atomic<uint32_t> state;  // A futex; see sleeper.cpp.
  uint64_t ticket;
  posix::Pid pid;
  Channel channel;
  long value;
};

struct Family {
  static constexpr int kMostPorts = 256;
  static constexpr int kMostPortMessages = 65536;

  uint64_t token;
  std::atomic<int> lock_owner;
  uint64_t tickets;
  Table<SleeperRow, 4096> sleepers;
  Table<Mailbox, 4096> mailboxes;
  NumberedTable<Semaphore, 1024> semaphores;
  NumberedTable<Port, kMostPorts> ports;
  NumberedTable<PortMessage, kMostPortMessages> port_messages;
};

// For the start of the program: joins the family that the environment names, if it still exists.
void JoinFamily();
// Makes a family unless there is one. A failure is left for the first call that needs the tables.
void FoundFamily();
// A number of 36 bits that tells this family from others.
uint64_t FamilyToken();

// Drops the message for a process that has ended, before its pid can be given to another.
void ForgetRelative(posix::Pid pid);
// False for a zombie.
bool IsAlive(posix::Pid pid);

// Holds the tables, with every signal blocked. A holder that is killed loses them.
class FamilyLock {
 public:
  FamilyLock();
  FamilyLock(const FamilyLock&) = delete;
  FamilyLock& operator=(const FamilyLock&) = delete;
  ~FamilyLock() { Release(); }

  // False if there is no memory for the tables.
  bool ok() const { return family_ != nullptr; }
  Family* operator->() const { return family_; }
  void Release();

 private:
  Family* family_;
  std::optional<posix::ScopedSignalBlock> blocked_;
};

}  // namespace gno::compat

// Bernstein's table: each process group, with a count of the terminals and the processes that
// refer to it. A group is there from its first reference until its last is dropped.
//
// The table is a view of rows that its user stores, so it needs no heap, and a plain copy of
// those rows is a copy of the table.
#pragma once

#include <cstddef>
#include <span>

#include "gno/gno.h"
#include "posix/ids.h"

namespace gno::core {

enum class Holder { kTerminal, kProcess };

class GroupTable {
 public:
  using Row = gno_pgrp;
  enum class Dropped { kStillReferenced, kFreed, kNotHeld };

  // `storage` is all zeros, or as an earlier table left it.
  explicit GroupTable(std::span<Row> storage);

  // Counts one more reference. False where the group is new and the table is full.
  [[nodiscard]] bool Add(posix::Pgid group, Holder holder);
  // Counts one fewer. After kFreed, release whatever stood for the group.
  [[nodiscard]] Dropped Drop(posix::Pgid group, Holder holder);

  // Null where nothing refers to the group.
  const Row* Find(posix::Pgid group) const;
  // In order of id.
  std::span<const Row> rows() const { return storage_.first(size_); }

 private:
  // The index that the group has, or would take.
  size_t Position(posix::Pgid group) const;

  std::span<Row> storage_;
  size_t size_;
};

}  // namespace gno::core

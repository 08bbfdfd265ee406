#include "gno/core/group_table.h"

#include <algorithm>

namespace gno::core {
namespace {

using Row = GroupTable::Row;

bool IsReferenced(const Row& row) { return row.tty_refs > 0 || row.process_refs > 0; }

int& CountOf(Row& row, Holder holder) {
  return holder == Holder::kTerminal ? row.tty_refs : row.process_refs;
}

}  // namespace

GroupTable::GroupTable(std::span<Row> storage)
    : storage_(storage),
      size_(static_cast<size_t>(std::partition_point(storage.begin(), storage.end(), IsReferenced) -
                                storage.begin())) {}

bool GroupTable::Add(posix::Pgid group, Holder holder) {
  Row* const row = storage_.data() + Position(group);
  if (Find(group) == nullptr) {
    if (size_ == storage_.size()) return false;
    Row* const end = storage_.data() + size_++;
    std::copy_backward(row, end, end + 1);
    *row = {group.value(), 0, 0};
  }
  ++CountOf(*row, holder);
  return true;
}

GroupTable::Dropped GroupTable::Drop(posix::Pgid group, Holder holder) {
  Row* const row = storage_.data() + Position(group);
  if (Find(group) == nullptr || CountOf(*row, holder) == 0) return Dropped::kNotHeld;
  --CountOf(*row, holder);
  if (IsReferenced(*row)) return Dropped::kStillReferenced;
  std::copy(row + 1, storage_.data() + size_, row);
  storage_[--size_] = {};
  return Dropped::kFreed;
}

const Row* GroupTable::Find(posix::Pgid group) const {
  const size_t index = Position(group);
  return index < size_ && storage_[index].pgid == group.value() ? &storage_[index] : nullptr;
}

size_t GroupTable::Position(posix::Pgid group) const {
  const auto is_before = [group](const Row& row) { return row.pgid < group.value(); };
  const std::span<const Row> used = rows();
  return static_cast<size_t>(std::partition_point(used.begin(), used.end(), is_before) -
                             used.begin());
}

}  // namespace gno::core

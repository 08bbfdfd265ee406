#include "gno/core/group_table.h"

#include <gtest/gtest.h>

#include <array>

namespace gno::core {
namespace {

using posix::Pgid;
using Dropped = GroupTable::Dropped;

class Groups : public testing::Test {
 protected:
  std::array<GroupTable::Row, 3> storage{};
  GroupTable table{storage};
};

TEST_F(Groups, OneIsFreedWithItsLastReferenceOfEitherKind) {
  ASSERT_TRUE(table.Add(Pgid(7), Holder::kTerminal));
  ASSERT_TRUE(table.Add(Pgid(7), Holder::kProcess));
  EXPECT_EQ(table.Drop(Pgid(7), Holder::kProcess), Dropped::kStillReferenced);
  EXPECT_EQ(table.Drop(Pgid(7), Holder::kProcess), Dropped::kNotHeld);
  EXPECT_EQ(table.Drop(Pgid(7), Holder::kTerminal), Dropped::kFreed);
  EXPECT_EQ(table.Drop(Pgid(7), Holder::kTerminal), Dropped::kNotHeld);
  EXPECT_EQ(table.Find(Pgid(7)), nullptr);
}

TEST_F(Groups, AFullTableRefusesOnlyNewOnes) {
  for (const int id : {1, 2, 3}) ASSERT_TRUE(table.Add(Pgid(id), Holder::kProcess));
  EXPECT_FALSE(table.Add(Pgid(4), Holder::kProcess));
  EXPECT_TRUE(table.Add(Pgid(2), Holder::kProcess));
  EXPECT_EQ(table.Find(Pgid(2))->process_refs, 2);
}

TEST_F(Groups, TheRowsStayInOrderAndAreTheWholeState) {
  for (const int id : {9, 0, 5}) ASSERT_TRUE(table.Add(Pgid(id), Holder::kProcess));
  ASSERT_EQ(table.Drop(Pgid(5), Holder::kProcess), Dropped::kFreed);
  auto copy = storage;
  const auto rows = GroupTable(copy).rows();
  ASSERT_EQ(rows.size(), 2);
  EXPECT_EQ(rows[0].pgid, 0);
  EXPECT_EQ(rows[1].pgid, 9);
}

}  // namespace
}  // namespace gno::core

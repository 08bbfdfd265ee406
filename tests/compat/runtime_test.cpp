// Runs each case of the programs in programs/ on a terminal of its own.
#include <gtest/gtest.h>

#include <sstream>

#include "tests/harness/temp_dir.h"
#include "tests/harness/terminal.h"

namespace gno::test {
namespace {

struct Case {
  std::string program;
  std::string name;
};

std::vector<Case> CasesOf(const std::string& name) {
  const std::string program = COMPAT_PROGRAMS_DIR "/" + name;
  std::istringstream listing(RunProgram({.argv = {program}}).out);
  std::vector<Case> cases;
  for (std::string line; std::getline(listing, line);) cases.push_back({program, line});
  if (cases.empty()) cases.push_back({program, "ListsItsCases"});  // There is none such: it fails.
  return cases;
}

void PrintTo(const Case& each, std::ostream* out) { *out << each.name; }

std::string NameOf(const testing::TestParamInfo<Case>& info) { return info.param.name; }

class GnoProgram : public testing::TestWithParam<Case> {};

TEST_P(GnoProgram, Passes) {
  const TempDir directory;
  Terminal terminal;
  terminal.Start({.argv = {GetParam().program, GetParam().name}, .directory = directory.path()});
  ASSERT_EQ(terminal.AwaitExit(), 0) << terminal.Output();
  ASSERT_TRUE(terminal.Expect("passed\n"));
  EXPECT_EQ(terminal.skipped(), "");
}

INSTANTIATE_TEST_SUITE_P(Processes, GnoProgram, testing::ValuesIn(CasesOf("processes")), NameOf);
INSTANTIATE_TEST_SUITE_P(Signals, GnoProgram, testing::ValuesIn(CasesOf("signals")), NameOf);
INSTANTIATE_TEST_SUITE_P(Ipc, GnoProgram, testing::ValuesIn(CasesOf("ipc")), NameOf);
INSTANTIATE_TEST_SUITE_P(Layouts, GnoProgram, testing::ValuesIn(CasesOf("layouts")), NameOf);
INSTANTIATE_TEST_SUITE_P(NamedFiles, GnoProgram, testing::ValuesIn(CasesOf("named_files")), NameOf);
INSTANTIATE_TEST_SUITE_P(OpenFiles, GnoProgram, testing::ValuesIn(CasesOf("open_files")), NameOf);
INSTANTIATE_TEST_SUITE_P(System, GnoProgram, testing::ValuesIn(CasesOf("system")), NameOf);
INSTANTIATE_TEST_SUITE_P(Tools, GnoProgram, testing::ValuesIn(CasesOf("tools")), NameOf);
INSTANTIATE_TEST_SUITE_P(Terminals, GnoProgram, testing::ValuesIn(CasesOf("terminals")), NameOf);
INSTANTIATE_TEST_SUITE_P(Library, GnoProgram, testing::ValuesIn(CasesOf("library")), NameOf);

}  // namespace
}  // namespace gno::test

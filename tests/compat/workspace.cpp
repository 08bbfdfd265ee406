#include "tests/compat/workspace.h"

namespace gno::test {

Outcome Workspace::Run(const std::vector<std::string>& argv, const std::string& input) const {
  return RunProgram({.argv = argv, .directory = directory.path()}, input);
}

Outcome Workspace::GnoCc(std::vector<std::string> arguments) const {
  arguments.insert(arguments.begin(), kGnoCc);
  return Run(arguments);
}

Outcome Workspace::Build(const std::string& source, std::vector<std::string> more) const {
  directory.Write("main.c", source);
  more.insert(more.begin(), {"-o", "prog", "main.c"});
  return GnoCc(std::move(more));
}

std::string Workspace::OutputOf(const std::string& source, std::vector<std::string> more,
                                const std::string& input) const {
  const Outcome built = Build(source, std::move(more));
  EXPECT_EQ(built.status, 0) << built.err;
  const Outcome ran = Run({"./prog"}, input);
  EXPECT_EQ(ran.status, 0) << ran.err;
  return ran.out;
}

std::string Workspace::ErrorOf(const std::string& source, std::vector<std::string> more) const {
  const Outcome built = Build(source, std::move(more));
  EXPECT_EQ(built.status, 1);
  EXPECT_EQ(ReadFile(directory.Path("prog")), "");
  return built.err;
}

}  // namespace gno::test

// A shell with less of the host: no /proc, a PID namespace, or no processes to spare.
#include <grp.h>
#include <sched.h>
#include <sys/resource.h>
#include <unistd.h>

#include <filesystem>

#include "tests/shell/jobs/shell_fixture.h"

namespace gno::test {
namespace {

class Confined : public ShellTest {
 protected:
  // Starts gnosh by way of `unshare`. False where the host does not allow that.
  bool StartUnshared(std::vector<std::string> argv) {
    argv.insert(argv.begin(), {"unshare", "--map-root-user"});
    Program program = Shell();
    const std::vector<std::string> shell = std::exchange(program.argv, argv);
    program.argv.emplace_back("true");
    if (RunProgram(program).status != 0) return false;
    program.argv.pop_back();
    program.argv.insert(program.argv.end(), shell.begin(), shell.end());
    Start(program);
    return true;
  }

  void ExpectJobControl() {
    StartForeground("sleep 100 | cat", "sleep");
    EXPECT_THAT(Press(kCtrlZ), HasSubstr("Stopped"));
    Run("bg");
    StartForeground("fg", "sleep");
    Press(kCtrlC);
    EXPECT_THAT(Run("/bin/true | (exit 4) & wait $!; echo status $?"), HasSubstr("status 4\n"));
  }
};

TEST_P(Confined, WithoutProc) {
#ifdef GNO_SANITIZED
  GTEST_SKIP() << "the sanitizers need /proc";
#endif
  if (!StartUnshared({"--mount", "dash", "-c", "mount -t tmpfs none /proc && \"$@\"", "-"})) {
    GTEST_SKIP() << "this host lets a user namespace mount nothing";
  }
  ExpectJobControl();
  EXPECT_EQ(Run("pgrps"), "gnosh: pgrps: /proc is not mounted for this PID namespace\n");
}

TEST_P(Confined, AsTheFirstProcessOfAPidNamespace) {
  if (!StartUnshared({"--pid", "--fork", "--mount-proc"})) GTEST_SKIP() << "no PID namespaces here";
  EXPECT_EQ(Number("$$"), 1);
  ExpectJobControl();
  EXPECT_THAT(Run("pgrps"), HasSubstr("    1      1  (shell)\n"));
}

TEST_P(Confined, OutOfProcessesMidwayItRunsNothing) {
  // Root has no limit, so the shell runs as nobody, from a place that anybody can reach.
  namespace fs = std::filesystem;
  Program program = Shell();
  program.argv[0] = home.Path("gnosh");
  fs::copy_file(GNOSH_PATH, program.argv[0]);
  fs::permissions(home.path(), fs::perms::all);
  program.before_exec = [] {
    constexpr uid_t kNobody = 65534;
    if (geteuid() == 0 && (setgid(kNobody) != 0 || setuid(kNobody) != 0)) _exit(1);
    // A user namespace has a count of its own, so the user's other processes do not matter.
    const rlimit few{4, 4};
    if (unshare(CLONE_NEWUSER) != 0 || setrlimit(RLIMIT_NPROC, &few) != 0) _exit(1);
  };
  Program probe = program;
  probe.argv = {"true"};
  if (RunProgram(probe).status != 0) GTEST_SKIP() << "no user namespaces here";
  Start(program);
  for (const std::string ending : {"", " &"}) {
    EXPECT_EQ(Run("touch ran | cat | cat | cat | cat | cat" + ending),
              "gnosh: cannot fork: Resource temporarily unavailable\n");
    EXPECT_FALSE(fs::exists(home.Path("ran")));
    EXPECT_EQ(ProcessCount(), 1);
  }
  EXPECT_EQ(Run("/bin/echo fine | cat"), "fine\n");
}

RUN_UNDER_BOTH_MODELS(Confined);

}  // namespace
}  // namespace gno::test

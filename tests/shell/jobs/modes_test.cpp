// Terminal modes, what children inherit, and real full-screen programs.
#include "posix/process.h"
#include "tests/shell/jobs/shell_fixture.h"

namespace gno::test {
namespace {

class Modes : public PromptTest {
 protected:
  // The modes that a job starts with.
  std::string JobModes() { return Run("stty -g"); }
  bool IsRaw() const { return (terminal.Modes().c_lflag & ICANON) == 0; }
};

TEST_P(Modes, AreSavedWithAStoppedJobAndRestoredOnFg) {
  const std::string usual = JobModes();
  Enter("job_tool raw ready wait");
  Await(kToolIsUp);
  Press(kCtrlZ);
  EXPECT_EQ(JobModes(), usual);
  StartForeground("fg", "job_tool");
  EXPECT_TRUE(IsRaw());
  Press(kCtrlC);
  EXPECT_EQ(JobModes(), usual);
}

TEST_P(Modes, AreRepairedAfterAJobDiesByASignal) {
  const std::string usual = JobModes();
  EXPECT_EQ(Run("job_tool raw die"), "Killed\n");
  EXPECT_EQ(JobModes(), usual);
  EXPECT_EQ(Run("job_tool raw die | cat; stty -g"), usual);
}

TEST_P(Modes, DeliberateSttyIsKept) {
  const std::string usual = JobModes();
  Run("stty intr ^G erase ^H -ixon");
  const std::string changed = JobModes();
  EXPECT_NE(changed, usual);
  StartForeground("sleep 100", "sleep");
  Press("\a");
  EXPECT_EQ(JobModes(), changed);
}

TEST_P(Modes, SttyWhileAJobIsStoppedOutlastsThatJob) {
  Run("job_tool stop");
  Run("stty erase ^H");
  const std::string changed = JobModes();
  Run("fg");
  EXPECT_EQ(JobModes(), changed);
}

TEST_P(Modes, ChildrenGetCleanSignalsAndDescriptors) {
  const std::string clean = "signals\n0 1 2 descriptors\n";
  const std::string tool = "job_tool signals descriptors";
  home.Write("script", tool + "\n");
  for (const std::string& line : {tool, "true | " + tool + " | cat", "(" + tool + "; true)",
                                  "{ " + tool + "; } 2>/dev/null", std::string(". ./script")}) {
    EXPECT_EQ(Run(line), clean) << line;
  }
  EXPECT_THAT(Run(tool + " >out & wait; cat out"), HasSubstr("\n" + clean));
  Run("job_tool nonblocking");
  EXPECT_EQ(Run(tool), clean);
  EXPECT_EQ(Run("trap '' USR1; trap : USR2; job_tool signals"), "ignored=10 signals\n");
}

TEST_P(Modes, LessStopsResumesAndQuits) {
  const std::string usual = JobModes();
  Enter("seq 1000 | less");
  Await("23\n");
  EXPECT_THAT(Press(kCtrlZ), HasSubstr("Stopped           seq 1000 | less"));
  EXPECT_EQ(JobModes(), usual);
  Enter("fg");
  Await("23\n");
  terminal.Type(" ");
  Await("46\n");
  Press("q");
  EXPECT_EQ(JobModes(), usual);
  EXPECT_EQ(Run("jobs"), "");
}

TEST_P(Modes, EditorStopsResumesAndSaves) {
  const std::string usual = JobModes();
  Enter("nano -I note");
  Await("Exit");
  terminal.Type("first");
  // ^T ^Z is how nano suspends itself.
  EXPECT_THAT(Press("\x14\x1a"), HasSubstr("Stopped"));
  EXPECT_EQ(JobModes(), usual);
  Enter("fg");
  // nano draws twice, and between the two a ^S would stop output. This ends its change of modes.
  Await("\x1b[?2004h");
  terminal.Type(" second\x13");
  Await("Wrote");
  Press("\x18");
  EXPECT_EQ(ReadFile(home.Path("note")), "first second\n");
  EXPECT_EQ(JobModes(), usual);
}

TEST_P(Modes, AreRepairedAfterAnEditorIsKilled) {
  const std::string usual = JobModes();
  const posix::Pid editor = StartForeground("nano -I note", "nano").front();
  Await("Exit");
  ASSERT_TRUE(posix::Kill(editor, SIGKILL).ok());
  EXPECT_THAT(AwaitPrompt(), HasSubstr("Killed"));
  EXPECT_EQ(JobModes(), usual);
}

RUN_UNDER_BOTH_MODELS(Modes);

}  // namespace
}  // namespace gno::test

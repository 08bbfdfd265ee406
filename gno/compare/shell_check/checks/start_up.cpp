// How the shell takes its place, and keeps it at the prompt.
#include "gno/compare/shell_check/trial.h"

namespace gno::compare::shell_check {
namespace {

void RunsCommand(Trial& t) { t.Run(); }

void WorksAsSessionLeader(Trial& t) {
  Probe& job = t.Run();
  t.Expect(t.InFront(job));
  t.End(job);
  t.ExpectPrompt();
}

void TakesOwnGroup(Trial& t) {
  Rig& rig = t.rig();
  t.Expect({"the shell has left its parent's group",
            [&rig] { return rig.ShellsGroup() != rig.ParentsGroup(); }});
  t.ExpectPrompt();
}

void ExpectStoppedBehindParent(Trial& t) {
  t.Expect(t.ParentInFront());
  t.Expect(t.ShellIs(Life::kStopped));
}

void WaitsForForeground(Trial& t) {
  ExpectStoppedBehindParent(t);
  t.Do("brought the shell to the foreground",
       [&t] { t.rig().ResumeShell(Placement::kForeground); });
  t.ExpectPrompt();
}

void WaitsAgain(Trial& t) {
  ExpectStoppedBehindParent(t);
  t.Do("continued the shell in the background",
       [&t] { t.rig().ResumeShell(Placement::kBackground); });
  ExpectStoppedBehindParent(t);
}

template <char kKey>
void SurvivesKey(Trial& t) {
  t.Press(kKey);
  t.Expect(t.ShellIs(Life::kRunning));
  // A line editor may have taken the key for text.
  t.Nudge();
  t.ExpectPrompt();
}

constexpr Check kStartUpChecks[] = {
    {"runs-command", Basis::kPosix, "", "A command that is typed by its full path is run.",
     "Every other check is built on this one.",
     "Read a line from the terminal, fork, and exec its first word in the child. A shell that "
     "needs an option to be interactive must be given it.",
     RunsCommand},
    {"session-leader", Basis::kPosix, "terminal-returns foreground-terminal",
     "The shell works as the leader of its session.",
     "Terminal emulators, tmux and sshd all start a shell that way.",
     "setpgid gives EPERM to a session leader, which leads a group already. Call it only where "
     "getpgrp() != getpid().",
     WorksAsSessionLeader, Placement::kLeader},
    {"startup-group", Basis::kPosix, "terminal-returns",
     "Started in another program's group, the shell takes a group of its own.",
     "Otherwise ^C and ^Z at its prompt also hit the script, editor or make that started it.",
     "At start-up, with SIGTTOU ignored: setpgid(0, 0), and then tcsetpgrp(tty, getpid()).",
     TakesOwnGroup, Placement::kWrapped},
    {"startup-background", Basis::kPosix, "terminal-returns",
     "Started in the background, the shell stops until it is brought to the foreground.",
     "Otherwise two shells fight over one terminal, and each gets some of what is typed.",
     "Before ignoring any signal: while (tcgetpgrp(tty) != getpgrp()) kill(0, SIGTTIN).",
     WaitsForForeground, Placement::kBackground},
    {"startup-continued", Basis::kPosix, "startup-background",
     "Continued while still in the background, the shell stops again.",
     "`bg` continues a process without giving it the terminal.",
     "Test tcgetpgrp in a loop, not once.", WaitsAgain, Placement::kBackground},
    {"prompt-interrupt", Basis::kPosix, "terminal-returns",
     "^C at the prompt does not end the shell.",
     "One ^C too many, meant for a job, would close the user's terminal.",
     "Catch or ignore SIGINT, and do not take EINTR from read for the end of the input.",
     SurvivesKey<kInterrupt>},
    {"prompt-quit", Basis::kPosix, "terminal-returns", "^\\ at the prompt does not end the shell.",
     "The key is meant for a job that will not die, and may come just after it has.",
     "Ignore SIGQUIT.", SurvivesKey<kQuit>},
    {"prompt-stop", Basis::kPosix, "terminal-returns", "^Z at the prompt does not stop the shell.",
     "The user would be thrown back to whatever started the shell, or to nothing.",
     "Ignore SIGTSTP.", SurvivesKey<kSuspend>},
};

}  // namespace

const Area kStartUp{"start-up", kStartUpChecks};

}  // namespace gno::compare::shell_check

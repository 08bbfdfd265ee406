// One command in the foreground.
#include "gno/compare/shell_check/trial.h"
#include "posix/process.h"
#include "posix/signal_names.h"

namespace gno::compare::shell_check {
namespace {

void HasOwnGroup(Trial& t) {
  const Probe& job = t.Run();
  t.Expect({job.name + " is not in the shell's group",
            [&] { return posix::Getpgid(job.first.pid).value_or({}) != t.rig().ShellsGroup(); }});
  t.Verify(posix::Getsid(job.first.pid).value_or({}) == posix::Getsid(t.rig().shell()).value_or({}),
           "it is in the shell's session",
           job.name + " is in another session, and so has no controlling terminal");
}

void LeadsGroup(Trial& t) {
  const Probe& job = t.Run();
  // A shell may put a process of its own between itself and the command.
  t.Expect({job.name + " leads its group", [&job] {
              const posix::Pid leader = LeaderOf(posix::Getpgid(job.first.pid).value_or({}));
              return leader == job.first.pid || leader == job.first.parent;
            }});
}

void GetsTerminal(Trial& t) {
  Probe& job = t.Run();
  t.Expect(t.InFront(job));
  t.Tell(job, Errand::kReadInput);
  t.ExpectLineReaches(job);
}

void IsWaitedFor(Trial& t) { t.ExpectWaitingFor(t.Run()); }

void TerminalReturns(Trial& t) {
  t.End(t.Run());
  t.ExpectPrompt();
}

void ExpectNone(Trial& t, const Probe& job, posix::SignalSet found, const std::string& state) {
  std::string names;
  for (const int signal : {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGTTIN, SIGTTOU, SIGCHLD}) {
    if (found.Contains(signal)) names += " SIG" + posix::SignalName(signal);
  }
  t.Verify(names.empty(), "it has no signal of job control " + state,
           job.name + " started with these " + state + ":" + names);
}

void HasDefaultSignals(Trial& t) {
  const Probe& job = t.Run();
  ExpectNone(t, job, job.first.ignored, "ignored");
}

void HasEmptyMask(Trial& t) {
  const Probe& job = t.Run();
  ExpectNone(t, job, job.first.blocked, "blocked");
}

template <char kKey>
void IsKilledBy(Trial& t) {
  const Probe& job = t.Run();
  t.Press(kKey);
  t.Expect(t.Ended(job));
  t.ExpectPrompt();
}

void SurvivesFailedExec(Trial& t) {
  // A file that is there to be found, but cannot be run.
  t.Enter(t.rig().home() + "/" + kCommandName);
  t.Enter(t.rig().home() + "/missing");
  t.ExpectPrompt();
}

constexpr Check kLaunchChecks[] = {
    {"own-group", Basis::kPosix, "runs-command",
     "A command runs in a new process group, in the shell's session.",
     "The terminal deals in groups. A job that shares the shell's cannot be stopped, interrupted "
     "or kept from the terminal by itself.",
     "After fork, call setpgid(pid, pid) in both the shell and the child. Never setsid.",
     HasOwnGroup},
    {"group-leader", Basis::kCustom, "own-group", "A job's group is named after its first process.",
     "Scripts count on `kill -- -$pid`, and a program such as timeout, which calls setpgid(0, 0), "
     "otherwise leaves the foreground.",
     "Use the first child's pid as the group's id.", LeadsGroup},
    {"foreground-terminal", Basis::kPosix, "runs-command",
     "A foreground job has the terminal, and can read it.",
     "Otherwise cat, an editor or a password prompt is stopped by SIGTTIN. Passing ^C and ^Z on "
     "from the shell does not help with that.",
     "Call tcsetpgrp(tty, pgid) for each foreground job.", GetsTerminal},
    {"foreground-wait", Basis::kPosix, "runs-command",
     "The shell reads no command while a foreground job runs.",
     "What is typed meanwhile is the job's, or is for later.",
     "Call waitpid until the job has ended or stopped, and again after EINTR.", IsWaitedFor},
    {"terminal-returns", Basis::kPosix, "runs-command",
     "When the job ends, the shell takes the terminal back and runs the next command.",
     "The host does not hand it back. A shell that reads without it is stopped, or gets EIO.",
     "After the wait, call tcsetpgrp(tty, shell_pgid). The shell is in the background just then, "
     "so it must have SIGTTOU ignored or blocked.",
     TerminalReturns},
    {"default-signals", Basis::kPosix, "runs-command",
     "A job does not inherit the signals that the shell ignores.",
     "An ignored signal stays ignored across exec, so the job would be deaf to keys, and would "
     "not be stopped for using the terminal from the background.",
     "In the child, after its tcsetpgrp and before exec, set each back to SIG_DFL.",
     HasDefaultSignals},
    {"unblocked-signals", Basis::kCustom, "runs-command",
     "A job does not inherit the signals that the shell blocks.",
     "The mask survives exec and few programs clear it. One that starts with SIGCHLD blocked may "
     "wait for ever for a child of its own.",
     "A shell that blocks signals around fork restores the mask in the child too.", HasEmptyMask},
    {"interrupt", Basis::kPosix, "terminal-returns",
     "^C ends the foreground job, and not the shell.", "It is the user's way out of any command.",
     "Give the job the terminal, and SIGINT at its default. Count WIFSIGNALED as an end.",
     IsKilledBy<kInterrupt>},
    {"quit", Basis::kPosix, "terminal-returns", "^\\ ends the foreground job, and not the shell.",
     "It is the way out of a command that catches ^C.",
     "Give the job the terminal, and SIGQUIT at its default.", IsKilledBy<kQuit>},
    {"failed-exec", Basis::kPosix, "terminal-returns",
     "After a command that cannot be run, the shell has the terminal and goes on.",
     "By the time that exec fails the child has the terminal. If it does not exit, it lives on as "
     "a second shell.",
     "Follow exec with _exit(127), and treat that job as any other.", SurvivesFailedExec},
};

}  // namespace

const Area kLaunch{"launch", kLaunchChecks};

}  // namespace gno::compare::shell_check

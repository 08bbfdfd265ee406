// What the shell knows of its jobs, and tells the user. No wording is required: a message is any
// word that the same keys did not bring up before.
#include "gno/compare/shell_check/screen.h"
#include "gno/compare/shell_check/trial.h"

namespace gno::compare::shell_check {
namespace {

// A shell may find out before one prompt, and tell before the next.
std::string PrintedOverTwoPrompts(Trial& t) {
  t.ExpectPrompt();
  t.ExpectPrompt();
  return t.Printed();
}

Words UsualWords(Trial& t) {
  t.Printed();
  return WordsOf(PrintedOverTwoPrompts(t));
}

void ExpectNotice(Trial& t, const Probe& job, Words usual, const std::string& subject) {
  const std::string printed = PrintedOverTwoPrompts(t);
  for (const Probe& typed : t.rig().probes()) usual.insert(typed.name);
  usual.erase(job.name);
  const bool has_pid = printed.find(std::to_string(job.first.pid.value())) != std::string::npos;
  t.Verify(has_pid || !NewWords(WordsOf(printed), usual).empty(), "the shell told of " + subject,
           "the shell printed nothing about " + subject);
}

void TellsOfStop(Trial& t) {
  const Probe& job = t.Run();
  const Words usual = WordsOf(t.Printed());
  t.Press(kSuspend);
  t.Expect(t.Stopped(job));
  ExpectNotice(t, job, usual, "the stop");
}

void TellsOfEnd(Trial& t) {
  Probe& job = t.Run(" &");
  const Words usual = UsualWords(t);
  t.End(job);
  ExpectNotice(t, job, usual, "the job's end");
}

void TellsOnce(Trial& t) {
  Probe& job = t.Run(" &");
  t.End(job);
  PrintedOverTwoPrompts(t);
  t.ExpectPrompt();
  t.Verify(!WordsOf(t.Printed()).contains(job.name), "the notice did not come again",
           "the shell told of " + job.name + " again");
}

void TellsOfBackgroundStop(Trial& t) {
  Probe& job = t.Run(" &");
  const Words usual = UsualWords(t);
  t.Tell(job, Errand::kReadTerminal);
  t.Expect(t.Stopped(job));
  ExpectNotice(t, job, usual, "the stop");
}

struct Listing {
  Words words;
  size_t lines = 0;

  bool operator==(const Listing&) const = default;
};

// The first listing may come with notices, and may be the last to show a job that has ended.
Listing List(Trial& t) {
  t.Enter("jobs");
  t.Printed();
  t.Enter("jobs");
  t.Expect(t.ShellInFront());
  const std::string output = t.Printed();
  return {WordsOf(output), PlainLines(output).size()};
}

void ListsJob(Trial& t) {
  const Listing none = List(t);
  t.Run(" &");
  t.Verify(List(t) != none, "`jobs` shows the job", "`jobs` prints the same as it did with no job");
}

void ListsState(Trial& t) {
  const Probe& job = t.RunAndSuspend();
  const Listing stopped = List(t);
  t.Control("bg", job);
  t.Expect(t.Running(job));
  t.Verify(List(t) != stopped, "`jobs` shows the change",
           "`jobs` prints the same for the job, stopped or running");
}

void ForgetsJob(Trial& t) {
  Probe& job = t.Run(" &");
  const Listing running = List(t);
  t.End(job);
  t.ExpectPrompt();
  const Listing ended = List(t);
  t.Verify(ended != running && !ended.words.contains(job.name), "`jobs` no longer shows the job",
           "`jobs` still shows " + job.name + ", the second time after its end");
}

void ReapsJob(Trial& t) {
  Probe& job = t.Run(" &");
  t.End(job);
  PrintedOverTwoPrompts(t);
  t.Expect(t.Reaped(job));
}

// Five, since each of the prompts that follow may reap one more by chance.
void ReapsJobsThatEndTogether(Trial& t) {
  Probe* const jobs[] = {&t.Run(" &"), &t.Run(" &"), &t.Run(" &"), &t.Run(" &"), &t.Run(" &")};
  t.SignalShell(SIGSTOP);
  for (Probe* const job : jobs) t.End(*job);
  t.SignalShell(SIGCONT);
  PrintedOverTwoPrompts(t);
  for (const Probe* const job : jobs) t.Expect(t.Reaped(*job));
}

constexpr Check kNoticesChecks[] = {
    {"notice-stop", Basis::kPosix, "stop", "The shell says that the foreground job has stopped.",
     "Otherwise the user takes the job for finished, and loses its work at logout.",
     "On WIFSTOPPED, print the job's number, its state and its command.", TellsOfStop},
    {"notice-done", Basis::kPosix, "background-prompt",
     "The shell says that a background job has ended.",
     "The user has no other way to learn that it is over, or that it failed.",
     "Before each prompt, call waitpid with WNOHANG, and print the jobs that have changed.",
     TellsOfEnd},
    {"notice-once", Basis::kPosix, "notice-done",
     "The end of a background job is reported only once.",
     "A job that has been reported is gone, and its number is free.",
     "Remove the job from the table when it is reported.", TellsOnce},
    {"notice-background-stop", Basis::kPosix, "background-read",
     "The shell says that a background job has stopped.",
     "The job is waiting for an answer, and the user believes it to be working.",
     "Pass WUNTRACED to the waitpid before the prompt as well.", TellsOfBackgroundStop},
    {"jobs-lists", Basis::kPosix, "jobs background-prompt", "`jobs` lists a background job.",
     "It is where the user finds the number for `fg`.",
     "Enter each job in the table as it is launched.", ListsJob},
    {"jobs-state", Basis::kPosix, "jobs bg bg-prompt",
     "`jobs` tells a stopped job from a running one.",
     "The user needs to know which jobs are getting anywhere.",
     "Record the stop from waitpid, and clear it when SIGCONT is sent.", ListsState},
    {"jobs-forgets", Basis::kPosix, "jobs jobs-lists",
     "`jobs` drops a job whose end has been reported.",
     "`fg` or `kill` on a stale entry may hit another process that has the same pid by now.",
     "Remove a job once all of its processes have been reaped and the user has been told.",
     ForgetsJob},
    {"reaps", Basis::kCustom, "background-prompt",
     "A background job that has ended leaves no zombie.",
     "Each zombie keeps a pid, and counts against the user's limit.",
     "Call waitpid(-1, &status, WNOHANG) before each prompt, or on SIGCHLD.", ReapsJob},
    {"reaps-together", Basis::kCustom, "reaps", "Background jobs that end at once leave no zombie.",
     "Signals are not counted: five deaths may bring one SIGCHLD.",
     "Call waitpid in a loop, until it finds nothing.", ReapsJobsThatEndTogether},
};

}  // namespace

const Area kNotices{"notices", kNoticesChecks};

}  // namespace gno::compare::shell_check

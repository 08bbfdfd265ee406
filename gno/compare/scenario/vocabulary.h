// The words of the scenario format, for its parser and its printer alike.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "gno/compare/scenario/scenario.h"

namespace gno::compare {

inline constexpr std::string_view kFormatName = "gno-scenario";
inline constexpr std::string_view kFormatVersion = "1";

template <typename T>
struct Word {
  T meaning;
  std::string_view text;
  std::string_view operands = {};  // As a usage line shows them. The parser follows this too.
};

inline constexpr Word<Action> kActionWords[] = {
    {Action::kFork, "fork", "NAME"},
    {Action::kExec, "exec"},
    {Action::kExit, "exit"},
    {Action::kWait, "wait", "PROCESS"},
    {Action::kOpen, "open", "[TERMINAL]"},
    {Action::kClose, "close", "[TERMINAL]"},
    {Action::kRead, "read", "[TERMINAL]"},
    {Action::kWrite, "write", "[TERMINAL]"},
    {Action::kTcsetattr, "tcsetattr", "[TERMINAL]"},
    {Action::kKill, "kill", "SIGNAL PROCESS"},
    {Action::kKillpg, "killpg", "SIGNAL PROCESS"},
    {Action::kIgnore, "ignore", "SIGNAL..."},
    {Action::kDefault, "default", "SIGNAL..."},
    {Action::kBlock, "block", "SIGNAL..."},
    {Action::kUnblock, "unblock", "SIGNAL..."},
    {Action::kDiscard, "discard", "SIGNAL..."},
    {Action::kForward, "forward", "SIGNAL..."},
    {Action::kTcnewpgrp, "tcnewpgrp", "[TERMINAL]"},
    {Action::kSettpgrp, "settpgrp", "[TERMINAL]"},
    {Action::kTctpgrp, "tctpgrp", "PROCESS [TERMINAL]"},
    {Action::kSetpgid, "setpgid", "PROCESS LEADER"},
    {Action::kTcgetpgrp, "tcgetpgrp", "[TERMINAL]"},
    {Action::kTcsetpgrp, "tcsetpgrp", "LEADER [TERMINAL]"},
    {Action::kSetsid, "setsid"},
    {Action::kTiocsctty, "tiocsctty", "[TERMINAL]"},
    {Action::kKey, "key", "KEY [TERMINAL]"},
    {Action::kType, "type", "[TERMINAL]"},
    {Action::kHangup, "hangup", "[TERMINAL]"},
    {Action::kTostop, "tostop", "[TERMINAL]"},
    {Action::kNoTostop, "-tostop", "[TERMINAL]"},
};

inline constexpr Word<Claim> kClaimWords[] = {
    {Claim::kResult, "result", "RESULT"},
    {Claim::kRunning, "running", "PROCESS..."},
    {Claim::kStopped, "stopped", "PROCESS... [by_SIGNAL]"},
    {Claim::kExited, "exited", "PROCESS..."},
    {Claim::kKilled, "killed", "PROCESS... [by_SIGNAL]"},
    {Claim::kForeground, "foreground", "PROCESS... [TERMINAL]"},
    {Claim::kBackground, "background", "PROCESS... [TERMINAL]"},
    {Claim::kTogether, "together", "PROCESS PROCESS..."},
    {Claim::kApart, "apart", "PROCESS PROCESS..."},
    {Claim::kUndivided, "undivided", "PROCESS PROCESS..."},
    {Claim::kOrphaned, "orphaned", "PROCESS..."},
    {Claim::kSupervised, "supervised", "PROCESS..."},
    {Claim::kGroups, "groups", "NUMBER"},
    {Claim::kCounts, "counts", "PROCESS|TERMINAL NUMBER NUMBER"},
};

// In the order of their numbers, which is the order of delivery.
inline constexpr Word<int> kSignalWords[] = {
    {SIGHUP, "HUP"},   {SIGINT, "INT"},   {SIGQUIT, "QUIT"}, {SIGKILL, "KILL"}, {SIGTERM, "TERM"},
    {SIGCONT, "CONT"}, {SIGSTOP, "STOP"}, {SIGTSTP, "TSTP"}, {SIGTTIN, "TTIN"}, {SIGTTOU, "TTOU"},
};

inline constexpr Word<int> kKeyWords[] = {{SIGINT, "^C"}, {SIGQUIT, "^\\"}, {SIGTSTP, "^Z"}};

inline constexpr Word<Outcome> kOutcomeWords[] = {
    {Outcome::kOk, "ok"},
    {Outcome::kStopped, "stopped"},
    {Outcome::kKilled, "killed"},
    {Outcome::kNotRun, "not-run"},
    {Outcome::kInput, "input"},
    {Outcome::kEndOfFile, "eof"},
    {Outcome::kReaped, "reaped"},
    {Outcome::kChildStopped, "child-stopped"},
    {Outcome::kNothing, "nothing"},
    {Outcome::kForeground, "foreground"},
    {Outcome::kBackground, "background"},
    {posix::Error{EACCES}, "EACCES"},
    {posix::Error{EBADF}, "EBADF"},
    {posix::Error{ECHILD}, "ECHILD"},
    {posix::Error{EEXIST}, "EEXIST"},
    {posix::Error{EIO}, "EIO"},
    {posix::Error{ENOENT}, "ENOENT"},
    {posix::Error{ENOSYS}, "ENOSYS"},
    {posix::Error{ENOTTY}, "ENOTTY"},
    {posix::Error{EPERM}, "EPERM"},
    {posix::Error{ESRCH}, "ESRCH"},
};

// Keywords and names alike are the same in either case.
bool SameWord(std::string_view a, std::string_view b);

// Null where there is no such word.
template <typename T, size_t kSize>
const Word<T>* FindWord(const Word<T> (&words)[kSize], std::string_view text) {
  const auto found = std::find_if(words, words + kSize,
                                  [&](const Word<T>& word) { return SameWord(word.text, text); });
  return found == words + kSize ? nullptr : found;
}

template <typename T, size_t kSize>
const Word<T>* WordFor(const Word<T> (&words)[kSize], T meaning) {
  const auto found = std::find_if(words, words + kSize,
                                  [&](const Word<T>& word) { return word.meaning == meaning; });
  return found == words + kSize ? nullptr : found;
}

std::string NameOfSignal(int signal);
std::string NameOf(Outcome outcome);

// Splits at spaces. Empty pieces are left out.
std::vector<std::string> SplitWords(std::string_view text);

// Where a step runs when its line does not say: a model's calls run only in that model.
RunnerSet NaturalRunners(Action action);

}  // namespace gno::compare

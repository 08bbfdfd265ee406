#include "gno/shell/command_line.h"

#include "posix/terminal.h"

namespace gno::shell {

const char kUsage[] = R"(usage: gnosh [OPTION...] [FILE [ARG...]]
       gnosh [OPTION...] -c COMMANDS [NAME [ARG...]]

A POSIX sh that does job control in either of two models.

  --model=gno    by tcnewpgrp, settpgrp and tctpgrp (the default)
  --model=posix  by setpgid and tcsetpgrp
  --trace        show each job-control call; at the prompt, `set -o trace`
  --norc         do not read $ENV or ~/.gnoshrc
  -l, --login    read /etc/profile and ~/.profile first
  -c             run COMMANDS
  -s             read commands from standard input, even with ARGs
  -i             be interactive, even without a terminal
  -m             do job control, even in a script
  -abCefhnuvx, -o NAME   as for `set`
  --help, --version

At the prompt, `help` lists the builtins. See also gnosh(1).
)";

namespace {

using Action = CommandLine::Action;

absl::Status ApplyLongOption(const std::string& word, CommandLine& line) {
  if (word == "--model=gno") {
    line.model = ModelKind::kBernstein;
  } else if (word == "--model=posix") {
    line.model = ModelKind::kPosix;
  } else if (word == "--model" || word.starts_with("--model=")) {
    return absl::InvalidArgumentError(word + ": the model must be gno or posix");
  } else if (word == "--trace") {
    line.options.trace = true;
  } else if (word == "--norc") {
    line.read_rc_file = false;
  } else if (word == "--login") {
    line.login = true;
  } else if (word == "--help") {
    line.action = Action::kShowHelp;
  } else if (word == "--version") {
    line.action = Action::kShowVersion;
  } else {
    return absl::InvalidArgumentError(word + ": no such option");
  }
  return absl::OkStatus();
}

}  // namespace

absl::StatusOr<CommandLine> ParseCommandLine(std::span<const std::string> words) {
  CommandLine line;
  line.shell_name = words.empty() ? "gnosh" : TakeWord(words);
  line.login = line.shell_name.starts_with('-');  // As login(1) starts a shell.
  std::vector<OptionChange> changes;
  std::string modes;  // Those of c, i, l and s that were given.
  for (;;) {
    for (OptionChange& change : TakeOptions(words)) {
      if (std::string_view("cils").find(change.letter) != std::string_view::npos) {
        if (change.direction == OptionChange::Direction::kOn) modes += change.letter;
      } else {
        changes.push_back(std::move(change));
      }
    }
    if (words.empty() || (words.front() != "-" && !words.front().starts_with("--"))) break;
    std::string word = TakeWord(words);
    if (word == "-" || word == "--") break;
    if (word == "--model" && !words.empty()) word += "=" + TakeWord(words);
    if (absl::Status applied = ApplyLongOption(word, line); !applied.ok()) return applied;
    if (line.action != Action::kRunStandardInput) return line;
  }

  const auto given = [&modes](char mode) { return modes.find(mode) != std::string::npos; };
  line.login = line.login || given('l');
  if (given('c')) {
    if (words.empty()) return absl::InvalidArgumentError("-c needs the commands to run");
    line.action = Action::kRunString;
    line.commands = TakeWord(words);
    if (!words.empty()) line.shell_name = TakeWord(words);
  } else if (!given('s') && !words.empty()) {
    line.action = Action::kRunFile;
    line.shell_name = line.commands = TakeWord(words);
  }
  line.arguments.assign(words.begin(), words.end());

  line.interactive = given('i') || (line.action == Action::kRunStandardInput &&
                                    posix::CheckTerminal(posix::kStdin).ok() &&
                                    posix::CheckTerminal(posix::kStderr).ok());
  line.options.monitor = line.interactive;
  for (const OptionChange& change : changes) {
    if (absl::Status applied = change.ApplyTo(line.options); !applied.ok()) return applied;
  }
  return line;
}

}  // namespace gno::shell

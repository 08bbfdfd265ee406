#include "gno/shell/prompt_loop.h"

#include <algorithm>
#include <new>

#include "gno/shell/editing/history.h"
#include "gno/shell/editing/line_reader.h"
#include "gno/shell/execution/expansion_host.h"
#include "gno/shell/execution/interpreter.h"
#include "gno/shell/execution/traps.h"
#include "gno/shell/prompt_hooks.h"
#include "gno/shell/syntax/parser.h"
#include "gno/shell/syntax/skimmer.h"
#include "posix/input.h"
#include "posix/terminal.h"

namespace gno::shell {
namespace {

using Reason = Unwinding::Reason;

// Not HISTFILE: inherited from another shell, that would name a file in another format.
std::string HistoryPath(const Variables& variables) {
  if (const auto path = variables.Get("GNOSH_HISTORY")) return std::string(*path);
  const std::string home(variables.Get("HOME").value_or(""));
  return home.empty() ? "" : home + "/.gnosh_history";
}

class Prompt final : public LineSource {
 public:
  explicit Prompt(Shell& shell)
      : shell_(shell), hooks_(shell), history_(HistoryPath(shell.variables)) {
    Warn(history_.Load());
    shell_.history = &history_;
  }
  ~Prompt() override { shell_.history = nullptr; }

  absl::StatusOr<std::string> ReadLine(LineKind kind) override {
    hooks_.AnswerContinue();  // Later, it would show the prompt again.
    const Line line = Reader().ReadLine(PromptText(kind));
    const bool typed_ahead = !hooks_.TakeWaited();
    switch (line.outcome) {
      case Line::kEntered:
        typed_ += line.text + "\n";
        if (shell_.options.verbose) Tell(Visible(line.text) + "\n");
        // A ^C that the reader never saw came before the line.
        if (typed_ahead) shell_.signals.TakeUnlessTrapped(SIGINT);
        return line.text + "\n";
      case Line::kEndOfInput:
        return "";
      case Line::kCancelled:
        // The reader has moved to a new row already.
        if (shell_.signals.TakeUnlessTrapped(SIGINT))
          shell_.last_status = kStatusSignalBase + SIGINT;
        break;
      case Line::kHungUp:
        if (!shell_.jobs.RegainTerminal()) HangUp();
        break;
      case Line::kFailed:
        shell_.last_status = shell_.Abort("cannot read a command: %s", line.error.Describe());
        shell_.unwinding = {Reason::kExit};
        break;
    }
    typed_.clear();
    return absl::CancelledError();
  }

  // The lines read since the last call make one entry.
  void RememberCommand() { history_.Add(std::exchange(typed_, {})); }
  void SaveHistory() { Warn(history_.Save()); }

 private:
  void Warn(const History::Warning& warning) const {
    if (warning) shell_.Complain("%s", *warning);
  }

  void HangUp() {
    shell_.last_status = kStatusSignalBase + SIGHUP;
    shell_.unwinding = {.reason = Reason::kExit, .fatal_signal = SIGHUP};
  }

  std::string PromptText(LineKind kind) {
    const std::string text(
        shell_.variables.Get(kind == LineKind::kFirst ? "PS1" : "PS2").value_or(""));
    return ExpandPrompt(shell_, text);
  }

  // Made anew when TERM or the keys change, or `exec` redirects the shell.
  LineReader& Reader() {
    const std::string_view type = shell_.variables.Get("TERM").value_or("");
    const KeyMap keys = shell_.options.vi ? KeyMap::kVi : KeyMap::kEmacs;
    if (std::exchange(shell_.redirected_for_good, false) || reader_ == nullptr ||
        type != options_.terminal_type || keys != options_.keys) {
      options_ = {.terminal_type = std::string(type), .keys = keys};
      reader_.reset();
      reader_ = MakeLineReader(options_, hooks_, history_);
    }
    return *reader_;
  }

  Shell& shell_;
  PromptHooks hooks_;
  History history_;
  ReaderOptions options_;
  std::unique_ptr<LineReader> reader_;
  std::string typed_;
};

// After a slip in a line typed alone, such as `if then`, the user will start again.
bool MoreWillFollow(const Parser::Failed& failed, const Skimmer& skimmer) {
  if (skimmer.complete() || failed.input_ended) return false;
  return failed.refused || skimmer.awaits_document() ||
         std::ranges::count(failed.lines, '\n') > 1 || !posix::CheckTerminal(posix::kStdin).ok() ||
         posix::QueuedInput(posix::kStdin).value_or(0) > 0;
}

// The lines after an error are no commands of their own: they may be a here-document's text, or
// meant to run only if some condition holds.
void SkipRestOfCommand(Shell& shell, Prompt& prompt, const Parser::Failed& failed) {
  Skimmer skimmer(&shell.aliases);
  skimmer.Feed(failed.lines);
  if (!MoreWillFollow(failed, skimmer)) return;
  shell.Complain("skipping the rest of this command; ^C ends it");
  while (!skimmer.complete()) {
    const std::string line = prompt.ReadLine(LineKind::kContinuation).value_or("");
    if (line.empty()) return;
    skimmer.Feed(line);
  }
}

void AnswerEndOfInput(Shell& shell) {
  // Only at a terminal can the user answer.
  const bool can_ask = posix::CheckTerminal(posix::kStdin).ok();
  if (can_ask && shell.options.ignoreeof) return shell.Complain("use `exit` to leave the shell");
  if (!can_ask || shell.ConfirmExit()) shell.unwinding = {Reason::kExit};
}

// Only where as much again is left.
void SetMemoryAside(Shell& shell) {
  constexpr std::size_t kSize = std::size_t{2} << 20;
  if (!shell.spare_memory.bytes().empty() || !posix::Mapping::Private(2 * kSize).ok()) return;
  if (auto spare = posix::Mapping::Private(kSize); spare.ok())
    shell.spare_memory = *std::move(spare);
}

void ReadAndRun(Shell& shell, Prompt& prompt, Parser& parser) {
  const absl::StatusOr<std::optional<CommandList>> commands = parser.Next();
  if (!commands.ok() && !absl::IsCancelled(commands.status())) {
    shell.last_status = shell.Abort(commands.status());
    SkipRestOfCommand(shell, prompt, parser.failed());
  }
  prompt.RememberCommand();
  if (!commands.ok()) return;
  if (!commands->has_value()) {
    AnswerEndOfInput(shell);
  } else if ((*commands)->items.empty()) {
    return;
  } else {
    shell.options.noexec = false;  // At a prompt there would be no way to turn it off.
    RunList(shell, **commands, {});
  }
  if (shell.exit_warning_lines > 0) --shell.exit_warning_lines;
}

}  // namespace

int RunPromptLoop(Shell& shell) {
  Prompt prompt(shell);
  Parser parser(prompt, {ParserOptions::Origin::kPrompt, &shell.aliases});
  shell.jobs.while_job_runs = shell.save_history = [&prompt] { prompt.SaveHistory(); };
  while (shell.unwinding.reason != Reason::kExit) {
    if (shell.unwinding.active()) parser.Reset();
    shell.Recover();
    SetMemoryAside(shell);
    Tell(shell.jobs.TakeNotices());
    try {
      ReadAndRun(shell, prompt, parser);
    } catch (const std::bad_alloc&) {
      shell.last_status = AbortForMemory(shell);
    }
    prompt.SaveHistory();
    ActOnSignals(shell);
  }
  shell.jobs.while_job_runs = shell.save_history = [] {};
  return shell.last_status;
}

}  // namespace gno::shell

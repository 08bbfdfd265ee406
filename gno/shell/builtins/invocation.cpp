#include "gno/shell/builtins/invocation.h"

#include <charconv>

#include "gno/shell/format.h"
#include "gno/shell/jobs/job_spec.h"
#include "posix/terminal.h"

namespace gno::shell {

std::optional<Invocation> ParseFlags(Shell& shell, Words words, std::string_view allowed) {
  Invocation invocation{"", words.subspan(1)};
  while (!invocation.operands.empty()) {
    const std::string& word = invocation.operands.front();
    if (word.size() < 2 || word[0] != '-') break;
    invocation.operands = invocation.operands.subspan(1);
    if (word == "--") break;
    for (std::size_t index = 1; index < word.size(); ++index) {
      const char flag = word[index];
      const std::size_t known = flag == ':' ? std::string_view::npos : allowed.find(flag);
      if (known == std::string_view::npos) {
        UsageError(shell, words, word + ": no such option");
        return std::nullopt;
      }
      invocation.flags += flag;
      if (!allowed.substr(known + 1).starts_with(':')) continue;
      const bool attached = index + 1 < word.size();
      if (!attached && invocation.operands.empty()) {
        UsageError(shell, words, word + " needs a value");
        return std::nullopt;
      }
      invocation.values[flag] = attached ? word.substr(index + 1) : TakeWord(invocation.operands);
      break;
    }
  }
  return invocation;
}

int UsageError(Shell& shell, Words words, std::string_view cause) {
  const Builtin& builtin = *FindBuiltin(words[0]);
  shell.Complain("%s: %s (usage: %s%s%s)", builtin.name, cause, builtin.name,
                 builtin.arguments.empty() ? "" : " ", builtin.arguments);
  if (builtin.special()) shell.unwinding = {Unwinding::Reason::kAbort};
  return kStatusError;
}

int BuiltinError(Shell& shell, Words words, const absl::Status& error) {
  shell.Complain("%s: %s", words[0], error.message());
  if (FindBuiltin(words[0])->special()) shell.unwinding = {Unwinding::Reason::kAbort};
  return kStatusError;
}

Words Operands(Words words) { return words.subspan(words.size() > 1 && words[1] == "--" ? 2 : 1); }

std::optional<int> ParseCount(std::string_view text) {
  int count = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), count);
  if (error != std::errc() || end != text.end() || text.starts_with('-')) return std::nullopt;
  return count;
}

int Print(Shell& shell, Words words, std::string_view text) {
  const std::string visible = Visible(text);
  const bool needed = visible != text && shell.captured_output == nullptr &&
                      posix::CheckTerminal(posix::kStdout).ok();
  return PrintExactly(shell, words, needed ? std::string_view(visible) : text);
}

int PrintExactly(Shell& shell, Words words, std::string_view text) {
  if (shell.captured_output != nullptr) {
    *shell.captured_output += text;
    return 0;
  }
  // A reader can keep the shell waiting for ever.
  const posix::Status written = posix::WriteAll(posix::kStdout, text, Signals::MustGiveUp);
  if (written.ok()) return 0;
  if (!Signals::MustGiveUp()) {
    shell.Complain("%s: cannot write: %s", words[0], written.error().Describe());
  }
  return 1;
}

Job* JobNamed(Shell& shell, Words words, std::string_view spec) {
  const absl::StatusOr<Job*> job = FindJob(shell.jobs.table(), spec);
  if (job.ok()) return *job;
  shell.Complain("%s: %s", words[0], job.status().message());
  return nullptr;
}

std::vector<std::string> WithPercentSigns(Words operands) {
  std::vector<std::string> specs;
  for (const std::string& word : operands)
    specs.push_back(word.starts_with('%') ? word : "%" + word);
  return specs;
}

std::vector<std::string> SpecsOrCurrent(Shell& shell, Words operands) {
  std::vector<std::string> specs(operands.begin(), operands.end());
  if (specs.empty()) specs.emplace_back("%+");
  shell.jobs.Reap();
  for (std::string& spec : specs) {
    const absl::StatusOr<Job*> job = FindJob(shell.jobs.table(), spec);
    if (job.ok()) spec = Formatted("%%%d", (*job)->number);
  }
  return specs;
}

}  // namespace gno::shell

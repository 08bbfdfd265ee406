#include "gno/shell/execution/command_search.h"
#include "gno/shell/execution/interpreter.h"
#include "gno/shell/execution/subshell.h"
#include "gno/shell/execution/traps.h"
#include "gno/shell/format.h"
#include "gno/shell/private_fd.h"
#include "gno/shell/syntax/words.h"

namespace gno::shell {
namespace {

// `set -e` does not apply to a compound command's own status: it saw the commands inside.
bool CanEndTheShell(const Pipeline& pipeline) {
  const auto& body = pipeline.commands.front().body;
  return !pipeline.negated &&
         (pipeline.commands.size() > 1 || std::holds_alternative<SimpleCommand>(body) ||
          std::holds_alternative<Subshell>(body));
}

int Conclude(Shell& shell, int status) {
  shell.last_status = status;
  const bool signalled = !Signals::Noted().empty() || !shell.signals.Trapped().empty();
  if (signalled && shell.captured_output == nullptr) ActOnSignals(shell);
  return shell.last_status;
}

int RunPlan(Shell& shell, LaunchPlan plan, std::string_view text) {
  plan.in_loop = shell.running_loops > 0;
  const absl::StatusOr<JobOutcome> outcome = shell.jobs.RunInForeground(std::move(plan), text);
  return outcome.ok() ? StatusOf(shell, *outcome) : shell.Abort(outcome.status());
}

// The job spec of `%1 &`, or "".
std::string_view LoneJobSpec(const Shell& shell, const AndOrList& list) {
  const auto* const simple = std::get_if<SimpleCommand>(&list.first.commands.front().body);
  if (simple == nullptr || simple->words.size() != 1) return "";
  const std::string_view word = PlainText(simple->words.front());
  return list.rest.empty() && list.first.commands.size() == 1 && NamesJob(shell, word) ? word : "";
}

}  // namespace

LaunchPlan PlanPipeline(Shell& shell, const Pipeline& pipeline, Context context) {
  LaunchPlan plan;
  plan.pipefail = shell.options.pipefail;
  plan.stages.reserve(pipeline.commands.size());
  for (const Command& command : pipeline.commands) {
    if (std::optional<Program> program = AsProgram(shell, command)) {
      plan.stages.emplace_back(*std::move(program));
    } else {
      plan.stages.emplace_back(InSubshell(shell, [&shell, &command, &pipeline, context] {
        return RunCommand(shell, command, context.Alone(), pipeline.text.view());
      }));
    }
  }
  return plan;
}

int RunPipeline(Shell& shell, const Pipeline& pipeline, Context context) {
  if (!(Signals::Noted() & shell.signals.Trapped()).empty() && shell.captured_output == nullptr) {
    RunDueTraps(shell);
    if (shell.unwinding.active()) return shell.last_status;
  }
  if (pipeline.negated) context = context.Tested();
  int status = pipeline.commands.size() == 1
                   ? RunCommand(shell, pipeline.commands.front(), context, pipeline.text.view())
                   : RunPlan(shell, PlanPipeline(shell, pipeline, context), pipeline.text.view());
  if (pipeline.negated && !shell.unwinding.active()) status = status == 0 ? 1 : 0;
  status = Conclude(shell, status);
  if (status != 0 && shell.options.errexit && !context.tested && !shell.unwinding.active() &&
      CanEndTheShell(pipeline)) {
    shell.unwinding = {Unwinding::Reason::kExit};
  }
  return status;
}

int StartInBackground(Shell& shell, const AndOrList& list, Context context) {
  shell.variables.line = list.first.line;
  if (const std::string_view spec = LoneJobSpec(shell, list); !spec.empty()) {
    const std::string words[] = {"bg", std::string(spec)};
    return Conclude(shell, RunBg(shell, words));
  }
  LaunchPlan plan;
  const Command& first = list.first.commands.front();
  const bool is_pipeline = list.rest.empty() && !list.first.negated;
  if (is_pipeline && list.first.commands.size() == 1 &&
      !std::holds_alternative<SimpleCommand>(first.body)) {
    plan.stages.emplace_back(InSubshell(
        shell, [&shell, &first, context] { return RunAsWholeSubshell(shell, first, context); }));
  } else if (is_pipeline) {
    plan = PlanPipeline(shell, list.first, context);
  } else {
    plan.stages.emplace_back(InSubshell(
        shell, [&shell, &list, context] { return RunAndOrList(shell, list, context.Alone()); }));
  }
  plan.placement = Placement::kBackground;
  if (!shell.jobs.enabled()) {
    // Without job control nothing would stop the job from taking the user's input.
    posix::Result<posix::UniqueFd> input = OpenPrivately("/dev/null", O_RDONLY);
    if (!input.ok()) {
      return Conclude(shell, shell.Abort("cannot open /dev/null: %s", input.error().Describe()));
    }
    plan.input = *std::move(input);
  }
  const absl::StatusOr<Job*> job =
      shell.jobs.Start(std::move(plan), list.text.view(), shell.jobs.DefaultGrouping());
  if (!job.ok()) return Conclude(shell, shell.Abort(job.status()));
  shell.last_background_pid = (*job)->processes.back().pid;
  if (shell.interactive()) {
    Tell(Formatted("[%d] %d\n", (*job)->number, shell.last_background_pid->value()));
  }
  shell.jobs.Reap();  // Or a loop of background jobs would fill the host with zombies.
  return Conclude(shell, 0);
}

int RunJob(Shell& shell, StageBody stage, std::string_view text) {
  LaunchPlan plan;
  plan.stages.push_back(std::move(stage));
  return RunPlan(shell, std::move(plan), text);
}

int StatusOf(Shell& shell, const JobOutcome& outcome) {
  // A loop that went on after ^Z would answer each press with another job.
  if (outcome.stopped && shell.running_loops > 0)
    shell.unwinding = {Unwinding::Reason::kLeaveLoops};
  return outcome.status;
}

}  // namespace gno::shell

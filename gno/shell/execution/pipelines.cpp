#include "gno/shell/execution/interpreter.h"
#include "gno/shell/execution/subshell.h"
#include "gno/shell/execution/traps.h"
#include "gno/shell/private_fd.h"

namespace gno::shell {
namespace {

std::vector<StageBody> StagesOf(Shell& shell, const Pipeline& pipeline, Context context) {
  const Context alone{.tested = context.tested, .last = true};
  std::vector<StageBody> stages;
  stages.reserve(pipeline.commands.size());
  for (const Command& command : pipeline.commands) {
    if (std::optional<Program> program = AsProgram(shell, command)) {
      stages.emplace_back(*std::move(program));
    } else {
      stages.emplace_back(InSubshell(shell, [&shell, &command, &pipeline, alone] {
        return RunCommand(shell, command, alone, pipeline.text.view());
      }));
    }
  }
  return stages;
}

// `set -e` does not apply to a compound command's own status: it saw the commands inside.
bool CanEndTheShell(const Pipeline& pipeline) {
  const auto& body = pipeline.commands.front().body;
  return !pipeline.negated &&
         (pipeline.commands.size() > 1 || std::holds_alternative<SimpleCommand>(body) ||
          std::holds_alternative<Subshell>(body));
}

int Conclude(Shell& shell, int status) {
  shell.last_status = status;
  ActOnSignals(shell);
  return shell.last_status;
}

}  // namespace

int RunPipeline(Shell& shell, const Pipeline& pipeline, Context context) {
  shell.line = pipeline.line;
  if (pipeline.negated) context = context.Tested();
  int status = pipeline.commands.size() == 1
                   ? RunCommand(shell, pipeline.commands.front(), context, pipeline.text.view())
                   : RunJob(shell, StagesOf(shell, pipeline, context), pipeline.text.view());
  if (pipeline.negated && !shell.unwinding.active()) status = status == 0 ? 1 : 0;
  status = Conclude(shell, status);
  if (status != 0 && shell.options.errexit && !context.tested && !shell.unwinding.active() &&
      CanEndTheShell(pipeline)) {
    shell.unwinding = {Unwinding::Reason::kExit};
  }
  return status;
}

int StartInBackground(Shell& shell, const AndOrList& list, Context context) {
  shell.line = list.first.line;
  LaunchPlan plan{.stages = {}, .placement = Placement::kBackground};
  if (list.rest.empty() && !list.first.negated) {
    plan.stages = StagesOf(shell, list.first, context);
  } else {
    const Context alone{.tested = context.tested, .last = true};
    plan.stages.emplace_back(
        InSubshell(shell, [&shell, &list, alone] { return RunAndOrList(shell, list, alone); }));
  }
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
    Tell(absl::StrFormat("[%d] %d\n", (*job)->number, shell.last_background_pid->value()));
  }
  shell.jobs.Reap();  // Or a loop of background jobs would fill the host with zombies.
  return Conclude(shell, 0);
}

int RunJob(Shell& shell, std::vector<StageBody> stages, std::string_view text) {
  const absl::StatusOr<JobOutcome> outcome = shell.jobs.RunInForeground(
      {.stages = std::move(stages), .in_loop = shell.loop_depth > 0}, text);
  return outcome.ok() ? StatusOf(shell, *outcome) : shell.Abort(outcome.status());
}

int StatusOf(Shell& shell, const JobOutcome& outcome) {
  // A loop that went on after ^Z would answer each press with another job.
  if (outcome.stopped && shell.loop_depth > 0) {
    shell.unwinding = {Unwinding::Reason::kBreak, shell.loop_depth};
  }
  return outcome.status;
}

}  // namespace gno::shell

#include "gno/shell/jobs/job_spec.h"

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/strip.h"

namespace gno::shell {
namespace {

absl::Status Refuse(absl::string_view spec, absl::string_view cause) {
  return absl::NotFoundError(absl::StrCat(spec, ": ", cause));
}

absl::StatusOr<Job*> FindByCommand(JobTable& table, absl::string_view spec) {
  absl::string_view text = spec.substr(1);
  const bool anywhere = absl::ConsumePrefix(&text, "?");
  Job* found = nullptr;
  for (auto& [number, job] : table.jobs()) {
    if (!(anywhere ? absl::StrContains(job.command, text) : absl::StartsWith(job.command, text))) {
      continue;
    }
    if (found != nullptr) return Refuse(spec, "ambiguous: more than one job matches");
    found = &job;
  }
  if (found == nullptr) return Refuse(spec, "no such job");
  return found;
}

}  // namespace

absl::StatusOr<Job*> FindJob(JobTable& table, std::string_view text) {
  const absl::string_view spec(text.data(), text.size());
  if (!absl::StartsWith(spec, "%")) return Refuse(spec, "no such job; a job spec starts with %");
  int number = 0;
  if (spec == "%" || spec == "%%" || spec == "%+") {
    const Job* const current = table.favourites().current;
    if (current == nullptr) return absl::NotFoundError("no current job");
    number = current->number;
  } else if (spec == "%-") {
    // With a single job, that one is the previous job too.
    const auto [current, previous] = table.favourites();
    if (current == nullptr) return absl::NotFoundError("no previous job");
    number = (previous != nullptr ? previous : current)->number;
  } else if (!absl::ascii_isdigit(static_cast<unsigned char>(spec[1])) ||
             !absl::SimpleAtoi(spec.substr(1), &number)) {
    return FindByCommand(table, spec);
  }
  const auto found = table.jobs().find(number);
  if (found == table.jobs().end()) return Refuse(spec, "no such job");
  return &found->second;
}

}  // namespace gno::shell

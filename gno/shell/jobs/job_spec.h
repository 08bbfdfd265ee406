// Job specs: %n, %% and %+, %-, %name and %?text.
#pragma once

#include <string_view>

#include "absl/status/statusor.h"
#include "gno/shell/jobs/job_table.h"

namespace gno::shell {

// The error's message names the spec and the cause.
absl::StatusOr<Job*> FindJob(JobTable& table, std::string_view spec);

}  // namespace gno::shell

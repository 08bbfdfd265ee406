// The stages of a build: preprocess, translate, compile, link.
#pragma once

#include <absl/status/status.h>

#include "compat/driver/options.h"

namespace gno::compat {

// kAborted means that the cause is on stderr already.
absl::Status Build(Options options);

// Prints "gno-cc: error: ..." unless the status is OK or kAborted.
void ReportFailure(const absl::Status& status);

}  // namespace gno::compat

// A host error as the user reads it.
#pragma once

#include "absl/status/status.h"
#include "absl/strings/str_cat.h"
#include "posix/result.h"

namespace gno::shell {

// "cannot fork: Resource temporarily unavailable".
inline absl::Status Failure(const char* step, posix::Error error) {
  return absl::UnavailableError(absl::StrCat(step, ": ", error.Describe()));
}

}  // namespace gno::shell

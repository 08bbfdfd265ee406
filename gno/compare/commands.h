// gno-compare's commands.
#pragma once

#include <string>

#include "absl/status/statusor.h"
#include "gno/compare/options.h"

namespace gno::compare {

struct Report {
  std::string text;
  bool passed = true;
};

absl::StatusOr<Report> Execute(const Options& options);

}  // namespace gno::compare

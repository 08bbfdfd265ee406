// gno-compare's command line.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "gno/compare/report/text_table.h"
#include "gno/compare/scenario/runner.h"

namespace gno::compare {

enum class Subcommand { kSummary, kList, kShow, kRun, kRaces, kAgree, kHelp, kVersion };
enum class Format { kText, kJson, kHtml, kSvg };

struct Options {
  Subcommand subcommand = Subcommand::kSummary;
  std::vector<std::string> operands;
  Format format = Format::kText;
  TextStyle style;
  RunnerSet runners = RunnerSet::All();
  std::vector<Naming> namings;  // One, or for `agree` both.
  uint64_t stages = 3;
  uint64_t count = 300;
  uint64_t seed = 1;
};

// What suits standard output.
TextStyle StyleOfOutput();

// The style suits standard output, unless --width says otherwise.
absl::StatusOr<Options> ParseOptions(int argc, char** argv);

std::string_view Usage();

}  // namespace gno::compare

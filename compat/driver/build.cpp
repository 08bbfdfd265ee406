#include "compat/driver/build.h"

#include <absl/strings/match.h>
#include <absl/strings/str_cat.h>
#include <absl/strings/str_format.h>
#include <absl/strings/str_split.h>

#include <algorithm>
#include <filesystem>
#include <set>

#include "compat/driver/compile.h"
#include "compat/driver/host.h"
#include "compat/driver/sources.h"

namespace gno::compat {
namespace {

namespace fs = std::filesystem;

class Builder {
 public:
  Builder(const Options& options, const Workshop& workshop, const Support& support)
      : options_(options), workshop_(workshop), support_(support) {}

  absl::Status Run() {
    // As cc does, go on after a bad file, to report on the rest.
    bool failed = false;
    for (const Input& input : options_.inputs) {
      const absl::Status status = Process(input);
      ReportFailure(status);
      failed = failed || !status.ok();
    }
    if (failed) return absl::AbortedError("a file failed");
    return options_.goal == Goal::kLink ? Link() : absl::OkStatus();
  }

 private:
  absl::Status Process(const Input& input) {
    const bool links = options_.goal == Goal::kLink;
    if (input.kind == Input::Kind::kGnoC) {
      const std::string scratch = absl::StrCat(workshop_.directory(), "/", ++files_);
      if (links)
        linker_inputs_.push_back(scratch + "/" + fs::path(input.text).stem().string() + ".o");
      return CompileGnoC(input.text, options_, support_, workshop_, scratch,
                         links ? Words{"-o", linker_inputs_.back()} : OutputOption());
    }
    if (links) {
      linker_inputs_.push_back(input.text);
    } else if (input.kind == Input::Kind::kOtherFile) {
      Words search = options_.host_search;
      for (const std::string& each : options_.include_directories) search.push_back("-I" + each);
      return workshop_.RunCompiler(Join({options_.common,
                                         options_.preprocessor,
                                         search,
                                         {GoalFlag(options_.goal), input.text},
                                         OutputOption()}));
    }
    return absl::OkStatus();
  }

  // Programs keep addresses in a LongWord, so theirs must fit 32 bits: see low_memory.cpp.
  [[nodiscard]] Words LowAddresses() const {
    const bool is_ruled_out = std::ranges::any_of(options_.common, [](const std::string& word) {
      return word == "-shared" || word == "-pie" || word == "-static-pie" ||
             word.starts_with("-fsanitize");
    });
    return is_ruled_out ? Words{} : Words{"-no-pie", "-Wl,--wrap=main"};
  }

  absl::Status Link() const {
    // Symbols are bound at once, since a forked child may be killed in the middle of binding one.
    const Words runtime =
        Join({LowAddresses(),
              {"-Wl,-u,gnocc_start", "-Wl,-z,now", support_.runtime, "-Wl,--as-needed"},
              absl::StrSplit(GNO_CC_HOST_LIBRARIES, ' ')});
    const bool is_partial = Has(options_.common, "-r");
    // With main wrapped, nothing would ask for it until the runtime had been read.
    const Words main = is_partial || LowAddresses().empty() ? Words{} : Words{"-Wl,-u,main"};
    std::string messages;
    absl::Status status =
        workshop_.RunCompiler(Join({options_.common, main, linker_inputs_, OutputOption(),
                                    is_partial ? Words{} : runtime}),
                              &messages);
    absl::FPrintF(stderr, "%s", messages);
    if (!status.ok()) ExplainMissingTools(messages);
    return status;
  }

  // Only now is it certain that the program does not define them.
  void ExplainMissingTools(const std::string& messages) const {
    std::set<std::string> named;
    for (const absl::string_view line : absl::StrSplit(messages, '\n')) {
      const Words words = absl::StrSplit(line, absl::ByAnyChar(" `'"), absl::SkipEmpty());
      if (absl::StrContains(line, "undefined")) named.insert(words.back());
    }
    for (const std::string& name : named) {
      if (const std::optional<std::string> header = support_.toolbox.HeaderOf(name)) {
        absl::FPrintF(
            stderr,
            "gno-cc: note: '%s' is the name of an Apple IIgs Toolbox or GS/OS call in <%s>\n", name,
            *header);
      }
    }
  }

  Words OutputOption() const { return options_.output ? Words{"-o", *options_.output} : Words{}; }

  const Options& options_;
  const Workshop& workshop_;
  const Support& support_;
  Words linker_inputs_;
  int files_ = 0;
};

bool IsFile(const Input& input) { return input.kind != Input::Kind::kLinkerOption; }

// The compiler sees only our copies, so it cannot make these checks itself.
absl::Status CheckOutput(const Options& options) {
  if (!options.output) return absl::OkStatus();
  if (options.goal != Goal::kLink && std::ranges::count_if(options.inputs, IsFile) > 1) {
    return absl::InvalidArgumentError(
        "-o cannot name one output for several files with -c, -S or -E");
  }
  for (const Input& input : options.inputs) {
    std::error_code absent;
    if (IsFile(input) && fs::is_regular_file(input.text, absent) &&
        fs::equivalent(input.text, *options.output, absent)) {
      return absl::InvalidArgumentError(absl::StrCat("-o would overwrite the input ", input.text));
    }
  }
  return absl::OkStatus();
}

}  // namespace

absl::Status Build(Options options) {
  if (absl::Status status = CheckOutput(options); !status.ok()) return status;
  // Before the workshop holds back ^C, since it may be typed.
  if (std::ranges::count(options.inputs, "-", &Input::text) > 0) {
    absl::StatusOr<std::string> typed = ReadWholeFile("-", kLargestSourceMebibytes);
    if (!typed.ok()) return typed.status();
    options.standard_input = *std::move(typed);
  }
  const Workshop workshop;
  if (!workshop.status().ok()) return workshop.status();
  if (std::ranges::none_of(options.inputs, IsFile)) {
    if (options.common.empty()) return absl::InvalidArgumentError("no input files");
    return workshop.RunCompiler(options.common);  // A question, such as -dumpmachine.
  }
  const absl::StatusOr<Support> support = FindSupport();
  return support.ok() ? Builder(options, workshop, *support).Run() : support.status();
}

void ReportFailure(const absl::Status& status) {
  if (status.ok() || absl::IsAborted(status)) return;
  absl::FPrintF(stderr, "gno-cc: error: %s\n", status.message());
}

}  // namespace gno::compat

#include "compat/driver/build.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_format.h>
#include <absl/strings/str_split.h>

#include <algorithm>
#include <filesystem>

#include "compat/driver/host.h"
#include "compat/driver/includes.h"

namespace gno::compat {
namespace {

namespace fs = std::filesystem;

// The C of the time. The user's own options come later, and so override these.
Words Dialect() {
  return {"-std=gnu99",
          "-fgnu89-inline",
          "-funsigned-char",  // As in ORCA/C.
          "-fcommon",         // A header may define a variable for several files.
          "-fno-builtin",     // The program may have a `puts` or `index` of its own.
          "-fno-strict-aliasing",
          "-fwrapv",
          "-fPIC",
          "-Wno-unknown-pragmas",
          "-Wno-implicit-int",
          "-Wno-implicit-function-declaration",
          "-Wno-return-type",
          "-Wno-incompatible-pointer-types",
          "-Wno-pointer-sign",
          "-Wno-endif-labels",
          "-Wno-error=int-conversion"};
}

Words Join(std::initializer_list<Words> parts) {
  Words joined;
  for (const Words& part : parts) joined.insert(joined.end(), part.begin(), part.end());
  return joined;
}

bool Has(const Words& words, std::string_view word) {
  return std::ranges::find(words, word) != words.end();
}

class Builder {
 public:
  Builder(const Options& options, const Workshop& workshop, const std::string& support)
      : options_(options), workshop_(workshop), support_(support), include_(support + "/include") {}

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
    if (input.kind == Input::Kind::kGnoC) return CompileGnoC(input.text);
    if (options_.goal == Goal::kLink) {
      linker_inputs_.push_back(input.text);
    } else if (input.kind == Input::Kind::kOtherFile) {
      return workshop_.RunCompiler(
          Join({options_.common, options_.preprocessor, {GoalFlag(), input.text}, OutputOption()}));
    }
    return absl::OkStatus();
  }

  absl::Status CompileGnoC(const std::string& source) {
    const std::string scratch = absl::StrCat(workshop_.directory(), "/", ++files_);
    const std::string stem = fs::path(source).stem();
    const std::string preprocessed = absl::StrCat(scratch, "/", stem, ".i");
    if (absl::Status status = WriteWholeFile(preprocessed, ""); !status.ok()) return status;
    if (absl::Status status = Preprocess(source, scratch + "/aliases", preprocessed);
        !status.ok() || options_.goal == Goal::kPreprocess) {
      return status;
    }

    const absl::StatusOr<std::string> text = ReadWholeFile(preprocessed);
    if (!text.ok()) return text.status();
    const Translation translation = Translate(*text, options_.descriptors);
    if (absl::Status status = Report(translation.diagnostics); !status.ok()) return status;
    if (absl::Status status = WriteWholeFile(preprocessed, translation.text); !status.ok()) {
      return status;
    }

    Words output = OutputOption();
    if (options_.goal == Goal::kLink) {
      linker_inputs_.push_back(absl::StrCat(scratch, "/", stem, ".o"));
      output = {"-o", linker_inputs_.back()};
    }
    absl::Status status = workshop_.RunCompiler(
        Join({Dialect(), options_.common, {GoalFlag(), preprocessed}, output}));
    if (!status.ok() && translation.toolbox_header) {
      absl::FPrintF(stderr,
                    "gno-cc: note: %s includes <%s>, which is empty here: this host has neither "
                    "GS/OS nor the Apple IIgs Toolbox\n",
                    source, *translation.toolbox_header);
    }
    return status;
  }

  absl::Status Preprocess(const std::string& source, const std::string& aliases,
                          const std::string& result) const {
    if (absl::Status status = WriteIncludeAliases(source, options_.include_directories, aliases);
        !status.ok()) {
      return status;
    }
    // Without glibc's inline functions, hiding one of its names breaks nothing else in its headers.
    const Words gno = {"-D__GNO__=1",
                       "-D__ORCAC__=1",
                       "-Uunix",
                       "-Ulinux",
                       "-D__NO_INLINE__=1",
                       "-include",
                       include_ + "/gno-cc/prelude.h"};
    const Words search = {"-I", aliases, "-isystem", include_, "-isystem", include_ + "/toolbox"};
    const Words arguments = Join({Dialect(),
                                  gno,
                                  options_.common,
                                  options_.preprocessor,
                                  search,
                                  {"-U_FORTIFY_SOURCE", "-E", "-x", "c", source}});
    if (options_.goal == Goal::kPreprocess) {
      return workshop_.RunCompiler(Join({arguments, OutputOption()}));
    }

    const Words& asked = options_.preprocessor;
    if (!Has(asked, "-MD") && !Has(asked, "-MMD")) {
      return workshop_.RunCompiler(Join({arguments, {"-o", result}}));
    }
    // Left alone, the compiler would name the rule and its file after our scratch file.
    fs::path target = options_.output.value_or(fs::path(source).stem().string() + ".o");
    const Words rule = Has(asked, "-MT") || Has(asked, "-MQ") ? Words{} : Words{"-MQ", target};
    const auto named = std::ranges::find(asked, "-MF");
    const std::string file =
        named != asked.end() ? named[1] : target.replace_extension("d").string();
    const absl::Status status =
        workshop_.RunCompiler(Join({arguments, rule, {"-MF", file, "-o", result}}));
    return status.ok() ? DropAliases(file, aliases) : status;
  }

  // The aliases are about to vanish, and make would miss them.
  static absl::Status DropAliases(const std::string& dependency_file, const std::string& aliases) {
    if (std::error_code ignored; !fs::exists(aliases, ignored)) return absl::OkStatus();
    absl::StatusOr<std::string> rules = ReadWholeFile(dependency_file);
    if (!rules.ok()) return rules.status();
    for (size_t at = rules->find(aliases); at != std::string::npos; at = rules->find(aliases, at)) {
      rules->erase(at, rules->find_first_of(" \n", at + aliases.size()) - at);
    }
    return WriteWholeFile(dependency_file, *rules);
  }

  absl::Status Report(const std::vector<Diagnostic>& diagnostics) const {
    absl::Status status;
    for (const Diagnostic& each : diagnostics) {
      if (each.severity == Severity::kWarning && Has(options_.common, "-w")) continue;
      const bool is_error = each.severity == Severity::kError;
      absl::FPrintF(stderr, "%s:%d: %s: %s\n", each.file, each.line, is_error ? "error" : "warning",
                    each.message);
      if (is_error) status = absl::AbortedError("it needs an Apple IIgs");
    }
    return status;
  }

  absl::Status Link() const {
    // Symbols are bound at once, since a forked child may be killed in the middle of binding one.
    const Words runtime = {"-Wl,-u,gnocc_start", "-Wl,-z,now", support_ + "/libgnocc.a",
                           "-Wl,--as-needed"};
    const Words libraries = absl::StrSplit(GNO_CC_HOST_LIBRARIES, ' ');
    const bool is_partial = Has(options_.common, "-r");
    return workshop_.RunCompiler(Join({options_.common, linker_inputs_, OutputOption(),
                                       is_partial ? Words{} : Join({runtime, libraries})}));
  }

  std::string GoalFlag() const {
    if (options_.goal == Goal::kAssembly) return "-S";
    if (options_.goal == Goal::kCheck) return "-fsyntax-only";
    return options_.goal == Goal::kPreprocess ? "-E" : "-c";
  }

  Words OutputOption() const { return options_.output ? Words{"-o", *options_.output} : Words{}; }

  const Options& options_;
  const Workshop& workshop_;
  std::string support_;
  std::string include_;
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

absl::Status Build(const Options& options) {
  if (absl::Status status = CheckOutput(options); !status.ok()) return status;
  const Workshop workshop;
  if (!workshop.status().ok()) return workshop.status();
  if (std::ranges::none_of(options.inputs, IsFile)) {
    if (options.common.empty()) return absl::InvalidArgumentError("no input files");
    return workshop.RunCompiler(options.common);  // A question, such as -dumpmachine.
  }
  const absl::StatusOr<std::string> support = FindSupportDirectory();
  return support.ok() ? Builder(options, workshop, *support).Run() : support.status();
}

void ReportFailure(const absl::Status& status) {
  if (status.ok() || absl::IsAborted(status)) return;
  absl::FPrintF(stderr, "gno-cc: error: %s\n", status.message());
}

}  // namespace gno::compat

#include "compat/driver/compile.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_format.h>
#include <absl/strings/str_join.h>
#include <absl/strings/str_replace.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>

#include "compat/driver/staging.h"

namespace gno::compat {
namespace {

namespace fs = std::filesystem;

constexpr size_t kLargestPreprocessedMebibytes = 16;

// The same renamings, for text in which paths are spelled in some way.
Renamings Spelled(Renamings renamings, std::string (*spell)(const std::string&)) {
  for (auto& [from, to] : renamings) {
    from = spell(from);
    to = spell(to);
  }
  return renamings;
}

std::string ForMake(const std::string& path) {
  return absl::StrReplaceAll(path, {{" ", "\\ "}, {"#", "\\#"}, {"$", "$$"}});
}

class Compilation {
 public:
  Compilation(const std::string& source, const Options& options, const Support& support,
              const Workshop& workshop, const std::string& scratch)
      : source_(source),
        options_(options),
        support_(support),
        workshop_(workshop),
        scratch_(scratch),
        preprocessed_(scratch + "/" + fs::path(source).stem().string() + ".i") {}

  absl::Status Run(const Words& output) {
    if (absl::Status status = Prepare(); !status.ok()) return status;
    const absl::StatusOr<std::string> text = Preprocess();
    if (!text.ok()) return text.status();
    if (options_.goal == Goal::kPreprocess) return Deliver(*text);

    const Translation translation = Translate(*text, options_.settings, support_.toolbox);
    absl::Status status = Report(translation.diagnostics);
    if (status.ok()) status = WriteWholeFile(preprocessed_, translation.text);
    if (!status.ok()) return status;
    status = RunCompiler(Join({Dialect(),
                               Leniency(compiler_),
                               options_.common,
                               {GoalFlag(options_.goal), preprocessed_},
                               output}));
    if (!status.ok() && !translation.empty_headers.empty()) {
      absl::FPrintF(stderr,
                    "gno-cc: note: %s includes <%s>, empty here: this host does not have that part "
                    "of the Apple IIgs Toolbox\n",
                    source_, absl::StrJoin(translation.empty_headers, ">, <"));
    }
    return status;
  }

 private:
  // Without glibc's inline functions, hiding one of its names breaks nothing else in its headers.
  [[nodiscard]] Words GnoEnvironment() const {
    return Join({Dialect(),
                 {"-D__GNO__=1", "-D__ORCAC__=1", "-D__GNO_CC__=1", "-Uunix", "-Ulinux",
                  "-D__NO_INLINE__=1"},
                 options_.common,
                 {"-U_FORTIFY_SOURCE"}});
  }

  [[nodiscard]] Words SystemDirectories() const {
    return {"-isystem", support_.headers + "/guards", "-isystem", support_.headers,
            "-isystem", support_.headers + "/toolbox"};
  }

  // A debugger needs the listings for as long as the program exists.
  [[nodiscard]] std::string ListingsDirectory() const {
    std::error_code ignored;
    const fs::path output = fs::absolute(options_.output.value_or("a.out"), ignored);
    const bool is_kept = options_.debugs && options_.goal < Goal::kCheck &&
                         !fs::is_other(output, ignored) &&
                         access(output.parent_path().c_str(), W_OK) == 0;
    return (is_kept ? output.parent_path().lexically_normal() / ".gno-cc"
                    : fs::path(scratch_) / "listings")
        .string();
  }

  absl::Status Prepare() {
    const absl::StatusOr<Sources> sources = ReadSources(source_, options_);
    if (!sources.ok()) return sources.status();
    Words arguments = Join({GnoEnvironment(), options_.host_search, SystemDirectories()});
    std::erase_if(arguments, [](const std::string& word) {
      return word.starts_with("-d") || word == "-P" || word == "-v";
    });
    absl::StatusOr<Probe> probe =
        ProbeHost(workshop_, arguments, support_.headers, support_.gno_macros, *sources);
    if (!probe.ok()) return probe.status();
    for (const std::string& name : options_.defined_macros) probe->foreign_macros.erase(name);
    compiler_ = probe->compiler;

    absl::StatusOr<Staging> staging =
        Stage(*sources, *probe, scratch_ + "/copies", ListingsDirectory());
    if (!staging.ok()) return staging.status();
    staging_ = *std::move(staging);
    return absl::OkStatus();
  }

  // Left alone, the compiler would name the rule and its file after our scratch file.
  [[nodiscard]] Words DependencyOptions() const {
    const Words& asked = options_.preprocessor;
    if (!Has(asked, "-MD") && !Has(asked, "-MMD")) return {};
    fs::path target = options_.output.value_or(fs::path(source_).stem().string() + ".o");
    const Words rule = Has(asked, "-MT") || Has(asked, "-MQ") ? Words{} : Words{"-MQ", target};
    return Has(asked, "-MF") ? rule : Join({rule, {"-MF", target.replace_extension("d")}});
  }

  // Our copies are about to vanish, and make would miss them.
  absl::Status NameOriginalsIn(const std::string& dependency_file) const {
    if (std::error_code ignored; !fs::is_regular_file(dependency_file, ignored))
      return absl::OkStatus();
    const absl::StatusOr<std::string> rules = ReadWholeFile(dependency_file);
    if (!rules.ok()) return rules.status();
    return WriteWholeFile(
        dependency_file,
        absl::StrReplaceAll(*rules, Spelled(staging_.copies_to_originals, ForMake)));
  }

  absl::StatusOr<std::string> Preprocess() const {
    // Our copies name their headers in full. These serve an #include that is written with a macro.
    Words search = {"-iquote", "." / fs::path(source_).parent_path()};
    for (const std::string& directory : options_.include_directories) {
      search.insert(search.end(), {"-iquote", directory, "-idirafter", directory});
    }
    for (const auto& [listing, original] : staging_.listings_to_originals) {
      search.push_back(absl::StrCat("-fmacro-prefix-map=", listing, "=", original));
    }
    const Words arguments = Join({GnoEnvironment(),
                                  {"-include", support_.headers + "/gno-cc/prelude.h"},
                                  options_.preprocessor,
                                  DependencyOptions(),
                                  options_.host_search,
                                  search,
                                  SystemDirectories(),
                                  {"-E", "-x", "c", staging_.main_copy, "-o", preprocessed_}});
    absl::Status status = WriteWholeFile(preprocessed_, "");
    if (status.ok()) status = RunCompiler(arguments);
    const auto named = std::ranges::find(arguments, "-MF");
    if (named != arguments.end()) status.Update(NameOriginalsIn(named[1]));
    if (!status.ok()) return status;

    const absl::StatusOr<std::string> text =
        ReadWholeFile(preprocessed_, kLargestPreprocessedMebibytes);
    if (absl::IsOutOfRange(text.status())) {
      return absl::OutOfRangeError(absl::StrFormat(
          "%s: with its headers and macros, this is more than gno-cc's limit of %d MiB", source_,
          kLargestPreprocessedMebibytes));
    }
    if (!text.ok()) return text.status();
    const bool is_for_make = Has(options_.preprocessor, "-M") || Has(options_.preprocessor, "-MM");
    return absl::StrReplaceAll(*text, is_for_make ? Spelled(staging_.copies_to_originals, ForMake)
                                                  : Spelled(staging_.copies_to_listings, Escaped));
  }

  // The result of -E.
  absl::Status Deliver(const std::string& text) const {
    return WriteWholeFile(
        options_.output.value_or("-"),
        absl::StrReplaceAll(text, Spelled(staging_.listings_to_originals, Escaped)));
  }

  absl::Status RunCompiler(const Words& arguments) const {
    if (staging_.listings_to_originals.empty()) return workshop_.RunCompiler(arguments);
    std::string messages;
    absl::Status status = workshop_.RunCompiler(arguments, &messages);
    absl::FPrintF(stderr, "%s", absl::StrReplaceAll(messages, staging_.listings_to_originals));
    return status;
  }

  absl::Status Report(const std::vector<Diagnostic>& diagnostics) const {
    absl::Status status;
    for (const Diagnostic& each : diagnostics) {
      if (each.severity == Severity::kWarning && Has(options_.common, "-w")) continue;
      const bool is_error = each.severity == Severity::kError;
      absl::FPrintF(stderr, "%s:%d: %s: %s\n",
                    absl::StrReplaceAll(each.file, staging_.listings_to_originals), each.line,
                    is_error ? "error" : "warning", each.message);
      if (is_error) status = absl::AbortedError("it was refused");
    }
    return status;
  }

  const std::string& source_;
  const Options& options_;
  const Support& support_;
  const Workshop& workshop_;
  const std::string& scratch_;
  std::string preprocessed_;
  Compiler compiler_;
  Staging staging_;
};

}  // namespace

absl::Status CompileGnoC(const std::string& source, const Options& options, const Support& support,
                         const Workshop& workshop, const std::string& scratch,
                         const Words& output) {
  return Compilation(source, options, support, workshop, scratch).Run(output);
}

}  // namespace gno::compat

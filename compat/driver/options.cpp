#include "compat/driver/options.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_cat.h>

#include <algorithm>
#include <array>
#include <string_view>

namespace gno::compat {
namespace {

using Prefixes = std::initializer_list<std::string_view>;

// These take a value, joined or as the next argument.
const Prefixes kPreprocessorOptions = {"-I",       "-D",      "-U",         "-MF",
                                       "-MT",      "-MQ",     "-include",   "-imacros",
                                       "-isystem", "-iquote", "-idirafter", "-Xpreprocessor"};
const Prefixes kLinkerOptions = {"-l", "-L", "-Xlinker", "-z", "-T"};
const Prefixes kOtherOptions = {"-o", "-x", "-Xassembler", "--param", "-B", "-target"};

std::string_view PrefixOf(std::string_view argument, Prefixes prefixes) {
  const auto* const found = std::ranges::find_if(
      prefixes, [&](std::string_view prefix) { return argument.starts_with(prefix); });
  return found == prefixes.end() ? "" : *found;
}

std::optional<Goal> GoalOf(std::string_view argument) {
  if (argument == "-c") return Goal::kObject;
  if (argument == "-S") return Goal::kAssembly;
  if (argument == "-fsyntax-only") return Goal::kCheck;
  if (argument == "-E" || argument == "-M" || argument == "-MM") return Goal::kPreprocess;
  if (argument == "--version") return Goal::kVersion;
  if (argument == "--help") return Goal::kHelp;
  return std::nullopt;
}

// GNO's makefiles name a library by its path, such as -l/usr/lib/libtermcap.204.
std::string_view LibraryName(std::string_view name) {
  constexpr std::string_view kBeforeName = "/lib";
  const size_t start = name.rfind(kBeforeName);
  if (!name.starts_with('/') || start == name.npos) return name;
  name.remove_prefix(start + kBeforeName.size());
  return name.substr(0, name.find('.'));
}

bool IsInRuntime(std::string_view library) {
  constexpr std::array kLibraries = {"gno",      "contrib", "saneglue", "netdb",
                                     "lenviron", "util",    "termcap"};
  return std::ranges::find(kLibraries, library) != kLibraries.end();
}

class Parser {
 public:
  explicit Parser(std::span<const std::string> arguments) : rest_(arguments) {}

  absl::StatusOr<Options> Run() && {
    while (!rest_.empty()) {
      if (const absl::Status status = Read(Take()); !status.ok()) return status;
    }
    return std::move(options_);
  }

 private:
  const std::string& Take() {
    const std::string& argument = rest_.front();
    rest_ = rest_.subspan(1);
    return argument;
  }

  absl::Status Read(const std::string& argument) {
    if (argument == "-" || !argument.starts_with('-')) return ReadFile(argument);
    if (argument.starts_with("--descriptors")) return ReadDescriptors(argument);
    if (argument.starts_with("--line-ends")) return ReadLineEnds(argument);
    for (const Prefixes prefixes : {kPreprocessorOptions, kLinkerOptions, kOtherOptions}) {
      const std::string name(PrefixOf(argument, prefixes));
      if (name.empty()) continue;
      if (name == argument && rest_.empty()) {
        return absl::InvalidArgumentError(absl::StrCat("missing value after '", name, "'"));
      }
      const size_t value_start = name.size() + (argument.starts_with("--param=") ? 1 : 0);
      return ReadValue(name, name == argument ? Take() : argument.substr(value_start));
    }
    ReadFlag(argument);
    return absl::OkStatus();
  }

  void ReadFlag(const std::string& flag) {
    const std::optional<Goal> goal = GoalOf(flag);
    if (goal) options_.goal = std::max(options_.goal, *goal);
    if (flag.starts_with("-g")) options_.debugs = flag != "-g0";
    if (flag.starts_with("-f") && flag.ends_with("signed-char")) {
      options_.settings.char_is_signed = flag == "-fsigned-char" || flag == "-fno-unsigned-char";
    }
    if (flag.starts_with("-M") || flag.starts_with("-Wp,")) {
      options_.preprocessor.push_back(flag);
    } else if (flag.starts_with("-Wl,")) {
      options_.inputs.push_back({Input::Kind::kLinkerOption, flag});
    } else if (!goal) {
      options_.common.push_back(flag);
    }
  }

  absl::Status ReadValue(const std::string& name, const std::string& value) {
    if (name == "-o") {
      options_.output = value;
    } else if (name == "-x") {
      if (value != "c" && value != "none") {
        return absl::InvalidArgumentError(absl::StrCat("-x ", value, ": only C is accepted"));
      }
      language_ = value;
    } else if (name == "-l") {
      const std::string library(LibraryName(value));
      if (!IsInRuntime(library)) AddLinkerOption(name + library);
    } else if (!PrefixOf(name, kLinkerOptions).empty()) {
      AddLinkerOption(name);
      AddLinkerOption(value);
    } else if ((name == "-I" || name == "-iquote") && !IsHostDirectory(value)) {
      options_.include_directories.push_back(value);
    } else if (name == "-I" || name == "-iquote" || name == "-isystem" || name == "-idirafter") {
      options_.host_search.insert(options_.host_search.end(),
                                  {name == "-iquote" ? "-I" : name, value});
    } else {
      Words& stage =
          PrefixOf(name, kPreprocessorOptions).empty() ? options_.common : options_.preprocessor;
      stage.insert(stage.end(), {name, value});
      if (name == "-D")
        options_.defined_macros.push_back(value.substr(0, value.find_first_of("=(")));
    }
    return absl::OkStatus();
  }

  void AddLinkerOption(const std::string& word) {
    options_.inputs.push_back({Input::Kind::kLinkerOption, word});
  }

  absl::Status ReadDescriptors(const std::string& argument) {
    if (argument == "--descriptors=gno") {
      options_.settings.descriptors = DescriptorNumbers::kGno;
    } else if (argument == "--descriptors=host") {
      options_.settings.descriptors = DescriptorNumbers::kHost;
    } else {
      return absl::InvalidArgumentError(
          absl::StrCat("'", argument, "': write --descriptors=gno or --descriptors=host"));
    }
    return absl::OkStatus();
  }

  absl::Status ReadLineEnds(const std::string& argument) {
    if (argument != "--line-ends=exact") {
      return absl::InvalidArgumentError(absl::StrCat("'", argument, "': write --line-ends=exact"));
    }
    options_.settings.line_ends = LineEnds::kExact;
    return absl::OkStatus();
  }

  absl::Status ReadFile(const std::string& path) {
    // GS/OS ignores case, and its disks often give MAIN.C.
    const std::string lower = absl::AsciiStrToLower(path);
    if (lower.ends_with(".asm") || lower.ends_with(".mac")) return AssemblyError(path);
    if (lower.ends_with(".rez")) {
      return absl::InvalidArgumentError(
          absl::StrCat(path, ": a resource fork needs the Apple IIgs Toolbox; leave it out"));
    }
    const bool is_c =
        language_ == "c" || path == "-" || lower.ends_with(".c") || lower.ends_with(".cc");
    options_.inputs.push_back({is_c ? Input::Kind::kGnoC : Input::Kind::kOtherFile, path});
    return absl::OkStatus();
  }

  std::span<const std::string> rest_;
  Options options_;
  std::string language_ = "none";
};

}  // namespace

Words Join(std::initializer_list<Words> parts) {
  Words joined;
  for (const Words& part : parts) joined.insert(joined.end(), part.begin(), part.end());
  return joined;
}

bool Has(const Words& words, std::string_view word) {
  return std::ranges::find(words, word) != words.end();
}

std::string GoalFlag(Goal goal) {
  if (goal == Goal::kAssembly) return "-S";
  if (goal == Goal::kCheck) return "-fsyntax-only";
  return goal == Goal::kPreprocess ? "-E" : "-c";
}

bool IsHostDirectory(const std::string& directory) {
  return directory.starts_with("/usr/include") || directory.starts_with("/usr/local/include") ||
         directory.starts_with("/usr/lib/");
}

absl::Status AssemblyError(const std::string& path) {
  return absl::InvalidArgumentError(
      absl::StrCat(path, ": 65816 assembly cannot run on this host; rewrite it in C"));
}

absl::StatusOr<Options> ParseOptions(std::span<const std::string> arguments) {
  return Parser(arguments).Run();
}

}  // namespace gno::compat

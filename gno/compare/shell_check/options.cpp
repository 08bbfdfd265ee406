// getopt_long would not do: each `--` begins a command whose own options are none of ours.
#include "gno/compare/shell_check/options.h"

#include <fnmatch.h>

#include <set>

#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"

namespace gno::compare::shell_check {
namespace {

using absl::InvalidArgumentError;
using absl::StrCat;

bool TakesValue(std::string_view flag) {
  return flag == "--format" || flag == "--width" || flag == "--only";
}

absl::Status Choose(const std::string& patterns, std::set<const Check*>& chosen) {
  const std::vector<std::string> each =
      absl::StrSplit(patterns, absl::ByAnyChar(", "), absl::SkipEmpty());
  if (each.empty()) return InvalidArgumentError("--only needs the name of a check or an area");
  for (const std::string& pattern : each) {
    bool has_matched = false;
    for (const Area* const area : kAreas) {
      for (const Check& check : area->checks) {
        if (pattern != area->name && fnmatch(pattern.c_str(), check.name, 0) != 0) continue;
        chosen.insert(&check);
        has_matched = true;
      }
    }
    if (!has_matched)
      return InvalidArgumentError(StrCat("--only: no check or area is called '", pattern, "'"));
  }
  return {};
}

absl::Status ReadValue(const std::string& flag, const std::string& value, Options& options,
                       std::set<const Check*>& chosen) {
  if (flag == "--only") return Choose(value, chosen);
  if (flag == "--format") {
    options.json = value == "json";
    if (options.json || value == "text") return {};
    return InvalidArgumentError(StrCat("shell has no '", value, "' form: use text or json"));
  }
  size_t& width = options.style.width;
  if (absl::SimpleAtoi(value, &width) && width >= kNarrowestText && width <= kWidestText) return {};
  return InvalidArgumentError(StrCat("--width takes a number from ", kNarrowestText, " to ",
                                     kWidestText, ", not '", value, "'"));
}

absl::Status ReadSwitch(const std::string& word, Options& options) {
  if (word == "--list") {
    options.action = Options::Action::kList;
  } else if (word == "--verbose") {
    options.detail = Detail::kEveryCheck;
  } else if (word == "--no-trace") {
    options.trace = false;
  } else if (word.starts_with('-')) {
    return InvalidArgumentError(StrCat("shell does not take '", word, "'"));
  } else {
    return InvalidArgumentError(StrCat("put -- before each command: shell -- ", word));
  }
  return {};
}

absl::Status ReadSubjects(std::span<char* const> words, Options& options) {
  for (const std::string_view word : words) {
    if (word == "--") {
      options.subjects.emplace_back();
    } else {
      options.subjects.back().words.emplace_back(word);
    }
  }
  if (options.action == Options::Action::kList) {
    return words.empty() ? absl::Status() : InvalidArgumentError("--list takes no command");
  }
  const auto is_empty = [](const Subject& subject) { return subject.words.empty(); };
  if (words.empty() || std::any_of(options.subjects.begin(), options.subjects.end(), is_empty)) {
    return InvalidArgumentError("shell needs a command after each --, as in: shell -- bash");
  }
  return {};
}

}  // namespace

bool IsShellCommand(std::span<char* const> arguments) {
  for (size_t index = 0; index < arguments.size(); ++index) {
    const std::string_view word = arguments[index];
    if (word == "--" || !word.starts_with('-')) return word == "shell";
    if (TakesValue(word)) ++index;
  }
  return false;
}

absl::StatusOr<Options> ParseOptions(std::span<char* const> arguments, const TextStyle& style) {
  Options options;
  options.style = style;
  std::set<const Check*> chosen;
  bool has_met_name = false;
  size_t index = 0;
  for (; index < arguments.size() && std::string_view(arguments[index]) != "--"; ++index) {
    const std::string word = arguments[index];
    if (word == "shell" && !std::exchange(has_met_name, true)) continue;
    if (word == "--help" || word == "-h") {
      options.action = Options::Action::kHelp;
      return options;
    }
    const std::string flag = word.substr(0, word.find('='));
    absl::Status read;
    if (!TakesValue(flag)) {
      read = ReadSwitch(word, options);
    } else if (flag != word) {
      read = ReadValue(flag, word.substr(flag.size() + 1), options, chosen);
    } else if (++index < arguments.size()) {
      read = ReadValue(flag, arguments[index], options, chosen);
    } else {
      read = InvalidArgumentError(flag + " needs a value");
    }
    if (!read.ok()) return read;
  }
  if (absl::Status read = ReadSubjects(arguments.subspan(index), options); !read.ok()) return read;
  for (const Area* const area : kAreas) {
    for (const Check& check : area->checks) {
      if (chosen.empty() || chosen.contains(&check)) options.checks.push_back(&check);
    }
  }
  return options;
}

std::string_view Usage() {
  return R"(usage: gno-compare shell [OPTION]... -- COMMAND [ARGUMENT]... [-- COMMAND...]...

Checks the job control of each interactive shell, on a pty of its own.

  --only NAMES     these checks or areas alone, such as 'races' or 'fg-*,stop'
  --verbose        explain every check, and not only those that fail
  --list           name the checks, and run none
  --no-trace       do not trace the shell: no forced races, no calls shown
  --format FORMAT  text or json
  --width N        columns of text (default: the terminal's)

Exit status: 0; 1 where a check has failed; 2 for an error.
)";
}

}  // namespace gno::compare::shell_check

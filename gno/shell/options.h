// The options that both `set` and the command line take.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"

namespace gno::shell {

struct Options {
  bool allexport = false;
  bool notify = false;
  bool errexit = false;
  bool noglob = false;
  bool monitor = false;
  bool noexec = false;
  bool nounset = false;
  bool xtrace = false;
  bool trace = false;
  bool noclobber = false;
  bool verbose = false;
  bool pipefail = false;
  bool ignoreeof = false;
  bool vi = false;
  bool emacs = false;
  // Accepted as POSIX asks. gnosh always remembers where programs are, and logs no definition.
  bool hashall = false;
  bool nolog = false;
};

struct OptionName {
  char letter;  // Zero for an option that has only a name.
  std::string_view name;
  bool Options::*flag;
};

std::span<const OptionName> OptionNames();

// As $- shows them, with the letters of `modes`, which `set` cannot change.
std::string OptionLetters(const Options& options, std::string_view modes);

// One option as written: "-e", "+m", or "-o" with its name.
struct OptionChange {
  enum class Direction { kOn, kOff };

  Direction direction;
  char letter;
  std::optional<std::string> name = std::nullopt;

  // The error names an option that does not exist.
  absl::Status ApplyTo(Options& options) const;
};

// `words` must not be empty.
const std::string& TakeWord(std::span<const std::string>& words);

// Takes the leading words that are options from `words`. Leaves a "--", or any long option.
std::vector<OptionChange> TakeOptions(std::span<const std::string>& words);

}  // namespace gno::shell

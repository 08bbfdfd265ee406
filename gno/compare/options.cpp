// This uses getopt_long since Abseil's parser exits with 1 on a bad flag and on --help, and that
// status is kept for a failed expectation.
#include "gno/compare/options.h"

#include <getopt.h>
#include <unistd.h>

#include <cstdlib>

#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "gno/compare/live/naming.h"
#include "gno/compare/races/launch.h"
#include "gno/compare/scenario/vocabulary.h"
#include "posix/terminal_io.h"

namespace gno::compare {
namespace {

using absl::InvalidArgumentError;
using absl::StrCat;

constexpr option kFlags[] = {
    {"format", required_argument, nullptr, 'f'}, {"width", required_argument, nullptr, 'w'},
    {"only", required_argument, nullptr, 'o'},   {"naming", required_argument, nullptr, 'g'},
    {"stages", required_argument, nullptr, 'n'}, {"count", required_argument, nullptr, 'c'},
    {"seed", required_argument, nullptr, 's'},   {"help", no_argument, nullptr, 'h'},
    {"version", no_argument, nullptr, 'v'},      {},
};

// The last field lists the flags that a command takes, by their letters above.
constexpr Word<Subcommand> kSubcommands[] = {
    {Subcommand::kSummary, "summary", "fwog"}, {Subcommand::kList, "list", "fw"},
    {Subcommand::kShow, "show", ""},           {Subcommand::kRun, "run", "fwog"},
    {Subcommand::kRaces, "races", "fwn"},      {Subcommand::kAgree, "agree", "fwogcs"},
    {Subcommand::kHelp, "help", ""},
};

constexpr Word<Format> kFormats[] = {{Format::kText, "text"},
                                     {Format::kJson, "json"},
                                     {Format::kHtml, "html"},
                                     {Format::kSvg, "svg"}};

std::string Environment(const char* name) {
  const char* const value = std::getenv(name);
  return value != nullptr ? value : "";
}

template <typename Number>
absl::Status ReadNumber(const option& flag, uint64_t least, uint64_t most, Number& number) {
  if (absl::SimpleAtoi(optarg, &number) && number >= least && number <= most) return {};
  return InvalidArgumentError(StrCat("--", flag.name, " takes a number from ", least, " to ", most,
                                     ", not '", optarg, "'"));
}

absl::Status ReadNaming(std::vector<Naming>& namings) {
  namings.clear();
  for (const Naming naming : kAllNamings) {
    if (SameWord(optarg, NameOf(naming)) || SameWord(optarg, "both")) namings.push_back(naming);
  }
  if (!namings.empty()) return {};
  return InvalidArgumentError(StrCat("--naming takes stable, leader or both, not '", optarg, "'"));
}

absl::Status ReadFlag(const option& flag, Options& options) {
  if (flag.val == 'w') return ReadNumber(flag, kNarrowestText, kWidestText, options.style.width);
  if (flag.val == 'n') return ReadNumber(flag, 1, kMostStages, options.stages);
  if (flag.val == 'c') return ReadNumber(flag, 1, UINT32_MAX, options.count);
  if (flag.val == 's') return ReadNumber(flag, 0, UINT64_MAX, options.seed);
  if (flag.val == 'g') return ReadNaming(options.namings);
  if (flag.val == 'o') {
    const absl::StatusOr<RunnerSet> runners = RunnerSet::Parse(optarg);
    if (!runners.ok()) return InvalidArgumentError(StrCat("--only: ", runners.status().message()));
    options.runners = *runners;
    return {};
  }
  const Word<Format>* const format = FindWord(kFormats, optarg);
  if (format == nullptr) {
    return InvalidArgumentError(
        StrCat("--format takes text, json, html or svg, not '", optarg, "'"));
  }
  options.format = format->meaning;
  return {};
}

absl::Status ReadSubcommand(const std::vector<const option*>& flags, Options& options) {
  const Word<Subcommand>* command = kSubcommands;
  if (!options.operands.empty()) {
    command = FindWord(kSubcommands, options.operands.front());
    if (command == nullptr) {
      return InvalidArgumentError(StrCat("unknown command '", options.operands.front(), "'"));
    }
    options.operands.erase(options.operands.begin());
  }
  options.subcommand = command->meaning;
  const std::string name(command->text);
  for (const option* const flag : flags) {
    if (command->operands.find(static_cast<char>(flag->val)) != std::string_view::npos) continue;
    return InvalidArgumentError(StrCat(name, " does not take --", flag->name));
  }
  const bool has_no_page = name == "list" || name == "agree";
  if (has_no_page && (options.format == Format::kHtml || options.format == Format::kSvg)) {
    return InvalidArgumentError(StrCat(name, " has no ",
                                       options.format == Format::kSvg ? "SVG" : "HTML",
                                       " form: use text or json"));
  }
  if (options.namings.size() > 1 && name != "agree") {
    return InvalidArgumentError(StrCat(name, " takes one naming: stable or leader"));
  }
  if (name == "show" && options.operands.size() != 1) {
    return InvalidArgumentError("show takes the name of one built-in scenario or protocol");
  }
  const bool names_a_list =
      name == "list" && !options.operands.empty() &&
      (SameWord(options.operands[0], "protocols") || SameWord(options.operands[0], "scenarios"));
  const size_t most = names_a_list ? 1 : 0;
  if ((has_no_page || name == "summary") && options.operands.size() > most) {
    return InvalidArgumentError(StrCat("unexpected '", options.operands[most], "' after ", name));
  }
  return {};
}

}  // namespace

TextStyle StyleOfOutput() {
  TextStyle style;
  auto columns = static_cast<size_t>(posix::GetWindowSize(posix::kStdout).value_or({}).columns);
  if (columns > 0 || (absl::SimpleAtoi(Environment("COLUMNS"), &columns) && columns > 0)) {
    style.width = std::clamp<size_t>(columns, kNarrowestText, kWidestText);
  }
  style.colour = isatty(STDOUT_FILENO) == 1 && Environment("NO_COLOR").empty() &&
                 Environment("TERM") != "dumb";
  return style;
}

absl::StatusOr<Options> ParseOptions(int argc, char** argv) {
  Options options;
  options.style = StyleOfOutput();
  options.namings = {AmbientNaming()};
  std::vector<const option*> flags;
  opterr = 0;
  // The leading '-' keeps operands in their place, whatever POSIXLY_CORRECT says.
  constexpr int kOperand = 1;
  for (int index = 0, letter = 0; (letter = getopt_long(argc, argv, "-:h", kFlags, &index)) >= 0;) {
    if (letter == 'h' || letter == 'v') {
      options.subcommand = letter == 'h' ? Subcommand::kHelp : Subcommand::kVersion;
      return options;
    }
    if (letter == ':') return InvalidArgumentError(StrCat(argv[optind - 1], " needs a value"));
    if (letter == '?') {
      const bool is_long = std::string_view(argv[optind - 1]).starts_with("--");
      const std::string flag =
          is_long ? argv[optind - 1] : std::string{'-', static_cast<char>(optopt)};
      return InvalidArgumentError(StrCat("unknown option '", flag, "'"));
    }
    if (letter == kOperand) {
      options.operands.emplace_back(optarg);
      continue;
    }
    flags.push_back(&kFlags[index]);
    if (absl::Status read = ReadFlag(kFlags[index], options); !read.ok()) return read;
  }
  options.operands.insert(options.operands.end(), argv + optind, argv + argc);
  if (absl::Status read = ReadSubcommand(flags, options); !read.ok()) return read;
  return options;
}

std::string_view Usage() {
  return R"(usage: gno-compare [COMMAND] [OPTION]...

Runs GNO's job control and POSIX's side by side, in memory and on real ptys.

  (no command)          one screen on all the built-in scenarios
  list [protocols]      the built-in scenarios, or launch protocols
  show NAME             the text of one, as a start for your own
  run [NAME|FILE]...    step by step; '-' is standard input, and none means all
  races [NAME|FILE]...  every interleaving of a launch, and what goes wrong
  agree                 random sequences, in memory against live
  shell -- COMMAND...   check any shell's job control; see 'shell --help'

  --format FORMAT       text, json, html or svg
  --width N             columns of text (default: the terminal's)
  --only RUNNERS        such as 'posix', 'gno live' or 'manual,kernel'
  --naming NAMING       of libgno's groups: stable or leader; agree takes both
  --stages N            races: stages in the pipeline, 1 to 5 (default 3)
  --count N             agree: sequences for each set of rules (default 300)
  --seed N              agree: the first sequence's seed (default 1)
  --help, --version

Exit status: 0; 1 for a failed expectation or check, or a disagreement;
2 for an error.
)";
}

}  // namespace gno::compare

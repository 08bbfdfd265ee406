#include "gno/compare/scenario/operands.h"

#include <charconv>
#include <optional>

#include "absl/strings/str_cat.h"
#include "gno/compare/scenario/vocabulary.h"

namespace gno::compare {
namespace {

using absl::InvalidArgumentError;
using absl::StrCat;

std::optional<size_t> IndexOf(const std::vector<std::string>& names, const std::string& name) {
  for (size_t index = 0; index < names.size(); ++index) {
    if (SameWord(names[index], name)) return index;
  }
  return std::nullopt;
}

template <typename T, size_t kSize>
absl::Status Choose(const Word<T> (&words)[kSize], const char* kind, const std::string& text,
                    T& meaning) {
  if (const Word<T>* const word = FindWord(words, text)) {
    meaning = word->meaning;
    return {};
  }
  std::string message = StrCat("unknown ", kind, " '", text, "': use one of");
  for (const Word<T>& word : words) message.append(" ").append(word.text);
  return InvalidArgumentError(message);
}

class Reader {
 public:
  Reader(std::span<const std::string> words, Scenario& scenario)
      : words_(words), scenario_(scenario) {}

  bool AtEnd() const { return words_.empty(); }
  const std::string& Next() const { return words_.front(); }
  const Operands& operands() const { return operands_; }

  // There must be a word left.
  absl::Status Read(std::string_view kind) {
    if (kind == "PROCESS...") return ReadProcesses();
    if (kind == "SIGNAL...") return ReadSignals();
    if (kind == "[by_SIGNAL]") return ReadCause();
    if (kind == "[TERMINAL]") return ReadTerminal();
    if (kind == "PROCESS|TERMINAL") return NextIsTerminal() ? ReadTerminal() : ReadProcess();
    if (kind == "PROCESS") return ReadProcess();
    if (kind == "LEADER") return ReadLeader();
    if (kind == "NAME") return ReadNewProcess();
    if (kind == "SIGNAL") return ReadSignal(operands_.signal);
    if (kind == "KEY") return Choose(kKeyWords, "key", Take(), operands_.signal);
    if (kind == "RESULT") return Choose(kOutcomeWords, "result", Take(), operands_.outcome);
    return ReadNumber();
  }

 private:
  const std::string& Take() { return std::exchange(words_, words_.subspan(1)).front(); }
  bool NextIsTerminal() const { return IndexOf(scenario_.terminal_names, Next()).has_value(); }

  absl::Status ReadProcess() {
    const absl::StatusOr<ProcessId> process = FindProcess(scenario_, Take());
    if (process.ok()) operands_.processes.push_back(*process);
    return process.status();
  }

  absl::Status ReadLeader() {
    const absl::StatusOr<ProcessId> process = FindProcess(scenario_, Take());
    operands_.leader = process.value_or(kLogin);
    return process.status();
  }

  absl::Status ReadProcesses() {
    absl::Status status = ReadProcess();
    while (status.ok() && !AtEnd() && !NextIsTerminal() && !SameWord(Next(), "by")) {
      status = ReadProcess();
    }
    return status;
  }

  absl::Status ReadNewProcess() {
    if (absl::Status fresh = CheckNewName(scenario_, Next()); !fresh.ok()) return fresh;
    if (scenario_.process_names.size() == kMostProcesses) {
      return InvalidArgumentError(StrCat("more than the limit of ", kMostProcesses, " processes"));
    }
    scenario_.process_names.push_back(Next());
    return ReadProcess();
  }

  absl::Status ReadTerminal() {
    const std::string& name = Take();
    const std::optional<size_t> index = IndexOf(scenario_.terminal_names, name);
    if (!index) {
      return InvalidArgumentError(
          StrCat("no terminal is called '", name, "': declare one with 'terminal NAME'"));
    }
    operands_.terminal = static_cast<TerminalId>(*index);
    return {};
  }

  absl::Status ReadSignal(int& signal) {
    const std::string& name = Take();
    const bool prefixed = name.size() > 3 && SameWord(name.substr(0, 3), "SIG");
    return Choose(kSignalWords, "signal", prefixed ? name.substr(3) : name, signal);
  }

  absl::Status ReadSignals() {
    while (!AtEnd()) {
      int signal = 0;
      if (absl::Status known = ReadSignal(signal); !known.ok()) return known;
      if (signal == SIGKILL || signal == SIGSTOP || signal == SIGCONT) {
        return InvalidArgumentError(
            StrCat(NameOfSignal(signal), " always takes effect, so it has no place in this step"));
      }
      operands_.signals.Add(signal);
    }
    return {};
  }

  absl::Status ReadCause() {
    if (!SameWord(Next(), "by")) return {};
    Take();
    return AtEnd() ? InvalidArgumentError("a signal must follow 'by'")
                   : ReadSignal(operands_.signal);
  }

  absl::Status ReadNumber() {
    const std::string& text = Take();
    const char* const end = text.data() + text.size();
    int number = 0;
    const auto [stop, error] = std::from_chars(text.data(), end, number);
    if (error != std::errc() || stop != end || number < 0) {
      return InvalidArgumentError(StrCat("'", text, "' is not a count"));
    }
    operands_.numbers.push_back(number);
    return {};
  }

  std::span<const std::string> words_;
  Scenario& scenario_;
  Operands operands_;
};

}  // namespace

absl::StatusOr<Operands> ReadOperands(std::string_view keyword, std::string_view layout,
                                      std::span<const std::string> words, Scenario& scenario) {
  std::string usage(keyword);
  if (!layout.empty()) usage.append(" ").append(layout);
  std::replace(usage.begin(), usage.end(), '_', ' ');

  Reader reader(words, scenario);
  for (const std::string& kind : SplitWords(layout)) {
    if (reader.AtEnd() && kind.starts_with('[')) continue;
    if (reader.AtEnd()) return InvalidArgumentError(StrCat("too few words for '", usage, "'"));
    if (absl::Status read = reader.Read(kind); !read.ok()) return read;
  }
  if (reader.AtEnd()) return reader.operands();
  return InvalidArgumentError(StrCat("unexpected '", reader.Next(), "' after '", usage, "'"));
}

absl::StatusOr<ProcessId> FindProcess(const Scenario& scenario, const std::string& name) {
  if (const std::optional<size_t> index = IndexOf(scenario.process_names, name)) {
    return static_cast<ProcessId>(*index + 1);
  }
  if (IndexOf(scenario.terminal_names, name)) {
    return InvalidArgumentError(StrCat("'", name, "' is a terminal, not a process"));
  }
  return InvalidArgumentError(StrCat("no process is called '", name, "' yet: the first is '",
                                     scenario.NameOf(kFirstProcess), "', and fork names others"));
}

absl::Status CheckNewName(const Scenario& scenario, const std::string& name) {
  if (name.size() > kMostBytesInName) {
    return InvalidArgumentError(
        StrCat("the name '", name, "' is longer than the limit of ", kMostBytesInName, " bytes"));
  }
  if (name.find_first_of(":[],") != name.npos || name.find("=>") != name.npos ||
      SameWord(name, "by")) {
    return InvalidArgumentError(
        StrCat("'", name, "' cannot be a name: 'by', '=>' and the marks : [ ] , are reserved"));
  }
  if (IndexOf(scenario.process_names, name) || IndexOf(scenario.terminal_names, name)) {
    return InvalidArgumentError(StrCat("the name '", name, "' is already in use"));
  }
  return {};
}

}  // namespace gno::compare

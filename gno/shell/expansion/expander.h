// Turns words into the strings that commands receive, as dash does.
//
//   Expander expander(variables, arguments, options, executor);
//   absl::StatusOr<std::vector<std::string>> argv =
//       expander.ExpandCommand(command.words);
//
// An error comes from `set -u`, ${name?}, arithmetic or a read-only variable; or it is what
// ExpansionHost::RunSubstitution returned. Either way the command must not run.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "gno/shell/expansion/positional.h"
#include "gno/shell/expansion/variables.h"
#include "gno/shell/syntax/ast.h"

namespace gno::shell {

class Sink;

struct ExpansionOptions {
  bool no_glob = false;   // set -f
  bool no_unset = false;  // set -u
};

// The parameters that only the executor knows.
enum class SpecialParameter : char {
  kLastStatus = '?',
  kLastBackgroundPid = '!',
  kShellPid = '$',
  kOptionLetters = '-',
};

// What expansion needs from the executor.
class ExpansionHost {
 public:
  ExpansionHost() = default;
  ExpansionHost(const ExpansionHost&) = delete;
  ExpansionHost& operator=(const ExpansionHost&) = delete;
  virtual ~ExpansionHost() = default;

  // Runs `commands` in a subshell and returns all that they wrote, untrimmed. An error, such as
  // kCancelled for ^C, ends the expansion. A non-zero exit status is no error.
  virtual absl::StatusOr<std::string> RunSubstitution(const CommandList& commands) = 0;

  // Gives nullopt if unset, as $! is before the first background job.
  virtual std::optional<std::string> ValueOf(SpecialParameter parameter) = 0;
};

// Holds only references, so it is free to make, always sees current values, and may be re-entered
// from RunSubstitution.
class Expander {
 public:
  Expander(Variables& variables, const PositionalParameters& positional,
           const ExpansionOptions& options, ExpansionHost& host)
      : variables_(variables), positional_(positional), options_(options), host_(host) {}

  // Every expansion, with field splitting and globs: for the words of `for`.
  absl::StatusOr<std::vector<std::string>> ExpandWords(std::span<const Word> words) const;

  // The same for a simple command, except that after `export`, `readonly`, `local` or `alias` an
  // argument of the form name=value is expanded as an assignment. The result may be empty.
  absl::StatusOr<std::vector<std::string>> ExpandCommand(std::span<const Word> words) const;

  // No splitting and no globs; "~" is also expanded after each ":".
  absl::StatusOr<std::string> ExpandAssignmentValue(const Word& value) const;

  // No splitting and no globs: for a redirection, a here-document and the subject of `case`.
  absl::StatusOr<std::string> ExpandText(const Word& word) const;

  // For Matches. The result is a view of the word or of `storage`.
  absl::StatusOr<std::string_view> ExpandPattern(const Word& word, std::string& storage) const;

  // The expansions in the value of PS1 or its like. Bad syntax gives kInvalidArgument; show the
  // text as it is, then.
  absl::StatusOr<std::string> ExpandPrompt(std::string_view text) const;

 private:
  // Where a word stands.
  struct Setting {
    bool in_assignment = false;
    std::size_t value_start = 0;  // After the "name=" of an argument of `export`.
    bool in_braces = false;       // The word of ${name-word}, whose own text is split too.
  };

  // expander.cpp
  absl::Status AppendFields(const Word& word, std::vector<std::string>& fields) const;
  absl::Status AppendText(const Word& word, const Setting& setting, std::string& text) const;
  absl::Status Append(const Word& word, const Setting& setting, Sink& sink) const;
  void AppendLiteral(const Word& word, const WordPart& part, const Setting& setting,
                     Sink& sink) const;
  absl::Status AppendSubstitution(const CommandSubstitution& substitution, Sink& sink) const;
  absl::Status AppendArithmetic(const Arithmetic& arithmetic, Sink& sink) const;

  // parameters.cpp
  absl::Status AppendParameter(const Parameter& parameter, const Setting& setting,
                               Sink& sink) const;
  absl::Status AppendValue(const Parameter& parameter, Sink& sink) const;
  absl::Status AppendValueOrWord(const Parameter& parameter, const Setting& setting,
                                 Sink& sink) const;
  absl::Status AppendTrimmed(const Parameter& parameter, Sink& sink) const;
  absl::Status CheckUnset(const Parameter& parameter) const;
  // The result may be a view of `storage`.
  std::optional<std::string_view> Lookup(std::string_view name, std::string& storage) const;

  Variables& variables_;
  const PositionalParameters& positional_;
  const ExpansionOptions& options_;
  ExpansionHost& host_;
};

}  // namespace gno::shell

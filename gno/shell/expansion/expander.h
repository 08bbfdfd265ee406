// Turns words into the strings that commands receive, as dash does.
//
//   Expander expander(variables, arguments, options, executor);
//   absl::StatusOr<std::vector<std::string>> argv =
//       expander.ExpandCommand(command.words);
//
// Errors: kFailedPrecondition, "name: parameter not set", under `set -u`; and whatever
// ExpansionHost::RunSubstitution returns, unchanged. Either way the command must not run.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "gno/shell/expansion/variables.h"
#include "gno/shell/syntax/ast.h"

namespace gno::shell {

class FieldBuilder;

struct PositionalParameters {
  std::string shell_name;           // $0
  std::vector<std::string> values;  // $1, $2, ...
};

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
  Expander(const Variables& variables, const PositionalParameters& positional,
           const ExpansionOptions& options, ExpansionHost& host)
      : variables_(variables), positional_(positional), options_(options), host_(host) {}

  // Every expansion, with field splitting and globs: for the words of `for`.
  absl::StatusOr<std::vector<std::string>> ExpandWords(std::span<const Word> words) const;

  // The same for a simple command, except that after `export` an argument of the form name=value is
  // expanded as an assignment. The result may be empty.
  absl::StatusOr<std::vector<std::string>> ExpandCommand(std::span<const Word> words) const;

  // No splitting and no globs; "~" is also expanded after each ":".
  absl::StatusOr<std::string> ExpandAssignmentValue(const Word& value) const;

  // No splitting and no globs.
  absl::StatusOr<std::string> ExpandRedirectionTarget(const Word& target) const;

  // Parameters and command substitutions in the value of PS1 or PS2. Bad syntax gives
  // kInvalidArgument; show the text as it is, then.
  absl::StatusOr<std::string> ExpandPrompt(std::string_view text) const;

 private:
  absl::Status AppendFields(const Word& word, std::vector<std::string>& fields) const;
  absl::Status AppendPart(const WordPart& part, FieldBuilder& builder) const;
  absl::StatusOr<std::string> Concatenate(const Word& word) const;
  absl::StatusOr<std::string> Evaluate(const WordPart& part) const;
  std::optional<std::string> Lookup(std::string_view name) const;
  std::string_view Ifs() const;

  const Variables& variables_;
  const PositionalParameters& positional_;
  const ExpansionOptions& options_;
  ExpansionHost& host_;
};

}  // namespace gno::shell

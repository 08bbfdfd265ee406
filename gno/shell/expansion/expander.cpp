#include "gno/shell/expansion/expander.h"

#include <charconv>
#include <cstddef>
#include <system_error>
#include <utility>
#include <variant>

#include "absl/strings/str_join.h"
#include "gno/shell/expansion/field_builder.h"
#include "gno/shell/expansion/glob.h"
#include "gno/shell/expansion/tilde.h"
#include "gno/shell/syntax/parser.h"
#include "gno/shell/syntax/words.h"

namespace gno::shell {
namespace {

Quoting QuotingOf(const WordPart& part) {
  return std::visit([](const auto& any) { return any.quoting; }, part);
}

// Whether the part stands for the positional parameters as separate fields.
bool IsParameterList(const WordPart& part) {
  const auto* parameter = std::get_if<Parameter>(&part);
  return parameter != nullptr &&
         (parameter->name == "@" ||
          (parameter->name == "*" && parameter->quoting == Quoting::kUnquoted));
}

std::optional<std::string> NumberedParameter(std::string_view digits,
                                             const PositionalParameters& positional) {
  std::size_t number = 0;
  const auto result = std::from_chars(digits.data(), digits.data() + digits.size(), number);
  if (result.ec != std::errc() || number > positional.values.size()) {
    return std::nullopt;
  }
  return number == 0 ? positional.shell_name : positional.values[number - 1];
}

}  // namespace

absl::StatusOr<std::vector<std::string>> Expander::ExpandWords(std::span<const Word> words) const {
  std::vector<std::string> fields;
  for (const Word& word : words) {
    if (absl::Status status = AppendFields(word, fields); !status.ok()) {
      return status;
    }
  }
  return fields;
}

absl::StatusOr<std::vector<std::string>> Expander::ExpandCommand(
    std::span<const Word> words) const {
  std::vector<std::string> fields;
  fields.reserve(words.size());
  for (const Word& word : words) {
    const bool exporting = !fields.empty() && fields.front() == "export";
    if (const auto assignment = exporting ? AsAssignment(word) : std::nullopt) {
      const auto value = ExpandAssignmentValue(assignment->value);
      if (!value.ok()) return value.status();
      fields.push_back(assignment->name + "=" + *value);
    } else if (absl::Status status = AppendFields(word, fields); !status.ok()) {
      return status;
    }
  }
  return fields;
}

absl::StatusOr<std::string> Expander::ExpandAssignmentValue(const Word& value) const {
  const auto expanded = ExpandTildes(value, TildePlaces::kAssignment, variables_);
  return Concatenate(expanded ? *expanded : value);
}

absl::StatusOr<std::string> Expander::ExpandRedirectionTarget(const Word& target) const {
  const auto expanded = ExpandTildes(target, TildePlaces::kStart, variables_);
  return Concatenate(expanded ? *expanded : target);
}

absl::StatusOr<std::string> Expander::ExpandPrompt(std::string_view text) const {
  const absl::StatusOr<Word> word = ParsePrompt(text);
  if (!word.ok()) return word.status();
  return Concatenate(*word);
}

absl::Status Expander::AppendFields(const Word& word, std::vector<std::string>& fields) const {
  // Most words expand to themselves.
  if (const std::string_view text = PlainText(word);
      !text.empty() && text[0] != '~' && !IsGlobPattern(text)) {
    fields.emplace_back(text);
    return absl::OkStatus();
  }

  const auto expanded = ExpandTildes(word, TildePlaces::kStart, variables_);
  FieldBuilder builder(Ifs());
  for (const WordPart& part : expanded ? expanded->parts : word.parts) {
    if (absl::Status status = AppendPart(part, builder); !status.ok()) {
      return status;
    }
  }
  for (Field& field : std::move(builder).Finish()) {
    std::vector<std::string> paths;
    if (!options_.no_glob) paths = Glob(field.pattern);
    if (paths.empty()) fields.push_back(std::move(field.text));
    for (std::string& path : paths) fields.push_back(std::move(path));
  }
  return absl::OkStatus();
}

absl::Status Expander::AppendPart(const WordPart& part, FieldBuilder& builder) const {
  const Quoting quoting = QuotingOf(part);
  if (IsParameterList(part)) {
    builder.AppendList(positional_.values, quoting);
    return absl::OkStatus();
  }
  const absl::StatusOr<std::string> value = Evaluate(part);
  if (!value.ok()) return value.status();
  if (quoting == Quoting::kQuoted || std::holds_alternative<Literal>(part)) {
    builder.Append(*value, quoting);
  } else {
    builder.AppendAndSplit(*value);
  }
  return absl::OkStatus();
}

absl::StatusOr<std::string> Expander::Concatenate(const Word& word) const {
  std::string text;
  for (const WordPart& part : word.parts) {
    const absl::StatusOr<std::string> value = Evaluate(part);
    if (!value.ok()) return value.status();
    text += *value;
  }
  return text;
}

absl::StatusOr<std::string> Expander::Evaluate(const WordPart& part) const {
  if (const auto* literal = std::get_if<Literal>(&part)) return literal->text;

  if (const auto* parameter = std::get_if<Parameter>(&part)) {
    if (auto value = Lookup(parameter->name)) return *std::move(value);
    if (!options_.no_unset) return std::string();
    return absl::FailedPreconditionError(parameter->name + ": parameter not set");
  }

  absl::StatusOr<std::string> output =
      host_.RunSubstitution(*std::get<CommandSubstitution>(part).commands);
  if (output.ok()) {
    std::erase(*output, '\0');  // No argument can hold one.
    while (output->ends_with('\n')) output->pop_back();
  }
  return output;
}

std::optional<std::string> Expander::Lookup(std::string_view name) const {
  switch (name[0]) {
    case '@':
    case '*':
      return absl::StrJoin(positional_.values, std::string(Ifs().substr(0, 1)));
    case '#':
      return std::to_string(positional_.values.size());
    case '?':
    case '!':
    case '$':
    case '-':
      return host_.ValueOf(static_cast<SpecialParameter>(name[0]));
    default:
      if (!IsName(name)) return NumberedParameter(name, positional_);
      return std::optional<std::string>(variables_.Get(name));
  }
}

std::string_view Expander::Ifs() const { return variables_.Get("IFS").value_or(kDefaultIfs); }

}  // namespace gno::shell

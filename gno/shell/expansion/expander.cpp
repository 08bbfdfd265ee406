#include "gno/shell/expansion/expander.h"

#include <algorithm>
#include <charconv>
#include <cstddef>
#include <utility>
#include <variant>

#include "gno/shell/expansion/arithmetic.h"
#include "gno/shell/expansion/field_builder.h"
#include "gno/shell/expansion/tilde.h"
#include "gno/shell/syntax/parser.h"
#include "gno/shell/syntax/stack_guard.h"
#include "gno/shell/syntax/words.h"

namespace gno::shell {
namespace {

const std::string& ConstantOf(const Word& word) { return std::get<Literal>(word.parts[0]).text; }

// Whether the command that starts with these fields takes assignments as its arguments.
bool Declares(std::span<const std::string> fields) {
  const auto name = std::ranges::find_if(fields, [](const std::string& field) {
    return field != "command" && field != "-p" && field != "--";
  });
  return name != fields.end() && (name == fields.begin() || fields.front() == "command") &&
         (*name == "local" || *name == "export" || *name == "readonly" || *name == "alias");
}

}  // namespace

absl::StatusOr<std::vector<std::string>> Expander::ExpandWords(std::span<const Word> words) const {
  std::vector<std::string> fields;
  for (const Word& word : words) {
    if (absl::Status status = AppendFields(word, fields); !status.ok()) return status;
  }
  return fields;
}

absl::StatusOr<std::vector<std::string>> Expander::ExpandCommand(
    std::span<const Word> words) const {
  std::vector<std::string> fields;
  fields.reserve(words.size());
  for (const Word& word : words) {
    if (word.shape == Word::Shape::kConstant) {
      fields.push_back(ConstantOf(word));
      continue;
    }
    const std::size_t name = AssignedNameLength(word);
    absl::Status status = name > 0 && Declares(fields)
                              ? AppendText(word, {true, name + 1}, fields.emplace_back())
                              : AppendFields(word, fields);
    if (!status.ok()) return status;
  }
  return fields;
}

absl::StatusOr<std::string> Expander::ExpandAssignmentValue(const Word& value) const {
  if (value.shape == Word::Shape::kConstant) return ConstantOf(value);
  std::string text;
  if (absl::Status status = AppendText(value, {true}, text); !status.ok()) return status;
  return text;
}

absl::StatusOr<std::string> Expander::ExpandText(const Word& word) const {
  std::string text;
  if (absl::Status status = AppendText(word, {}, text); !status.ok()) return status;
  return text;
}

absl::StatusOr<std::string_view> Expander::ExpandPattern(const Word& word,
                                                         std::string& storage) const {
  if (const std::string_view text = PlainText(word); !text.empty() && !word.has_tilde) return text;
  storage.clear();
  PatternSink sink(storage);
  if (absl::Status status = Append(word, {}, sink); !status.ok()) return status;
  return storage;
}

absl::StatusOr<std::string> Expander::ExpandPrompt(std::string_view text) const {
  if (text.find_first_of("$`\\") == std::string_view::npos) return std::string(text);
  const absl::StatusOr<Word> word = ParsePrompt(text);
  if (!word.ok()) return word.status();
  return ExpandText(*word);
}

absl::Status Expander::AppendFields(const Word& word, std::vector<std::string>& fields) const {
  if (word.shape != Word::Shape::kAnything) return AppendText(word, {}, fields.emplace_back());
  using Globs = FieldBuilder::Globs;
  FieldBuilder builder(variables_, options_.no_glob ? Globs::kOff : Globs::kOn, fields);
  absl::Status status = Append(word, {}, builder);
  if (status.ok()) builder.Finish();
  return status;
}

absl::Status Expander::AppendText(const Word& word, const Setting& setting,
                                  std::string& text) const {
  TextSink sink(text);
  return Append(word, setting, sink);
}

absl::Status Expander::Append(const Word& word, const Setting& setting, Sink& sink) const {
  if (StackGuard::IsLow()) return absl::ResourceExhaustedError(StackGuard::Complaint());
  for (const WordPart& part : word.parts) {
    if (std::holds_alternative<Literal>(part)) {
      AppendLiteral(word, part, setting, sink);
      continue;
    }
    const auto* const parameter = std::get_if<Parameter>(&part);
    const auto* const arithmetic = std::get_if<Arithmetic>(&part);
    absl::Status status = parameter != nullptr ? AppendParameter(*parameter, setting, sink)
                          : arithmetic != nullptr
                              ? AppendArithmetic(*arithmetic, sink)
                              : AppendSubstitution(std::get<CommandSubstitution>(part), sink);
    if (!status.ok()) return status;
  }
  return absl::OkStatus();
}

void Expander::AppendLiteral(const Word& word, const WordPart& part, const Setting& setting,
                             Sink& sink) const {
  const Literal& literal = std::get<Literal>(part);
  const std::string_view text = literal.text;
  if (literal.quoting == Quoting::kQuoted) return sink.Append(text, Quoting::kQuoted);
  const auto append_unquoted = [&](std::string_view piece) {
    if (piece.empty()) return;
    setting.in_braces ? sink.AppendResult(piece, Quoting::kUnquoted)
                      : sink.Append(piece, Quoting::kUnquoted);
  };
  std::size_t done = 0;
  if (word.has_tilde) {
    const TildePlaces places{&part == &word.parts.front() ? setting.value_start : text.size(),
                             setting.in_assignment, &part == &word.parts.back()};
    while (const std::optional<Tilde> tilde = FindTilde(text, done, places, variables_)) {
      append_unquoted(text.substr(done, tilde->begin - done));
      sink.Append(tilde->home, Quoting::kQuoted);
      done = tilde->end;
    }
  }
  append_unquoted(text.substr(done));
}

absl::Status Expander::AppendSubstitution(const CommandSubstitution& substitution,
                                          Sink& sink) const {
  absl::StatusOr<std::string> output = host_.RunSubstitution(*substitution.commands);
  if (!output.ok()) return output.status();
  std::erase(*output, '\0');  // No argument can hold one.
  while (output->ends_with('\n')) output->pop_back();
  sink.AppendResult(*output, substitution.quoting);
  return absl::OkStatus();
}

absl::Status Expander::AppendArithmetic(const Arithmetic& arithmetic, Sink& sink) const {
  const Word& expression = *arithmetic.expression;
  const bool constant = expression.shape == Word::Shape::kConstant;
  std::string expanded;
  if (!constant) {
    if (absl::Status status = AppendText(expression, {}, expanded); !status.ok()) return status;
  }
  const absl::StatusOr<std::int64_t> value =
      EvaluateArithmetic(constant ? ConstantOf(expression) : expanded, variables_,
                         options_.no_unset ? UnsetVariables::kAreErrors : UnsetVariables::kAreZero);
  if (!value.ok()) return value.status();
  char digits[24];
  const char* const end = std::to_chars(digits, std::end(digits), *value).ptr;
  sink.AppendResult({digits, static_cast<std::size_t>(end - digits)}, arithmetic.quoting);
  return absl::OkStatus();
}

}  // namespace gno::shell

// The part of Expander that expands $name and the forms of ${name...}.

#include <charconv>
#include <utility>

#include "absl/strings/str_split.h"
#include "gno/shell/expansion/expander.h"
#include "gno/shell/expansion/sink.h"
#include "gno/shell/syntax/words.h"

namespace gno::shell {
namespace {

using Form = Parameter::Form;

// Whether it stands for the positional parameters as separate fields.
bool IsList(const Parameter& parameter, const Sink& sink) {
  const char first = parameter.name[0];
  return (first == '@' || (first == '*' && parameter.quoting == Quoting::kUnquoted)) &&
         sink.MakesFields();
}

std::string Joined(std::span<const std::string> values, std::string_view separator) {
  std::string text;
  for (const std::string& value : values) {
    if (&value != values.data()) text += separator;
    text += value;
  }
  return text;
}

std::string_view Trimmed(std::string_view text, std::string_view pattern, Form form,
                         Charset charset) {
  const bool longest = form == Form::kLongestPrefix || form == Form::kLongestSuffix;
  const bool prefix = form == Form::kLongestPrefix || form == Form::kShortestPrefix;
  return (prefix ? WithoutPrefix : WithoutSuffix)(
      text, pattern, longest ? Reach::kLongest : Reach::kShortest, charset);
}

}  // namespace

absl::Status Expander::AppendParameter(const Parameter& parameter, const Setting& setting,
                                       Sink& sink) const {
  switch (parameter.form) {
    case Form::kValue:
    case Form::kLength:
      return AppendValue(parameter, sink);
    case Form::kDefault:
    case Form::kAssignDefault:
    case Form::kRequire:
    case Form::kAlternative:
      return AppendValueOrWord(parameter, setting, sink);
    case Form::kInvalid:
      return absl::InvalidArgumentError("this form of ${...} is not supported");
    default:
      return AppendTrimmed(parameter, sink);
  }
}

absl::Status Expander::AppendValue(const Parameter& parameter, Sink& sink) const {
  const bool wants_length = parameter.form == Form::kLength;
  if (IsList(parameter, sink) && !wants_length) {
    sink.AppendList(positional_.arguments.values(), parameter.quoting);
    return absl::OkStatus();
  }
  std::string storage;
  const std::optional<std::string_view> value = Lookup(parameter.name, storage);
  std::string_view text = value.value_or("");
  if (wants_length)
    text = storage = std::to_string(CountCharacters(text, CharsetFor(text, variables_)));
  sink.AppendResult(text, parameter.quoting);
  return value ? absl::OkStatus() : CheckUnset(parameter);
}

absl::Status Expander::AppendValueOrWord(const Parameter& parameter, const Setting& setting,
                                         Sink& sink) const {
  std::string text;
  const std::optional<std::string_view> value = Lookup(parameter.name, text);
  const bool several = IsList(parameter, sink) && positional_.arguments.values().size() > 1;
  const bool is_set = several || (value && !(parameter.empty_is_unset && value->empty()));
  const Form form = parameter.form;
  if (is_set && form != Form::kAlternative) return AppendValue(parameter, sink);
  if (form == Form::kDefault || form == Form::kAlternative) {
    sink.AppendResult("", parameter.quoting);  // In quotes there is a field, come what may.
    if (!is_set && form == Form::kAlternative) return absl::OkStatus();
    return Append(*parameter.word, {setting.in_assignment, 0, true}, sink);
  }

  text.clear();
  if (absl::Status status = AppendText(*parameter.word, {}, text); !status.ok()) return status;
  if (form == Form::kRequire) {
    if (parameter.word->parts.empty()) {
      text = parameter.empty_is_unset ? "parameter not set or null" : "parameter not set";
    }
    return absl::FailedPreconditionError(parameter.name + ": " + text);
  }
  if (!IsName(parameter.name)) {
    return absl::InvalidArgumentError(parameter.name + ": only a variable can be assigned");
  }
  absl::Status assigned = variables_.Assign(parameter.name, std::move(text));
  return assigned.ok() ? AppendValue(parameter, sink) : assigned;
}

absl::Status Expander::AppendTrimmed(const Parameter& parameter, Sink& sink) const {
  std::string storage;
  std::optional<std::string_view> value = Lookup(parameter.name, storage);
  if (!value) {
    sink.AppendResult("", parameter.quoting);
    return CheckUnset(parameter);
  }
  // Expanding the pattern may change the variable.
  if (const Effects effects = EffectsOf(*parameter.word);
      effects.assigns || effects.runs_commands) {
    value = storage = std::string(*value);
  }
  std::string pattern_storage;
  const absl::StatusOr<std::string_view> pattern = ExpandPattern(*parameter.word, pattern_storage);
  if (!pattern.ok()) return pattern.status();
  const std::string_view text = *value;
  const Charset charset = CharsetFor(text, variables_);
  if (IsList(parameter, sink)) {
    // As in dash, the pattern meets the parameters as one text, and what is left is a list again.
    const std::span<const std::string> values = positional_.arguments.values();
    const std::string all = Joined(values, {"\0", 1});
    const std::string left(Trimmed(all, *pattern, parameter.form, charset));
    std::vector<std::string> list;
    if (!values.empty()) list = absl::StrSplit(left, '\0');
    sink.AppendList(list, parameter.quoting);
  } else {
    sink.AppendResult(Trimmed(text, *pattern, parameter.form, charset), parameter.quoting);
  }
  return absl::OkStatus();
}

absl::Status Expander::CheckUnset(const Parameter& parameter) const {
  if (!options_.no_unset) return absl::OkStatus();
  return absl::FailedPreconditionError(parameter.name + ": parameter not set");
}

std::optional<std::string_view> Expander::Lookup(std::string_view name,
                                                 std::string& storage) const {
  const char first = name[0];
  if (IsNameCharacter(first) && !IsDigit(first)) return variables_.Get(name);
  const std::span<const std::string> values = positional_.arguments.values();
  if (IsDigit(first)) {
    std::size_t number = SIZE_MAX;
    std::from_chars(name.data(), name.data() + name.size(), number);
    if (number > values.size()) return std::nullopt;
    return number == 0 ? positional_.shell_name : values[number - 1];
  }
  if (first == '@' || first == '*') return storage = Joined(values, Separators(variables_).first());
  if (first == '#') return storage = std::to_string(values.size());
  std::optional<std::string> value = host_.ValueOf(static_cast<SpecialParameter>(first));
  if (!value) return std::nullopt;
  return storage = *std::move(value);
}

}  // namespace gno::shell

#include "gno/shell/expansion/variables.h"

#include <algorithm>
#include <cstddef>

#include "gno/shell/syntax/words.h"

namespace gno::shell {
namespace {

absl::Status ReadOnlyError(std::string_view name) {
  return absl::FailedPreconditionError(std::string(name) + ": is read only");
}

}  // namespace

Variables::Variables() { Set("IFS", kDefaultIfs); }

void Variables::Import(const char* const* environment) {
  for (; environment != nullptr && *environment != nullptr; ++environment) {
    const std::string_view entry = *environment;
    const std::string_view name = entry.substr(0, entry.find('='));
    if (name.size() == entry.size() || !IsName(name) || name == "LINENO") continue;
    if (name != "IFS") Set(name, entry.substr(name.size() + 1));
    Export(name);
  }
}

std::optional<std::string_view> Variables::Get(std::string_view name) const {
  const auto found = variables_.find(name);
  if (found != variables_.end() && found->second.is_set) return found->second.value;
  if (name == "LINENO") return line_text_ = std::to_string(line);
  return std::nullopt;
}

std::uint64_t Variables::Version(std::string_view name) const {
  const auto found = variables_.find(name);
  return found == variables_.end() ? 0 : found->second.version;
}

absl::Status Variables::Assign(std::string_view name, std::string value) {
  Variable& variable = ToChange(name);
  if (variable.read_only) return ReadOnlyError(name);
  if (export_all) variable.exported = true;
  Store(variable, std::move(value));
  return absl::OkStatus();
}

absl::Status Variables::Unset(std::string_view name) {
  const auto found = variables_.find(name);
  if (found == variables_.end()) return absl::OkStatus();
  if (found->second.read_only) return ReadOnlyError(name);
  if (ToChange(name).exported) environment_.reset();
  variables_.erase(found);
  return absl::OkStatus();
}

void Variables::Set(std::string_view name, std::string_view value) {
  Store(ToChange(name), std::string(value));
}

void Variables::Export(std::string_view name) {
  if (!std::exchange(ToChange(name).exported, true)) environment_.reset();
}

void Variables::MakeLocal(std::string_view name) {
  const auto frame = locals_.begin() + static_cast<std::ptrdiff_t>(frames_.back());
  if (std::ranges::count(frame, locals_.end(), name, &Saved::value_type::first) > 0) return;
  locals_.emplace_back(name, ToChange(name));
}

void Variables::CloseFramesTo(std::size_t count) {
  if (frames_.size() <= count) return;
  Restore(locals_, frames_[count]);
  frames_.resize(count);
}

const std::shared_ptr<const StringArray>& Variables::Environment() {
  if (environment_ != nullptr) return environment_;
  std::vector<std::string> entries;
  for (const auto* const entry : Sorted(&Variable::exported)) {
    if (entry->second.is_set) entries.push_back(entry->first + '=' + entry->second.value);
  }
  return environment_ = std::make_shared<const StringArray>(entries);
}

std::string Variables::ListAll() const { return List("", &Variable::is_set); }

std::string Variables::List(std::string_view command, bool Variable::*wanted) const {
  std::string listing;
  for (const auto* const entry : Sorted(wanted)) {
    listing.append(command).append(entry->first);
    if (entry->second.is_set) listing.append("=").append(SingleQuoted(entry->second.value));
    listing += '\n';
  }
  return listing;
}

auto Variables::Sorted(bool Variable::*wanted) const
    -> std::vector<const NameMap<Variable>::value_type*> {
  std::vector<const NameMap<Variable>::value_type*> entries;
  for (const auto& entry : variables_) {
    if (entry.second.*wanted) entries.push_back(&entry);
  }
  std::ranges::sort(entries, [](const auto* a, const auto* b) { return a->first < b->first; });
  return entries;
}

Variables::Variable& Variables::FindOrAdd(std::string_view name) {
  const auto found = variables_.find(name);
  if (found != variables_.end()) return found->second;
  return variables_[std::string(name)];
}

Variables::Variable& Variables::ToChange(std::string_view name) {
  Variable& variable = FindOrAdd(name);
  if (journal_ != nullptr && std::ranges::count(*journal_, name, &Saved::value_type::first) == 0) {
    journal_->emplace_back(name, variable);
  }
  return variable;
}

void Variables::Store(Variable& variable, std::string&& value) {
  variable.value = std::move(value);
  variable.version = ++clock_;
  variable.is_set = true;
  if (variable.exported) environment_.reset();
}

// Last first, for a name may have been saved twice.
void Variables::Restore(Saved& saved, std::size_t kept) {
  for (; saved.size() > kept; saved.pop_back()) {
    auto& [name, old] = saved.back();
    Variable& variable = FindOrAdd(name);
    if (variable.exported || old.exported) environment_.reset();
    variable = std::move(old);
  }
}

absl::Status TemporaryVariables::Assign(std::string_view name, std::string value) {
  Variables::Variable& variable = variables_.ToChange(name);
  if (variable.read_only) return ReadOnlyError(name);
  saved_.emplace_back(name, variable);
  variable.exported = true;
  variables_.Store(variable, std::move(value));
  return absl::OkStatus();
}

VariableRollback::~VariableRollback() {
  variables_.CloseFramesTo(frames_);
  variables_.Restore(journal_, 0);
  variables_.journal_ = nullptr;
}

std::string SingleQuoted(std::string_view text) {
  std::string quoted;
  const auto move_quoted = [&](std::size_t length, char quote) {
    length = std::min(length, text.size());
    quoted.append(1, quote).append(text.substr(0, length)).append(1, quote);
    text.remove_prefix(length);
  };
  do {
    move_quoted(text.find('\''), '\'');
    if (!text.empty()) move_quoted(text.find_first_not_of('\''), '"');
  } while (!text.empty());
  return quoted;
}

}  // namespace gno::shell

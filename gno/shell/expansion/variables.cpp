#include "gno/shell/expansion/variables.h"

#include <algorithm>
#include <cstddef>

#include "gno/shell/syntax/words.h"

namespace gno::shell {

Variables::Variables() { Set("IFS", kDefaultIfs); }

void Variables::Import(const char* const* environment) {
  for (; environment != nullptr && *environment != nullptr; ++environment) {
    const std::string_view entry = *environment;
    const std::string_view name = entry.substr(0, entry.find('='));
    if (name.size() == entry.size() || !IsName(name)) continue;
    if (name != "IFS") Set(name, entry.substr(name.size() + 1));
    Export(name);
  }
}

std::optional<std::string_view> Variables::Get(std::string_view name) const {
  const auto found = variables_.find(name);
  if (found == variables_.end() || found->second.entry.empty()) {
    return std::nullopt;
  }
  return std::string_view(found->second.entry).substr(name.size() + 1);
}

void Variables::Set(std::string_view name, std::string_view value) {
  // Built apart, since `value` may be a view of the entry that it replaces.
  std::string entry;
  entry.reserve(name.size() + 1 + value.size());
  entry.append(name).append("=").append(value);
  Variable& variable = FindOrAdd(name);
  variable.entry = std::move(entry);
  if (variable.exported) environment_.clear();
}

void Variables::Export(std::string_view name) {
  if (!std::exchange(FindOrAdd(name).exported, true)) environment_.clear();
}

void Variables::Unset(std::string_view name) {
  const auto found = variables_.find(name);
  if (found == variables_.end()) return;
  if (found->second.exported) environment_.clear();
  variables_.erase(found);
}

char* const* Variables::Environment() {
  if (environment_.empty()) {
    for (auto& [name, variable] : variables_) {
      if (variable.exported && !variable.entry.empty()) {
        environment_.push_back(variable.entry.data());
      }
    }
    environment_.push_back(nullptr);
  }
  return environment_.data();
}

std::string Variables::ListAll() const {
  std::string listing;
  for (const auto& [name, variable] : variables_) {
    if (const auto value = Get(name)) {
      listing.append(name).append("=").append(SingleQuoted(*value)) += '\n';
    }
  }
  return listing;
}

std::string Variables::ListExported() const {
  std::string listing;
  for (const auto& [name, variable] : variables_) {
    if (!variable.exported) continue;
    listing.append("export ").append(name);
    if (const auto value = Get(name)) {
      listing.append("=").append(SingleQuoted(*value));
    }
    listing += '\n';
  }
  return listing;
}

Variables::Variable& Variables::FindOrAdd(std::string_view name) {
  const auto found = variables_.find(name);
  if (found != variables_.end()) return found->second;
  return variables_[std::string(name)];
}

TemporaryVariables::~TemporaryVariables() {
  // Last first, for a name may have been assigned twice.
  for (; !saved_.empty(); saved_.pop_back()) {
    auto& [name, variable] = saved_.back();
    if (variable.entry.empty() && !variable.exported) {
      variables_.Unset(name);
    } else {
      variables_.FindOrAdd(name) = std::move(variable);
      variables_.environment_.clear();
    }
  }
}

void TemporaryVariables::Set(std::string_view name, std::string_view value) {
  saved_.emplace_back(name, variables_.FindOrAdd(name));
  variables_.Set(name, value);
  variables_.Export(name);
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

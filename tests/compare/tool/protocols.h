// Protocols for the tests: built-in ones, altered as a user would alter them.
#pragma once

#include <stdexcept>
#include <string>

#include "gno/compare/races/replay.h"
#include "gno/compare/scenario/builtin.h"
#include "tests/compare/support.h"

namespace gno::compare {

inline std::string TextOfProtocol(std::string_view name) {
  for (const Builtin& builtin : BuiltinProtocols()) {
    if (builtin.name == name) return std::string(builtin.text);
  }
  throw std::invalid_argument("no such protocol");
}

// Replaces the first `from`, which must be there.
inline std::string Edited(std::string text, const std::string& from, const std::string& to) {
  const size_t at = text.find(from);
  if (at == text.npos) throw std::invalid_argument("no '" + from + "' in\n" + text);
  return text.replace(at, from.size(), to);
}

// The text's launch under its first rules, or under `rules`.
inline Launch LaunchOf(const std::string& text, Job job, size_t stages,
                       std::optional<Rules> rules = {}) {
  const Protocol protocol = ParseProtocol("test", text).value();
  return PlanLaunch(protocol, rules.value_or(protocol.rules.front()), job, stages).value();
}

// Their names, with spaces between.
inline std::string Violated(const Launch& launch) {
  const Exploration exploration = Explore(launch).value();
  std::string names;
  for (const Violation& violation : exploration.violations) {
    names.append(names.empty() ? "" : " ").append(NameOf(violation.property));
  }
  return names;
}

}  // namespace gno::compare

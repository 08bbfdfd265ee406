#include "tests/compare/shell_check/support.h"

#include <gtest/gtest.h>

#include <iterator>
#include <nlohmann/json.hpp>
#include <sstream>

#include "posix/tracer.h"

namespace gno::test {
namespace {

std::map<std::string, Fields> ChecksByName(const nlohmann::json& list) {
  std::map<std::string, Fields> checks;
  for (const nlohmann::json& check : list) {
    Fields& fields = checks[check.at("name")];
    EXPECT_TRUE(fields.empty()) << "two checks are called " << check.at("name");
    for (const auto& field : check.items()) {
      if (field.value().is_string()) fields[field.key()] = field.value();
    }
    for (const nlohmann::json& moment : check.value("timeline", nlohmann::json::array())) {
      fields["timeline"] += moment.value("who", "") + ": " + moment.value("what", "") + "\n";
    }
  }
  return checks;
}

}  // namespace

Names ShellVerdicts::With(const std::string& result) const {
  Names names;
  for (const auto& [name, fields] : checks) {
    if (fields.at("result") == result) names.insert(name);
  }
  return names;
}

std::string ShellVerdicts::Complaints() const {
  std::string text;
  for (auto [name, fields] : checks) {
    if (fields["result"] == "pass") continue;
    text.append(name).append(": ").append(fields["reason"]).append(fields["saw"]).append("\n");
    text += fields["timeline"];
  }
  return text;
}

std::vector<std::string> SplitAtSpaces(const std::string& text) {
  std::istringstream stream(text);
  return {std::istream_iterator<std::string>(stream), {}};
}

Names NamesIn(const std::string& text) {
  const std::vector<std::string> words = SplitAtSpaces(text);
  return {words.begin(), words.end()};
}

Outcome RunShellCheck(const std::string& arguments, const std::vector<std::string>& environment) {
  Program program{.argv = {kCompare, "shell"}, .environment = environment};
  for (const std::string& word : SplitAtSpaces(arguments))
    program.argv.push_back(word == "toy" ? kToyShell : word);
  return RunProgram(program, "", 15 * kPatience);
}

std::vector<ShellVerdicts> ParseVerdicts(const std::string& json) {
  std::vector<ShellVerdicts> shells;
  for (const nlohmann::json& shell : nlohmann::json::parse(json)) {
    shells.push_back({shell.at("shell"), ChecksByName(shell.at("checks"))});
  }
  return shells;
}

ShellVerdicts CheckShell(const std::string& arguments) {
  const Outcome outcome = RunShellCheck("--format json " + arguments);
  EXPECT_EQ(outcome.err, "");
  ShellVerdicts verdicts = ParseVerdicts(outcome.out).at(0);
  EXPECT_EQ(outcome.status, verdicts.With("fail").empty() ? 0 : 1);
  return verdicts;
}

std::map<std::string, Fields> ListedChecks() {
  return ChecksByName(nlohmann::json::parse(RunShellCheck("--list --format=json").out));
}

Names Untraceable(const Names& checks) {
  Names races;
  if (posix::CheckTracing().ok()) return races;
  for (const std::string& name : checks) {
    if (name.starts_with("race-")) races.insert(name);
  }
  return races;
}

}  // namespace gno::test

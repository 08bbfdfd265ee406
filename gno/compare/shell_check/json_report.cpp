#include <nlohmann/json.hpp>

#include "gno/compare/shell_check/report.h"

namespace gno::compare::shell_check {
namespace {

using Json = nlohmann::ordered_json;

// A shell may print bytes that are not UTF-8.
std::string Dump(const Json& json) {
  return json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

Json Describe(const Check& check) {
  return {{"name", check.name},
          {"area", AreaOf(check).name},
          {"basis", check.basis == Basis::kPosix ? "posix" : "custom"},
          {"expects", check.promise},
          {"why", check.why},
          {"how", check.how}};
}

Json Describe(const Check& check, const Outcome& outcome) {
  Json json = Describe(check);
  if (outcome.verdict == Verdict::kSkip) {
    json["result"] = "skip";
    json["reason"] = outcome.saw;
    return json;
  }
  json["result"] = outcome.verdict == Verdict::kPass ? "pass" : "fail";
  json["did"] = outcome.did;
  json["saw"] = outcome.saw;
  for (const Moment& moment : outcome.timeline) {
    json["timeline"].push_back({{"who", moment.who}, {"what", moment.what}});
  }
  return json;
}

}  // namespace

std::string JsonReport(std::span<const Examination> shells, std::span<const Check* const> checks) {
  Json json = Json::array();
  for (const Examination& shell : shells) {
    Json results = Json::array();
    for (const Check* const check : checks)
      results.push_back(Describe(*check, shell.outcomes.at(check->name)));
    json.push_back({{"shell", shell.shell}, {"checks", std::move(results)}});
  }
  return Dump(json);
}

std::string JsonList(std::span<const Check* const> checks) {
  Json json = Json::array();
  for (const Check* const check : checks) json.push_back(Describe(*check));
  return Dump(json);
}

}  // namespace gno::compare::shell_check

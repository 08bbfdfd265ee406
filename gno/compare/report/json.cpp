#include "gno/compare/report/json.h"

#include <nlohmann/json.hpp>

#include "gno/compare/agreement/host_limits.h"
#include "gno/compare/run/group_namer.h"
#include "gno/compare/scenario/printer.h"
#include "gno/compare/scenario/vocabulary.h"

namespace gno::compare {
namespace {

using Json = nlohmann::ordered_json;

// A file's name need not be UTF-8.
std::string Dump(const Json& json) {
  return json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

Json GroupJson(posix::Pgid group) { return group == kNoGroup ? Json() : Json(NameOf(group)); }

Json SnapshotJson(const Scenario& scenario, const Snapshot& snapshot) {
  constexpr const char* kLives[] = {"unborn", "running", "stopped", "zombie", "reaped"};
  Json json = {
      {"terminals", Json::object()}, {"groups", Json::array()}, {"processes", Json::object()}};
  for (const TerminalId id : scenario.cast().terminals()) {
    json["terminals"][scenario.NameOf(id)] = GroupJson(snapshot.terminals[id]);
  }
  for (const GroupCounts& counts : snapshot.groups) {
    json["groups"].push_back({{"group", NameOf(counts.group)},
                              {"tty_refs", counts.terminals},
                              {"process_refs", counts.processes}});
  }
  for (const ProcessId id : scenario.cast().processes()) {
    const ProcessState& process = snapshot.processes[id];
    if (process.life == Life::kUnborn) continue;
    json["processes"][scenario.NameOf(id)] = {
        {"state", kLives[static_cast<size_t>(process.life)]},
        {"signal", process.signal == 0 ? Json() : Json(NameOfSignal(process.signal))},
        {"group", GroupJson(process.group)}};
  }
  return json;
}

Json TraceJson(const Scenario& scenario, const Trace& trace) {
  Json steps = Json::array();
  Json failures = Json::array();
  for (size_t index = 0; index < trace.frames.size(); ++index) {
    const Frame& frame = trace.frames[index];
    for (const Failure& failure : frame.failures) {
      failures.push_back(
          {{"line", failure.line}, {"expectation", failure.expectation}, {"found", failure.found}});
    }
    if (!frame.outcome) continue;
    steps.push_back({{"line", scenario.entries[index].line},
                     {"step", Print(scenario, scenario.entries[index].step)},
                     {"result", NameOf(*frame.outcome)},
                     {"after", SnapshotJson(scenario, frame.snapshot)}});
  }
  return {{"runner", NameOf(trace.runner)},
          {"calls", trace.calls},
          {"expectations", trace.expectations},
          {"failures", failures},
          {"start", SnapshotJson(scenario, trace.start)},
          {"steps", steps}};
}

}  // namespace

std::string ListAsJson(std::span<const Scenario> scenarios) {
  Json json = Json::array();
  for (const Scenario& scenario : scenarios) {
    json.push_back({{"scenario", scenario.name}, {"title", scenario.title}});
  }
  return Dump(json);
}

std::string RunsAsJson(std::span<const Comparison> comparisons) {
  Json json = Json::array();
  for (const Comparison& comparison : comparisons) {
    Json runs = Json::array();
    for (const Trace& trace : comparison.traces) {
      runs.push_back(TraceJson(comparison.scenario, trace));
    }
    json.push_back({{"scenario", comparison.scenario.name},
                    {"title", comparison.scenario.title},
                    {"passed", comparison.passed()},
                    {"runs", runs}});
  }
  return Dump(json);
}

std::string RacesAsJson(std::span<const Search> searches) {
  Json json = Json::array();
  for (const Search& search : searches) {
    if (json.empty() || json.back()["protocol"].get<std::string>() != search.protocol) {
      json.push_back({{"protocol", search.protocol},
                      {"states", 0},
                      {"violations", Json::array()},
                      {"stages", search.launch.stages},
                      {"searches", Json::array()}});
    }
    Json& protocol = json.back();
    const std::string_view model = ModelOf(search.launch.rules);
    const std::string_view job = NameOf(search.launch.job);
    protocol["states"] = protocol["states"].get<size_t>() + search.states;
    protocol["searches"].push_back({{"model", model}, {"job", job}, {"states", search.states}});
    for (const Race& race : search.races) {
      protocol["violations"].push_back({{"property", NameOf(race.property)},
                                        {"schedule", Print(race.replay.scenario)},
                                        {"replayed", race.replayed},
                                        {"model", model},
                                        {"job", job}});
    }
  }
  return Dump(json);
}

std::string SurveysAsJson(std::span<const Survey> surveys) {
  Json json = Json::array();
  for (const Survey& survey : surveys) {
    Json limits = Json::object();
    for (const HostLimit& limit : HostLimits()) {
      limits[std::string(limit.name)] = survey.TimesMet(limit.name);
    }
    Json examples = Json::array();
    for (const Scenario& example : survey.examples) examples.push_back(Print(example));
    json.push_back({{"rules", NameOf(survey.rules)},
                    {"sequences", survey.sequences},
                    {"steps_agreed", survey.steps_agreed},
                    {"host_limits", limits},
                    {"disagreements", survey.disagreements},
                    {"examples", examples}});
  }
  return Dump(json);
}

}  // namespace gno::compare

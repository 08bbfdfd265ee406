#include "gno/compare/report/json.h"

#include <nlohmann/json.hpp>

#include "gno/compare/agreement/host_limits.h"
#include "gno/compare/report/sessions.h"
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

Json SessionsJson(const Scenario& scenario, const Snapshot& snapshot, const SessionNames& names) {
  if (!snapshot.sessions) return {};
  const auto or_null = [](const std::string& name) { return name.empty() ? Json() : Json(name); };
  Json json = {{"terminals", Json::object()}, {"processes", Json::object()}};
  for (const TerminalId id : scenario.cast().terminals()) {
    json["terminals"][scenario.NameOf(id)] = or_null(names.Of(snapshot, id));
  }
  for (const ProcessId id : scenario.cast().processes()) {
    if (!IsAlive(snapshot.processes[id].life)) continue;
    json["processes"][scenario.NameOf(id)] = {{"session", or_null(names.Of(snapshot, id))},
                                              {"leader", LeadsSession(snapshot, id)},
                                              {"orphaned", snapshot.sessions->orphaned[id]}};
  }
  return json;
}

// A step has the last three fields only where there is something to say.
Json StepJson(const Scenario& scenario, const Trace& trace, size_t index,
              const SessionNames& names) {
  const Entry& entry = scenario.entries[index];
  const Frame& frame = trace.frames[index];
  Json json = {{"line", entry.line},
               {"step", Print(scenario, entry.step)},
               {"result", NameOf(frame.outcome.value_or(Outcome()))},
               {"after", SnapshotJson(scenario, frame.snapshot)}};
  if (!entry.comment.empty()) json["comment"] = entry.comment;
  for (const HostLimit* const limit : frame.limits) json["host_limits"].push_back(limit->name);
  const Snapshot& before = trace.Before(index);
  if (SessionsChanged(before, frame.snapshot) ||
      !DescribeNewOrphans(scenario, before, frame.snapshot).empty()) {
    json["sessions"] = SessionsJson(scenario, frame.snapshot, names);
  }
  return json;
}

Json TraceJson(const Scenario& scenario, const Trace& trace) {
  const SessionNames names(trace);
  Json steps = Json::array();
  Json failures = Json::array();
  for (size_t index = 0; index < trace.frames.size(); ++index) {
    const Frame& frame = trace.frames[index];
    for (const Failure& failure : frame.failures) {
      failures.push_back(
          {{"line", failure.line}, {"expectation", failure.expectation}, {"found", failure.found}});
    }
    if (frame.outcome) steps.push_back(StepJson(scenario, trace, index, names));
  }
  return {{"runner", NameOf(trace.runner)},
          {"calls", trace.calls},
          {"expectations", trace.expectations},
          {"failures", failures},
          {"start", SnapshotJson(scenario, trace.start)},
          {"steps", steps},
          {"sessions", SessionsJson(scenario, trace.start, names)}};
}

}  // namespace

std::string ListAsJson(const Catalogue& catalogue) {
  Json json = Json::array();
  for (const auto& [name, title] : catalogue.titles) {
    json.push_back({{catalogue.kind, name}, {"title", title}});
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
                    {"runs", runs},
                    {"comment", comparison.scenario.comment}});
  }
  return Dump(json);
}

std::string RacesAsJson(std::span<const Search> searches) {
  Json json = Json::array();
  for (const Search& search : searches) {
    if (json.empty() || json.back()["protocol"].get<std::string>() != search.launch.protocol) {
      json.push_back({{"protocol", search.launch.protocol},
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
                                        {"job", job},
                                        {"cause", race.diagnosis.cause},
                                        {"cure", race.diagnosis.cure}});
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
    json.push_back(
        {{"rules", NameOf(survey.rules)},
         {"sequences", survey.sequences},
         {"steps_agreed", survey.steps_agreed},
         {"host_limits", limits},
         {"disagreements", survey.disagreements},
         {"examples", examples},
         {"naming", survey.rules == Rules::kPosix ? Json() : Json(NameOf(survey.naming))},
         {"steps_predicted", survey.steps_predicted},
         {"cut_short", survey.cut_short}});
  }
  return Dump(json);
}

}  // namespace gno::compare

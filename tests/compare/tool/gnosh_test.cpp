// The protocol that the search explores for gnosh is the one that gnosh follows.
#include <map>
#include <sstream>

#include "absl/strings/str_replace.h"
#include "gno/compare/scenario/printer.h"
#include "gno/compare/scenario/vocabulary.h"
#include "tests/compare/tool/protocols.h"
#include "tests/harness/temp_dir.h"
#include "tests/harness/terminal.h"

namespace gno::compare {
namespace {

using Calls = std::vector<std::string>;

struct Traced {
  std::map<std::string, Calls> by_process;
  Calls in_order;
};

Scenario Names() { return Parse("sh: fork a\nsh: fork b\nsh: fork c"); }

std::map<std::string, Calls> ExploredCalls(const Launch& launch) {
  const Scenario names = Names();
  std::map<std::string, Calls> calls;
  for (const ProcessId id : launch.cast().processes()) {
    for (const Instruction& instruction : launch.programs[id].instructions) {
      if (!instruction.step || !IsJobControlCall(instruction.step->action)) continue;
      calls[names.NameOf(id)].push_back(Print(names, *instruction.step));
    }
  }
  return calls;
}

// Each stage prints "stage-is NAME PID" as it begins its command. That becomes "NAME: exec", and
// "trace: stage 7: setpgid(7, 7) = 0; ..." becomes "a: setpgid a a".
Traced ReadTrace(const std::string& output, posix::Pid shell) {
  std::vector<std::vector<std::string>> lines;
  std::map<std::string, std::string> names = {{std::to_string(shell.value()), "sh"}};
  std::istringstream stream(
      absl::StrReplaceAll(output, {{"(", " "}, {")", " "}, {",", " "}, {":", " "}, {";", " "}}));
  for (std::string line; std::getline(stream, line);) {
    const std::vector<std::string>& words = lines.emplace_back(SplitWords(line));
    if (words.size() == 3 && words[0] == "stage-is") names[words[2]] = words[1];
  }
  Traced traced;
  for (const std::vector<std::string>& words : lines) {
    if (words.size() == 3 && words[0] == "stage-is") traced.in_order.push_back(words[1] + ": exec");
    if (words.empty() || words[0] != "trace") continue;
    std::string call = names.at(words.at(2)) + ": " + words.at(3);
    size_t index = 4;
    for (; words.at(index) != "="; ++index) {
      if (words[index] != "tty") call += " " + names.at(words[index]);
    }
    EXPECT_EQ(words.at(index + 1), "0") << call;
    traced.by_process[names.at(words[2])].push_back(call);
    traced.in_order.push_back(call);
  }
  return traced;
}

Traced TraceOfRealGnosh(const Launch& launch) {
  const test::TempDir home;
  home.WriteExecutable("stage", "#!/bin/sh\necho stage-is $1 $$ >&2\n");
  test::Terminal terminal;
  terminal.Resize(24, 200);
  const posix::Pid shell = terminal.Start(
      {.argv = {GNOSH_PATH, "--norc", "--trace", "--model=" + std::string(ModelOf(launch.rules))},
       .environment = {"HOME=" + home.path(), "PS1=ready> ", "TERM=dumb"},
       .directory = home.path()});
  EXPECT_TRUE(terminal.Expect("ready> "));
  const std::string ending = launch.job == Job::kBackground ? " & wait\n" : "\n";
  terminal.Type("./stage a | ./stage b | ./stage c" + ending);
  EXPECT_TRUE(terminal.Expect("ready> "));
  return ReadTrace(terminal.skipped(), shell);
}

TEST(Gnosh, MakesTheCallsThatTheSearchExplores) {
  const Protocol protocol = ParseProtocol("gnosh", TextOfProtocol("gnosh")).value();
  const std::vector<Launch> launches = PlanLaunches(protocol, 3).value();
  EXPECT_EQ(launches.size(), 4);
  for (const Launch& launch : launches) {
    SCOPED_TRACE(std::string(ModelOf(launch.rules)).append(" ").append(NameOf(launch.job)));
    const Traced traced = TraceOfRealGnosh(launch);
    EXPECT_EQ(traced.by_process, ExploredCalls(launch));

    if (launch.renames()) {
      const auto joins = [](const std::string& call) { return call.ends_with(": settpgrp"); };
      const auto first_join = std::ranges::find_if(traced.in_order, joins);
      ASSERT_NE(first_join, traced.in_order.end());
      EXPECT_EQ(*first_join, "a: settpgrp");
    }

    // The gate: no command begins until everybody has come to it.
    const Scenario names = Names();
    const auto first_exec = std::ranges::find_if(
        traced.in_order, [](const std::string& call) { return call.ends_with(": exec"); });
    const Calls before_gate(traced.in_order.begin(), first_exec);
    for (const ProcessId id : launch.shell_and_stages()) {
      for (const Instruction& early : launch.programs[id].instructions) {
        if (early.mark) break;
        if (!early.step || !IsJobControlCall(early.step->action)) continue;
        EXPECT_THAT(before_gate, testing::Contains(Print(names, *early.step)));
      }
    }
  }
}

}  // namespace
}  // namespace gno::compare

// A launch protocol: what a shell and the stages of a pipeline each do, for any number of stages.
// docs/protocols.md describes the text form.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "gno/compare/scenario/runner.h"
#include "gno/compare/scenario/step.h"

namespace gno::compare {

inline constexpr size_t kMostProtocolLines = 200;
inline constexpr size_t kMostMarks = 8;

enum class Job { kForeground, kBackground };

// What a protocol calls a process. In a line's Step, each ProcessId but kLogin holds one of these.
enum class Role : uint8_t { kShell = 1, kStage, kFirst, kLast, kPrevious, kAll, kAny, kNone };

// Such as "any not reached gate".
struct Test {
  enum class State { kRunning, kStopped, kEnded, kReached, kPast, kPending };

  Role who;
  bool negated = false;
  State state = State::kRunning;
  size_t mark = 0;
  int signal = 0;
};

// Holds when all the tests of any one alternative do, or when it has no alternatives.
using Condition = std::vector<std::vector<Test>>;

// What a guard can ask about a launch, and about the stage that a line is for.
enum Fact : unsigned {
  kInForeground = 1 << 0,
  kInBackground = 1 << 1,
  kUnderGno = 1 << 2,
  kUnderPosix = 1 << 3,
  kInPipeline = 1 << 4,
  kIsFirst = 1 << 5,
  kIsLater = 1 << 6,
  kIsLast = 1 << 7,
};

// Holds when all the facts of any one alternative do.
using Guard = std::vector<unsigned>;

// A step, a `reach`, or with neither an `await`.
struct ProtocolLine {
  int number = 0;
  Guard guard = {0};
  Role actor = Role::kShell;
  std::optional<Step> step = {};
  std::optional<size_t> mark = {};
  Condition condition = {};  // What it awaits, or what follows its `if`.
};

struct Block {
  bool for_each_stage = false;
  std::vector<ProtocolLine> lines = {};
};

struct Protocol {
  std::string name;  // A built-in's name, or the path of a file.
  std::string title;
  std::vector<Rules> rules;  // At most one set for each model.
  Naming naming = Naming::kStable;
  std::vector<Job> jobs = {Job::kForeground, Job::kBackground};
  std::vector<ProtocolLine> start_up;
  std::vector<Block> blocks;
  int last_line = 0;
};

// Errors are of the form "FILE:LINE: CAUSE".
absl::StatusOr<Protocol> ParseProtocol(std::string_view file, std::string_view bytes);

}  // namespace gno::compare

// The six things that a scenario runs on: three sets of rules, each in memory and live.
#pragma once

#include <array>
#include <bitset>
#include <string>
#include <string_view>

#include "absl/status/statusor.h"

namespace gno::compare {

enum class Rules { kManual, kKernel, kPosix };
enum class Side { kMemory, kLive };
// How libgno names new groups on the live side. See gno_set_naming.
enum class Naming { kStable, kLeader };

struct Runner {
  bool operator==(const Runner&) const = default;

  Rules rules;
  Side side;
};

inline constexpr std::array kAllRules = {Rules::kManual, Rules::kKernel, Rules::kPosix};
inline constexpr std::array kAllNamings = {Naming::kStable, Naming::kLeader};
inline constexpr std::array<Runner, 6> kAllRunners = {{
    {Rules::kManual, Side::kMemory},
    {Rules::kKernel, Side::kMemory},
    {Rules::kManual, Side::kLive},
    {Rules::kKernel, Side::kLive},
    {Rules::kPosix, Side::kMemory},
    {Rules::kPosix, Side::kLive},
}};

std::string_view NameOf(Rules rules);
std::string_view NameOf(Side side);
std::string_view NameOf(Naming naming);
// Such as "live-kernel".
std::string NameOf(Runner runner);
// "gno" or "posix".
std::string_view ModelOf(Rules rules);

class RunnerSet {
 public:
  RunnerSet() = default;
  explicit RunnerSet(Runner runner);
  explicit RunnerSet(Rules rules);
  explicit RunnerSet(Side side);
  static RunnerSet All();
  static RunnerSet Gno();

  // Words narrow and commas widen: "gno live, posix". A runner's name is two such words.
  static absl::StatusOr<RunnerSet> Parse(std::string_view text);
  // Text that Parse reads back.
  std::string Describe() const;

  bool Contains(Runner runner) const { return !(*this & RunnerSet(runner)).empty(); }
  bool empty() const { return members_.none(); }
  RunnerSet operator&(RunnerSet other) const { return RunnerSet(members_ & other.members_); }
  RunnerSet operator|(RunnerSet other) const { return RunnerSet(members_ | other.members_); }
  bool operator==(const RunnerSet&) const = default;

 private:
  using Members = std::bitset<kAllRunners.size()>;
  explicit RunnerSet(Members members) : members_(members) {}

  Members members_;
};

}  // namespace gno::compare

// The proof that the oracle can fail. This program is linked with libgno's calls wrapped, and its
// puppets are copies of it, so each fault below is in the library as they see it.
#include <unistd.h>

#include "gno/compare/agreement/generator.h"
#include "gno/compare/agreement/lockstep.h"
#include "gno/compare/agreement/survey.h"
#include "gno/compare/run/trace.h"
#include "gno/compare/scenario/printer.h"
#include "gno/gno.h"
#include "posix/process_list.h"
#include "tests/compare/support.h"

extern "C" {
int __real_tcnewpgrp(int fd);
int __real_settpgrp(int fd);
int __real_tctpgrp(int fd, pid_t pid);
int __real_gno_pgrp_table(int fd, gno_pgrp* rows, int capacity);
}

namespace gno::compare {
namespace {

constexpr char kFaultVariable[] = "SEEDED_FAULT";  // The environment lasts through an exec.

bool Seeded(std::string_view fault) {
  const char* const chosen = getenv(kFaultVariable);
  return chosen != nullptr && chosen == fault;
}

bool IsForeignTerminal(int fd) { return tcgetpgrp(fd) < 0 && errno == ENOTTY; }

bool IsZombie(pid_t pid) {
  const auto process = posix::InspectProcess(posix::Pid(pid));
  return process.ok() && !process->live();
}

int FailWith(int number) {
  errno = number;
  return -1;
}

int FaultyTcnewpgrp(int fd) {
  if (Seeded("tcnewpgrp_does_nothing")) return 0;
  if (Seeded("tcnewpgrp_accepts_any_terminal") && IsForeignTerminal(fd)) return 0;
  if (Seeded("tcnewpgrp_never_stops")) gno_set_dialect(GNO_DIALECT_KERNEL);
  if (Seeded("tcnewpgrp_always_stops")) gno_set_dialect(GNO_DIALECT_MANUAL);
  // Only the manual dialect notes a loan, and in the foreground the two differ in nothing else.
  if (Seeded("tcnewpgrp_notes_no_loan") && tcgetpgrp(fd) == getpgrp()) {
    gno_set_dialect(GNO_DIALECT_KERNEL);
  }
  if (Seeded("tcnewpgrp_leaves_sigttou_blocked")) posix::BlockSignals({SIGTTOU});
  const int result = __real_tcnewpgrp(fd);
  return result == 0 && Seeded("tcnewpgrp_takes_its_caller_along") ? __real_settpgrp(fd) : result;
}

int FaultySettpgrp(int fd) {
  if (Seeded("settpgrp_never_leads")) gno_set_naming(GNO_NAMING_STABLE);
  const bool foreign = IsForeignTerminal(fd);
  if (Seeded("settpgrp_does_nothing_on_a_new_terminal") && foreign) return 0;
  if (Seeded("settpgrp_is_only_setpgid") && !foreign) return setpgid(0, tcgetpgrp(fd));
  if (Seeded("settpgrp_always_makes_a_group") && !foreign) {
    gno_set_dialect(GNO_DIALECT_KERNEL);
    __real_tcnewpgrp(fd);
  }
  if (Seeded("settpgrp_leaves_its_session_before_it_asks") && foreign) setsid();
  const int result = __real_settpgrp(fd);
  if (result < 0 && errno == EIO && Seeded("settpgrp_misnames_a_hangup")) return FailWith(ENOTTY);
  return result;
}

int FaultyTctpgrp(int fd, pid_t pid) {
  if (Seeded("tctpgrp_stops_a_lender") && pid == getpid() && tcgetpgrp(fd) > 0) {
    return tcsetpgrp(fd, getpgrp());
  }
  if (Seeded("tctpgrp_names_anyone")) gno_set_dialect(GNO_DIALECT_KERNEL);
  if (Seeded("tctpgrp_does_nothing_for_a_zombie") && IsZombie(pid)) return 0;
  const int result = __real_tctpgrp(fd, pid);
  if (result < 0) return result;
  if (Seeded("tctpgrp_gives_the_callers_group")) return __real_tctpgrp(fd, getpid());
  if (Seeded("tctpgrp_continues_the_group")) killpg(getpgid(pid), SIGCONT);
  return result;
}

int FaultyTable(int fd, gno_pgrp* rows, int capacity) {
  const int size = __real_gno_pgrp_table(fd, rows, capacity);
  for (int row = 0; row < size && Seeded("the_table_counts_an_anchor"); ++row) {
    rows[row].process_refs = std::max(rows[row].process_refs, 1);
  }
  return size;
}

struct SeededFault {
  const char* name;
  Rules rules = Rules::kManual;
  Naming naming = Naming::kStable;
};

constexpr SeededFault kSeededFaults[] = {
    {"tcnewpgrp_does_nothing"},
    {"tcnewpgrp_accepts_any_terminal"},
    {"tcnewpgrp_never_stops"},
    {"tcnewpgrp_always_stops", Rules::kKernel},
    {"tcnewpgrp_notes_no_loan"},
    {"tcnewpgrp_leaves_sigttou_blocked"},
    {"tcnewpgrp_takes_its_caller_along"},
    {"settpgrp_does_nothing_on_a_new_terminal"},
    {"settpgrp_is_only_setpgid"},
    {"settpgrp_always_makes_a_group"},
    {"settpgrp_leaves_its_session_before_it_asks"},
    {"settpgrp_never_leads", Rules::kManual, Naming::kLeader},
    {"settpgrp_misnames_a_hangup"},
    {"tctpgrp_stops_a_lender"},
    {"tctpgrp_names_anyone"},
    {"tctpgrp_does_nothing_for_a_zombie", Rules::kKernel},
    {"tctpgrp_gives_the_callers_group", Rules::kKernel},
    {"tctpgrp_continues_the_group", Rules::kKernel},
    {"the_table_counts_an_anchor"},
};

class ScopedFault {
 public:
  explicit ScopedFault(const char* name) {
    EXPECT_TRUE(ProbeHost().ok());  // On the sound library.
    setenv(kFaultVariable, name, 1);
  }
  ~ScopedFault() { unsetenv(kFaultVariable); }
};

class SeededFaults : public testing::TestWithParam<SeededFault> {};

// The sequences are those of `gno-compare agree`, from its first seed on.
TEST_P(SeededFaults, AreCaught) {
  const SeededFault& fault = GetParam();
  const auto disagrees = [&](uint64_t seed) {
    const Scenario sequence = RandomScenario(fault.rules, seed);
    return RunInLockstep(sequence, fault.rules, fault.naming).value().disagreement.has_value();
  };
  uint64_t seed = 1;
  {
    const ScopedFault seeded(fault.name);
    while (!disagrees(seed)) ASSERT_LT(++seed, 1000);
  }
  std::cout << fault.name << " is caught by seed " << seed << "\n";
  EXPECT_FALSE(disagrees(seed)) << "the sound library fails there too";
}

INSTANTIATE_TEST_SUITE_P(InLibgno, SeededFaults, testing::ValuesIn(kSeededFaults),
                         [](const auto& test) { return std::string(test.param.name); });

TEST(SeededFault, ShrinksToWhatMattersAndSaysWhatWasExpected) {
  const ScopedFault seeded("tcnewpgrp_does_nothing");
  const Survey survey = RunSurvey(Rules::kManual, 1, 3, Naming::kStable).value();
  ASSERT_THAT(survey.examples, Not(IsEmpty()));
  ASSERT_EQ(survey.examples[0].entries.size(), 1) << Print(survey.examples[0]);
  const Entry& entry = survey.examples[0].entries[0];
  EXPECT_EQ(Print(survey.examples[0], entry.step), "sh: tcnewpgrp");
  EXPECT_THAT(entry.comment, testing::ContainsRegex("^Expected: ok; sh running in sh's group; tty "
                                                    "has group 1;.*Live: .*tty has sh's group"));
}

TEST(SeededFault, IsNotBlamedOnAHostLimitInARun) {
  const Scenario scenario = Parse("terminal pty\nsh: open pty\nsh: settpgrp pty");
  const auto limits = [&] {
    return compare::Run(scenario, {Rules::kManual, Side::kLive}).value().frames.back().limits;
  };
  EXPECT_THAT(limits(), testing::ElementsAre(&Describe(Limit::kGroupZero)));
  const ScopedFault seeded("settpgrp_does_nothing_on_a_new_terminal");
  EXPECT_THAT(limits(), IsEmpty());
}

}  // namespace
}  // namespace gno::compare

extern "C" {
int __wrap_tcnewpgrp(int fd) { return gno::compare::FaultyTcnewpgrp(fd); }
int __wrap_settpgrp(int fd) { return gno::compare::FaultySettpgrp(fd); }
int __wrap_tctpgrp(int fd, pid_t pid) { return gno::compare::FaultyTctpgrp(fd, pid); }
int __wrap_gno_pgrp_table(int fd, gno_pgrp* rows, int capacity) {
  return gno::compare::FaultyTable(fd, rows, capacity);
}
}

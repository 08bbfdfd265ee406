// Scripts that would use up the stack or the memory.
#include <gmock/gmock.h>

#include "absl/strings/str_cat.h"
#include "tests/shell/language/scripts.h"

namespace gno::shell {
namespace {

using testing::HasSubstr;

test::Outcome RunUnderLimit(const std::string& limit, const std::string& script,
                            const std::string& mode = "-s") {
  const test::TempDir directory;
  return test::RunProgram(
      InCleanSetting({"dash", "-c", "ulimit " + limit + " && exec \"$0\" " + mode, GNOSH_PATH},
                     directory.path()),
      script + "\n", 4 * test::kPatience);
}

TEST(Limits, EndlessRecursionStatesTheLimit) {
  for (const char* script :
       {"f() { f; }; f", "a='eval \"$a\"'; eval \"$a\"", "alias a='eval a'\na",
        "f() { eval f; }; f", "echo . ./f >f; . ./f", "trap 'kill -USR1 $$' USR1; kill -USR1 $$",
        "f() { if :; then for i in 1; do { f; }; done; fi; }; f"}) {
    for (const char* stack : {"-s 8192", "-s 512"}) {
      const test::Outcome outcome = RunUnderLimit(stack, script);
      EXPECT_EQ(outcome.status, 2) << script;
      EXPECT_THAT(outcome.err, testing::ContainsRegex("too deep.*: the limit is [0-9]+")) << script;
    }
  }
}

TEST(Limits, AliasesCannotGrowWithoutEnd) {
  const test::Outcome outcome = RunUnderLimit("-c 0", R"sh(pad=$(printf %9999s '')
    for i in $(seq 40); do alias a$i="a$((i + 1)); $pad a$((i + 1))"; done
    a1)sh");
  EXPECT_THAT(outcome.err, HasSubstr("aliases expand too far: the limit is 4194304 bytes"));
}

TEST(Limits, ASubstitutionWithoutAProcessHasTheSameLimit) {
  EXPECT_THAT(RunUnderLimit("-c 0", "x=$(printf %270000000s a)").err,
              HasSubstr("more than 256 MiB"));
}

TEST(Limits, AHereDocumentPastTheLimitOnFilesIsAnError) {
  const test::Outcome outcome =
      RunUnderLimit("-c 0", "{ ulimit -f 1; wc -c <<E\n$(printf %2000000s)\nE\n} 2>&1 | cat");
  EXPECT_THAT(outcome.out, HasSubstr("cannot store a here-document"));
}

TEST(Limits, DeepExpressionsAreErrors) {
  const std::string many = "p=$(printf %99999s '' | tr ' ' '('); ";
  EXPECT_THAT(RunUnderLimit("-s 512", many + "echo $(($p))").err, HasSubstr("the limit is"));
  EXPECT_THAT(RunUnderLimit("-s 512", many + "test $(echo $p | sed 's/./& /g')").err,
              HasSubstr("the limit is"));
}

// A sanitizer reserves more address space than any such limit allows.
#ifndef GNO_SANITIZED
TEST(Limits, MillionsOfFieldsFit) {
  // A tenth of the 40 MB that must fit in 2 GB, in less than a tenth of that.
  const test::Outcome outcome = RunUnderLimit("-v 130000", ": $(yes | head -c 4000000) last");
  EXPECT_EQ(outcome.status, 0) << outcome.err;
}

TEST(Limits, AMessageThatDoesNotFitIsAnError) {
  for (const std::string command : {"[ $x -eq 1 ]", "shift $x", "type $x", "trap $x USR1; trap"}) {
    for (int megabytes = 4; megabytes <= 16; megabytes += 3) {
      const std::string script = absl::StrCat("x=$(printf %0", megabytes, "000000d 1)1; x=z$x; ",
                                              command, " >/dev/null 2>&1");
      EXPECT_LT(RunUnderLimit("-v 60000", script).status, 128) << script;
    }
  }
}

TEST(Limits, APromptStillWorksWhenVariablesHaveFilledMemory) {
  const std::string fill = "x=$(printf %999s); while :; do : $((i += 1)); eval v$i=\\$x; done\n";
  EXPECT_EQ(RunUnderLimit("-v 60000", fill + "y=$x$x$x$x; y=$y$y$y$y; echo ${#y}", "-i +m").out,
            "15984\n");
}

TEST(Limits, TablesSurviveRunningOutOfMemory) {
  const std::string script = R"sh(trap '/bin/echo whole' EXIT; x=$(printf %45s)
    while :; do eval "v$((i += 1))=\$x"; done)sh";
  for (int megabytes = 30; megabytes <= 60; megabytes += 5) {
    const test::Outcome outcome = RunUnderLimit(absl::StrCat("-v ", megabytes, "000"), script);
    EXPECT_EQ(outcome.status, 2) << megabytes;
  }
}

TEST(Limits, ASubstitutionSavesEachVariableOnce) {
  const std::string script = "x=$(printf %5000000s); f() { x=$x.; x=$x.; x=$x.; x=$x.; }; ";
  EXPECT_EQ(RunUnderLimit("-v 60000", script + "echo $(f; f; f; f; echo ${#x})").out, "5000016\n");
}

TEST(Limits, RunningOutOfMemoryAtTheStartIsAnError) {
  const std::string many_arguments = "-s $(seq 60000)";
  test::Outcome outcome;
  outcome.status = 0;
  for (int megabytes = 24; outcome.status == 0; --megabytes) {
    outcome = RunUnderLimit(absl::StrCat("-v ", megabytes, "000"), "", many_arguments);
  }
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("out of memory"));
}

TEST(Limits, RunningOutOfMemoryIsAnError) {
  for (const std::string script :
       {"x=a; while :; do x=$x$x; done", "x=$(yes)", "printf %99999999d 1", "printf %.99999999f 1",
        "f() { local x=$1$1; f $x; }; f a"}) {
    const test::Outcome outcome = RunUnderLimit("-v 60000", script);
    EXPECT_EQ(outcome.status, 2) << script;
    EXPECT_THAT(outcome.err, HasSubstr("out of memory")) << script;
    EXPECT_EQ(RunUnderLimit("-v 60000", script + "\necho $? $#", "-i +m").out, "2 0\n") << script;
  }
}
#endif

}  // namespace
}  // namespace gno::shell

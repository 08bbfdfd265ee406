#include "gno/shell/expansion/expander.h"

#include <gtest/gtest.h>
#include <pwd.h>
#include <unistd.h>

#include <string>
#include <variant>

#include "absl/strings/str_replace.h"
#include "gno/shell/syntax/parser.h"
#include "gno/shell/syntax/sources.h"
#include "tests/harness/temp_dir.h"

namespace gno::shell {
namespace {

using namespace std::string_literals;

Command Parse(const std::string& text) {
  return Parser(*StringSource(text)).Next().value()->items.at(0).first.commands.at(0);
}

class Expansion : public ::testing::Test, public ExpansionHost {
 protected:
  absl::StatusOr<std::string> RunSubstitution(const CommandList& /*commands*/) override {
    ++substitutions_;
    return output_;
  }

  std::optional<std::string> ValueOf(SpecialParameter parameter) override {
    if (parameter == SpecialParameter::kLastBackgroundPid) return std::nullopt;
    return "is"s + static_cast<char>(parameter);
  }

  // Each field in angle brackets, or the error.
  std::string Fields(const std::string& text) {
    const auto fields = expander_.ExpandCommand(std::get<SimpleCommand>(Parse(text).body).words);
    if (!fields.ok()) return fields.status().ToString();
    std::string shown;
    for (const std::string& field : *fields) shown.append("<").append(field).append(">");
    return shown;
  }

  std::string Value(const std::string& text) {
    const SimpleCommand command = std::get<SimpleCommand>(Parse("v=" + text).body);
    return expander_.ExpandAssignmentValue(command.assignments.at(0).value).value();
  }

  std::string Target(const std::string& text) {
    return expander_.ExpandText(*Parse(">" + text).redirections.at(0).target).value();
  }

  Variables variables_;
  PositionalParameters positional_{"name", {}};
  ExpansionOptions options_;
  Expander expander_{variables_, positional_, options_, *this};
  absl::StatusOr<std::string> output_ = "";
  int substitutions_ = 0;
};

TEST_F(Expansion, OnlyUnquotedExpansionsAreSplit) {
  variables_.Set("a", " b \t c\n");
  EXPECT_EQ(Fields(R"(x$a"y z" "$a" $a'')"), "<x><b><c><y z>< b \t c\n><b><c><>");
  variables_.Set("IFS", "x");
  EXPECT_EQ(Fields("axb"), "<axb>");
}

TEST_F(Expansion, OnlyQuotesKeepAnEmptyField) {
  EXPECT_EQ(Fields(R"($none $none$none)"), "");
  EXPECT_EQ(Fields(R"("$none" ''$none "")"), "<><><>");
}

TEST_F(Expansion, SplitsAtIfs) {
  variables_.Set("a", ":b : c::d :");
  variables_.Set("IFS", ": ");
  EXPECT_EQ(Fields("$a"), "<><b><c><><d>");
  variables_.Set("IFS", ":");
  EXPECT_EQ(Fields("$a"), "<><b >< c><><d >");
  variables_.Set("IFS", "");
  EXPECT_EQ(Fields("$a"), "<:b : c::d :>");
  ASSERT_TRUE(variables_.Unset("IFS").ok());
  EXPECT_EQ(Fields("$a"), "<:b><:><c::d><:>");
}

TEST_F(Expansion, PositionalParameters) {
  EXPECT_EQ(Fields(R"("$@" $@ $* "$@""$@" $#)"), "<0>");
  EXPECT_EQ(Fields(R"("$*" "$@"'' "a$@")"), "<><><a>");
  positional_.arguments = Arguments({"a b", "", "c"});
  EXPECT_EQ(Fields(R"("x$@y" "$*")"), "<xa b><><cy><a b  c>");
  EXPECT_EQ(Fields("$@ $0 $3 $30 ${03} ${4} ${99999999999999999999}"), "<a><b><c><name><c><c0><c>");
  variables_.Set("IFS", "");
  EXPECT_EQ(Fields(R"($* "$*")"), "<a b><c><a bc>");
  variables_.Set("IFS", ":;");
  EXPECT_EQ(Value("$@"), "a b::c");
}

TEST_F(Expansion, TheHostSuppliesSpecialParameters) {
  EXPECT_EQ(Fields(R"("$?" $$ $- $!)"), "<is?><is$><is->");
}

TEST_F(Expansion, SubstitutionsLoseNulsAndFinalNewlines) {
  output_ = "\na\0b c\n\n"s;
  EXPECT_EQ(Fields(R"x($(x) "$(x)")x"), "<ab><c><\nab c>");
}

TEST_F(Expansion, AFailedSubstitutionEndsTheExpansion) {
  output_ = absl::CancelledError("^C");
  EXPECT_EQ(Fields("a $(b)$(c) $(d)"), "CANCELLED: ^C");
  EXPECT_EQ(substitutions_, 1);
}

TEST_F(Expansion, ResultsAreNotExpandedAgain) {
  variables_.Set("HOME", "/home");
  variables_.Set("a", R"(~ $a '$(b)' \c)");
  EXPECT_EQ(Fields("$a"), R"(<~><$a><'$(b)'><\c>)");
}

TEST_F(Expansion, UnsetParametersCanBeErrors) {
  options_.no_unset = true;
  variables_.Set("empty", "");
  EXPECT_EQ(Fields(R"($empty "$@" $*)"), "");
  for (const std::string name : {"a", "1", "!"}) {
    EXPECT_EQ(Fields("$" + name), "FAILED_PRECONDITION: " + name + ": parameter not set");
  }
}

TEST_F(Expansion, Tildes) {
  EXPECT_EQ(Fields("~ ~/a"), "<~><~/a>");
  variables_.Set("HOME", "/a b*");
  EXPECT_EQ(Fields("~ ~/c ~/'d'"), "</a b*></a b*/c></a b*/d>");
  EXPECT_EQ(Fields(R"('~' \~ ~"" ~$none ""~ a~ a=~ a:~ ~no-such-user/a)"),
            "<~><~><~><~><~><a~><a=~><a:~><~no-such-user/a>");
  EXPECT_EQ(Fields("~root/a"), "<"s + getpwnam("root")->pw_dir + "/a>");
  EXPECT_EQ(Value("~:~/c:d~:'~':$none:~"), "/a b*:/a b*/c:d~:~::/a b*");
  EXPECT_EQ(Target("~/c:~"), "/a b*/c:~");
}

TEST_F(Expansion, ValuesAndTargetsAreOneString) {
  variables_.Set("a", " /*  b");
  EXPECT_EQ(Value("$a"), " /*  b");
  EXPECT_EQ(Target("$a"), " /*  b");
  EXPECT_EQ(Value(""), "");
}

TEST_F(Expansion, ArgumentsOfExportAreAssignments) {
  variables_.Set("a", "b c");
  variables_.Set("HOME", "/home");
  variables_.Set("command", "export");
  EXPECT_EQ(Fields("export x=$a y=~:~ 'z'=$a $a"), "<export><x=b c><y=/home:/home><z=b><c><b><c>");
  EXPECT_EQ(Fields("$none $command x=$a"), "<export><x=b c>");
  EXPECT_EQ(Fields("echo export x=$a"), "<echo><export><x=b><c>");
}

TEST_F(Expansion, Prompts) {
  variables_.Set("a", "b  *");
  output_ = "out\n";
  EXPECT_EQ(expander_.ExpandPrompt("\r~ \"$a\" '$(x)' \\$a \\\" \\w\n$ ").value(),
            "\r~ \"b  *\" 'out' $a \\\" \\w\n$ ");
  EXPECT_EQ(expander_.ExpandPrompt("").value(), "");
  EXPECT_TRUE(absl::IsInvalidArgument(expander_.ExpandPrompt("$(a").status()));
}

class Globs : public Expansion {
 protected:
  Globs() {
    for (const char* name : {"b", "a", "B", "*", "^", ".hidden", "d/x", "d.e/x", "d.e/y z"}) {
      directory_.Write(name, "");
    }
    variables_.Set("dir", directory_.path());
  }

  std::string Matches(const std::string& pattern) {
    return absl::StrReplaceAll(Fields("\"$dir\"/" + pattern), {{directory_.path() + "/", ""}});
  }

  test::TempDir directory_;
};

TEST_F(Globs, MatchInByteOrder) {
  EXPECT_EQ(Matches("*"), "<*><B><^><a><b><d><d.e>");
  EXPECT_EQ(Matches("*/?*"), "<d.e/x><d.e/y z><d/x>");
  EXPECT_EQ(Matches("*//x"), "<d.e//x><d//x>");
  EXPECT_EQ(Matches("*/"), "<d.e/><d/>");
  EXPECT_EQ(Matches(".*"), "<.><..><.hidden>");
}

TEST_F(Globs, Brackets) {
  EXPECT_EQ(Matches("[a-c]"), "<a><b>");
  EXPECT_EQ(Matches("[![:lower:]]"), "<*><B><^>");
  EXPECT_EQ(Matches("[^a]"), "<^><a>");
  EXPECT_EQ(Matches("[a'-'d]"), "<a><d>");
  EXPECT_EQ(Matches("['!'a]"), "<a>");
}

TEST_F(Globs, APatternThatMatchesNothingStays) {
  for (const std::string pattern : {"z*", "*/z", "a/*", "[", "[a", "?hidden"}) {
    EXPECT_EQ(Matches(pattern), "<" + pattern + ">");
  }
}

TEST_F(Globs, QuotingAndTheOptionTurnThemOff) {
  variables_.Set("p", "[ab]");
  EXPECT_EQ(Matches("$p"), "<a><b>");
  EXPECT_EQ(Matches("\"$p\""), "<[ab]>");
  EXPECT_EQ(Matches("'*'*"), "<*>");
  options_.no_glob = true;
  EXPECT_EQ(Matches("$p"), "<[ab]>");
}

TEST_F(Globs, ADanglingLinkIsAFile) {
  ASSERT_EQ(symlink("nowhere", directory_.Path("d/link").c_str()), 0);
  EXPECT_EQ(Matches("*/link"), "<d/link>");
}

}  // namespace
}  // namespace gno::shell

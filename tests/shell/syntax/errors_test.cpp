#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>
#include <utility>

#include "gno/shell/syntax/input_limits.h"
#include "gno/shell/syntax/skimmer.h"
#include "tests/shell/syntax/outline.h"

namespace gno::shell {
namespace {

using ::testing::AllOf;
using ::testing::EndsWith;
using ::testing::HasSubstr;
using ::testing::StartsWith;

struct Case {
  const char* script;
  int column;
  const char* cause;
};

std::string At(int column) { return "line 1, column " + std::to_string(column) + ": "; }

std::string Repeat(const std::string& text, int count) {
  std::string repeated;
  for (int i = 0; i < count; ++i) repeated += text;
  return repeated;
}

TEST(Refusals, NameTheSyntaxAndItsPlace) {
  constexpr Case kCases[] = {
      {"function f { a; }", 1, "function definition"},
      {"cat <<<a", 5, "here-string"},
      {"a $[1]", 3, "arithmetic expansion"},
      {"((i++))", 1, "arithmetic command"},
      {"if (( $a > 1 )); then b; fi", 4, "arithmetic command"},
      {"(( ${#a} > b ))", 1, "arithmetic command"},
      {"(( \"${a:-0}\" > 3 ))", 1, "arithmetic command"},
      {"(( $(a) > 3 ))", 1, "arithmetic command"},
      {"(( (a) > 3 ))", 1, "arithmetic command"},
      {"(( -a > 3 ))", 1, "arithmetic command"},
      {"(( a[1] > 3 ))", 1, "arithmetic command"},
      {"(($1))", 1, "arithmetic command"},
      {"(( $1 & 2 ))", 1, "arithmetic command"},
      {"(( $? != 0 ))", 1, "arithmetic command"},
      {"for ((;;)); do a; done", 1, "arithmetic loop"},
      {"a ${!b}", 3, "indirection"},
      {"a ${b:1:2}", 3, "substring"},
      {"a ${b/c/d}", 3, "replacement"},
      {"a ${b^^}", 3, "case conversion"},
      {"a ${b[0]}", 3, "array element"},
      {"a &>b", 3, "(&>)"},
      {"a |& b", 3, "(|&)"},
      {"a <(b)", 3, "process substitution"},
      {"a >(b)", 3, "process substitution"},
      {"a 10>b", 3, "more than one digit"},
      {"a {fd}>b", 3, "named descriptor"},
      {"a $\"b\"", 3, "locale translation"},
      {"[[ a ]]", 1, "[[...]]"},
      {"select a in b", 1, "select"},
      {"coproc a", 1, "coproc"},
      {"a=(b c)", 1, "array assignment"},
      {"a[$i]=b", 1, "array assignment"},
      {"a+=b", 1, "appending assignment"},
      {"a @(b|c)", 3, "extended pattern"},
      {"a $(b ${c:1})", 7, "substring"},
      {"a `b ${#c[@]}`", 6, "array element"},
      {"case a in a) b;;& esac", 15, "(;;&)"},
      {"case a in @(a|b)) ;; esac", 11, "extended pattern"},
      {"while a; do [[ b ]]; done", 13, "[[...]]"},
      {"f() { [[ a =~ (b) ]]; }", 7, "[[...]]"},
  };
  for (const auto& [script, column, cause] : kCases) {
    EXPECT_THAT(OutlineOf(script),
                AllOf(StartsWith(At(column)), HasSubstr(cause), EndsWith(" is not supported")));
  }
}

TEST(Refusals, TakeThePlaceOfTheBranchThatHoldsThem) {
  EXPECT_EQ(
      OutlineOf("if a; then b; c+=d; else e; fi"),
      "if{[a]}{" + At(15) + "an appending assignment (name+=value) is not supported}else{[e]}");
  EXPECT_THAT(OutlineOf("f() { a; b &>c; }"), StartsWith("f()" + At(12)));
}

TEST(Refusals, TakeThePlaceOfWhatATestGuards) {
  EXPECT_THAT(OutlineOf("[ a ] && b=${c:1} || d"), testing::EndsWith("is not supported || [d]"));
  EXPECT_THAT(OutlineOf("a && b=${c:1} || d"), testing::EndsWith("is not supported"));
}

void ExpectEndsAtItsLastLine(const std::string& command, const Aliases& aliases = {}) {
  Skimmer skimmer(&aliases);
  for (size_t start = 0; start < command.size();) {
    const size_t end = command.find('\n', start) + 1;
    skimmer.Feed(command.substr(start, end - start));
    EXPECT_EQ(skimmer.complete(), end == command.size()) << command.substr(0, end);
    start = end;
  }
}

TEST(Skimmer, FindsTheLastLineOfABadCommand) {
  for (const std::string command : {
           "a )\n",
           "echo (a\n",
           "if a; then b; done\n",
           "a <<<b; ((c << 1)) # '\n",
           "cat <<A <<-'B C' <(d)\nB C\nA\nfi'\n\tB C\n",
           "if [[ a\n]]; then\ndone\necho fi\nfi\n",
           "coproc c {\na\n}\n",
           "if a; then\nfor b in c; do d; fi\ne\nfi\n",
           "a $[1<<2]\n",
           "a <<E <(b)\nc \\\nE\nE\n",
           "a <<'E' <(b)\nc \\\nE\n",
           "a <<$'E\\x41' <(b)\nE\nEA\n",
           "a @(#|b) <<E\nc\nE\n",
           "[[ a ]] && {(# it's\nb)\n}\n",
           "a <(b) <<\"c\\\"\\d\"\nc\nc\"\\d\n",
           "a <(b) <<E\\\nF\nE\nEF\n",
           "a <(b) <\\\n<E\nc\nE\n",
           "a <(b) \\\n\n",
           "while ((done == 0)); do\n((done = 1))\na=(\ndone\n)\n[[ b && done ]]\ndone\n",
           "for ((;;)) {\na\n}\n",
           "for a do\n{ b=(); }\nc\ndone\n",
           "for a in b\nc\ndone\n",
           "[[ a =~ (b|c)#d ]] && {\ne\n}\n",
           "function f\n{\na }\n}\n",
           "f()\n{ a=(\nb\n) }\n}\n",
           "case a in\nif) b;;&\n(c) d;;\nesac\n",
           "for ((;;))\ndo a\ndone |&\n\nb &&\nc \\\nd\n",
           "a <(b) \"c\n$(d ')\n')\" `\n` $'\\'\n' ${e/\n}\n",
       }) {
    ExpectEndsAtItsLastLine(command);
  }
}

TEST(Skimmer, ReadsAliasesAsTheParserDoes) {
  const Aliases aliases = {
      {"done", "a"},       {"if", "a"},      {"ends", "a # b"}, {"none", ""},
      {"loop", "a; loop"}, {"doc", "a <<E"}, {"sudo", "a "},    {"whole", "a <<E\n'\nE\n"}};
  for (const std::string command : {
           "for a in b; do c; done\n",
           "if a; then\nb\nfi\n",
           "if a; then\nends; fi\nb\nfi\n",
           "a && none\nb\n",
           "ends it's\n",
           "loop\n",
           "whole\n",
           "a doc\n",
           "a=b 2>ends doc\nc\nE\n",
           "sudo \\\ndoc\nb\nE\n",
           "case a in\n(doc) b;;\ndoc | doc ) doc;;\nesac\nE\nesac\n",
       }) {
    ExpectEndsAtItsLastLine(command, aliases);
  }
}

TEST(SyntaxErrors, NameTheCauseAndItsPlace) {
  constexpr Case kCases[] = {
      {"a 'b\nc", 3, "unterminated single quote"},
      {"a \"b\nc", 3, "unterminated double quote"},
      {"a $(b\n", 3, R"x("$(" has no matching ")")x"},
      {"a ${b", 3, R"("${" has no matching "}")"},
      {"a `b", 3, "unterminated backquote"},
      {"a $((1", 3, R"x("$((" has no matching "))")x"},
      {"a <<", 5, "unexpected end of input; expected a word to end the here-document"},
      {"case a in b) c", 1, R"("case" has no matching "esac")"},
      {"a-b() { c; }", 1, "a function's name must be a variable name"},
      {"a ${}", 3, "bad parameter name in ${...}"},
      {"a ${1b}", 3, "bad parameter name in ${...}"},
      {"a; if b; then\nc\n", 4, R"("if" has no matching "fi")"},
      {"while a; do", 1, R"("while" has no matching "done")"},
      {"{ a }", 1, R"("{" has no matching "}")"},
      {"if a; fi", 7, R"(unexpected "fi"; expected "then")"},
      {"{ }", 3, R"(unexpected "}"; expected a command)"},
      {"()", 2, R"x(unexpected ")"; expected a command)x"},
      {"| a", 1, R"(unexpected "|"; expected a command)"},
      {"a & ; b", 5, R"(unexpected ";"; expected a command)"},
      {"! ! a", 3, R"(unexpected "!"; expected a command)"},
      {"done", 1, R"(unexpected "done"; expected a command)"},
      {"a &&", 5, "unexpected end of input; expected a command"},
      {"a >\nb", 4, "unexpected end of line; expected a file name"},
      {"(a) b", 5, R"(unexpected "b")"},
      {"(a) \033b", 5, R"(unexpected "\033b")"},
      {"a (b)", 3, R"(unexpected "(")"},
      {"for 1 in a", 5, R"(unexpected "1"; expected a variable name)"},
      {"a >&file", 5, R"(bad descriptor number: ">&" takes one digit or "-")"},
      {"\xC3\xA9\xE2\x82\xAC )", 4, R"x(unexpected ")")x"},
  };
  for (const auto& [script, column, cause] : kCases) {
    EXPECT_EQ(OutlineOf(script), At(column) + "syntax error: " + cause);
  }
}

TEST(SyntaxErrors, CountLinesThroughQuotesAndContinuations) {
  EXPECT_THAT(OutlineOf("a 'b\nc' \\\nd\n\n  e )"), HasSubstr("\nline 5, column 5: "));
}

TEST(Limits, NestingIsAcceptedUpToTheLimit) {
  const std::pair<std::string, std::string> levels[] = {
      {"(", ")"},
      {"{ ", ";}"},
      {"a \"$(", ")\""},
      {"a >$(", ")"},
      {"case a in a) ", ";; esac"},
      {"f() ", ""},
      {"if a; then ", "; fi"},
      {"while ", "; do a; done"},
      {"for i in a; do ", "; done"},
  };
  for (const auto& level : levels) {
    const auto nested = [&level](int depth) {
      return OutlineOf(Repeat(level.first, depth) + "x" + Repeat(level.second, depth));
    };
    EXPECT_THAT(nested(kMaxNesting), HasSubstr("[x]"));
    EXPECT_THAT(nested(kMaxNesting + 1), EndsWith("nesting is too deep: the limit is 256 levels"));
    EXPECT_THAT(nested(20'000), HasSubstr("nesting is too deep"));
  }
}

TEST(Limits, ExpansionsNestTooAndAreTriedOnceEach) {
  for (const char* opener : {"${a-", "\"${a#", "$(("}) {
    EXPECT_THAT(OutlineOf(Repeat(opener, 20'000)), HasSubstr("nesting is too deep"));
  }
  EXPECT_THAT(OutlineOf(Repeat("$((", 60) + "x" + Repeat(") )", 60)), HasSubstr("([x])"));
}

TEST(Limits, FlatSequencesAreNotNesting) {
  constexpr int kLength = 10'000;
  for (const char* link : {"a;", "a|", "a&&", "(a);"}) {
    EXPECT_TRUE(OutlineOf(Repeat(link, kLength) + "x").ends_with("[x]")) << link;
  }
  EXPECT_TRUE(OutlineOf("if a; then a; " + Repeat("elif a; then a; ", kLength) + "else x; fi")
                  .ends_with("else{[x]}"));
}

TEST(Limits, LinesAreAcceptedUpToTheLimit) {
  const std::string longest = "#" + std::string(kMaxLineBytes - 1, 'a');
  EXPECT_EQ(OutlineOf("a\r\n" + longest + "\r\nb"), "[a]\n[b]");
  EXPECT_EQ(OutlineOf("a\n" + longest + "a\nb"),
            "[a]\nline 2, column 1: line is too long: the limit is 4194304 bytes");
}

}  // namespace
}  // namespace gno::shell

#include "gno/shell/syntax/parser.h"

#include <gtest/gtest.h>

#include <deque>
#include <string>
#include <utility>

#include "gno/shell/syntax/sources.h"
#include "gno/shell/syntax/words.h"
#include "tests/shell/syntax/outline.h"

namespace gno::shell {
namespace {

// Answers as a person at a prompt would, and notes each prompt as "1" or "2".
class Typist final : public LineSource {
 public:
  explicit Typist(std::deque<absl::StatusOr<std::string>> answers) : answers_(std::move(answers)) {}

  absl::StatusOr<std::string> ReadLine(LineKind kind) override {
    prompts_ += kind == LineKind::kFirst ? '1' : '2';
    if (answers_.empty()) return "";
    absl::StatusOr<std::string> answer = std::move(answers_.front());
    answers_.pop_front();
    return answer;
  }

  std::string TakePrompts() { return std::exchange(prompts_, ""); }

 private:
  std::deque<absl::StatusOr<std::string>> answers_;
  std::string prompts_;
};

CommandList ParseFirst(const std::string& script) {
  return Parser(*StringSource(script)).Next().value().value();
}

std::string NextOutline(Parser& parser) { return Outline(parser.Next().value().value()); }

TEST(Parser, ReadsListsAndPipelines) {
  EXPECT_EQ(OutlineOf("a b|c&&! d||e&f;g;"), "[a b] | [c] && ! [d] || [e] &; [f]; [g]");
  EXPECT_EQ(OutlineOf("a |\n\n b &&\n # why\n c\nd &"), "[a] | [b] && [c]\n[d] &");
}

TEST(Parser, RemovesQuotesAndRemembersThem) {
  EXPECT_EQ(OutlineOf(R"(a'b c'"d"\ e '' "")"), "[a<b cd >e <> <>]");
  EXPECT_EQ(OutlineOf(R"('\' "\$\`\"\\\a'")"), R"([<\> <$`"\\a'>])");
  EXPECT_EQ(OutlineOf("a\\"), "[a<\\>]");
}

TEST(Parser, ReadsParameters) {
  EXPECT_EQ(OutlineOf("x $a_1.b ${a}b $10 ${10} \"$@\"$*$#$?$-$$$!$0${#}${!}"),
            "[x ${a_1}.b ${a}b ${1}0 ${10} <${@}>${*}${#}${?}${-}${$}${!}${0}${#}${!}]");
  EXPECT_EQ(OutlineOf(R"(x $ a$ $/ "$" "a$'b'" "$[a]")"), "[x $ a$ $/ <$> <a$'b'> <$[a]>]");
}

TEST(Parser, ReadsCommandSubstitutions) {
  EXPECT_EQ(OutlineOf(R"x(a "$(b ")" $(c))"d $() $( (e) ))x"),
            "[a <$([b <)> $([c])])>d $() $(([e]))]");
  EXPECT_EQ(OutlineOf("a $(\nb # )\nc\n) d"), "[a $([b]; [c]) d]");
}

TEST(Parser, CommentsStartOnlyAtAWord) {
  EXPECT_EQ(OutlineOf("a b#c $# #d ` \\\ne;#f"), "[a b#c ${#}]\n[e]");
}

TEST(Parser, JoinsContinuedLinesOutsideSingleQuotes) {
  EXPECT_EQ(OutlineOf("a\\\nb $\\\nc\\\nd \"e\\\nf\" 'g\\\nh' &\\\n& i\\\nf j; then k; fi"),
            "[ab ${cd} <ef> <g\\\nh>] && if{[j]}{[k]}");
  EXPECT_EQ(OutlineOf("a\\\\\nb"), "[a<\\>]\n[b]");
}

TEST(Parser, AssignmentsComeOnlyBeforeTheCommand) {
  EXPECT_EQ(OutlineOf("a=1 >f b= c=$d'e' x y=2"), "[a:=1 b:= c:=${d}<e> x y=2] 1:write:f");
  EXPECT_EQ(OutlineOf("'a'=1; a\\=1; 1a=1; =1"), "[<a>=1]; [a<=>1]; [1a=1]; [=1]");
}

TEST(Parser, ReadsRedirections) {
  EXPECT_EQ(OutlineOf("<a >b >>c 3<d 4>e 5>>f <&3 >&4 6<&7 2>&1 8<&- >&$n"),
            "[] 0:read:a 1:write:b 1:append:c 3:read:d 4:write:e 5:append:f 0:dup:3 1:dup:4 "
            "6:dup:7 2:dup:1 8:dup:- 1:dup:${n}");
  EXPECT_EQ(OutlineOf("a 2 >b c2>d '2'>e"), "[a 2 c2 <2>] 1:write:b 1:write:d 1:write:e");
  EXPECT_EQ(OutlineOf("{ a; } >b | (c) <d"), "{[a]} 1:write:b | ([c]) 0:read:d");
}

TEST(Parser, ReadsCompoundCommands) {
  EXPECT_EQ(OutlineOf("if a; then b; elif c\nthen d; else e; f; fi"),
            "if{[a]}{[b]}if{[c]}{[d]}else{[e]; [f]}");
  EXPECT_EQ(OutlineOf("while a; do until (b) do { c& } done done"),
            "while{[a]}{until{([b])}{{[c] &}}}");
  EXPECT_EQ(OutlineOf("for i in do in; do a; done"), "for i[do in]{[a]}");
  EXPECT_EQ(OutlineOf("for i\nin\ndo a; done"), "for i[]{[a]}");
  EXPECT_EQ(OutlineOf("for i do a; done; for do; do b; done"),
            "for i[<${@}>]{[a]}; for do[<${@}>]{[b]}");
  EXPECT_EQ(OutlineOf("((a); b); (((c -d)))"), "(([a]); [b]); ((([c -d])))");
}

TEST(Parser, WordsAreReservedOnlyUnquotedAndFirst) {
  EXPECT_EQ(OutlineOf("a if case } [[; 'if'; \\case; b=1 fi; {a}; !a"),
            "[a if case } [[]; [<if>]; [<c>ase]; [b:=1 fi]; [{a}]; [!a]");
}

TEST(Parser, KeepsSourceTextAndLines) {
  const CommandList list = ParseFirst("  ! a  'b' |\nc >d && (e\nf)  & g $(h;i) # j\n");
  ASSERT_EQ(list.items.size(), 2U);
  const AndOrList& job = list.items[0];
  EXPECT_EQ(job.text.view(), "! a  'b' |\nc >d && (e\nf)");
  EXPECT_EQ(job.first.text.view(), "! a  'b' |\nc >d");
  EXPECT_EQ(job.rest[0].pipeline.text.view(), "(e\nf)");
  EXPECT_EQ(list.items[1].text.view(), "g $(h;i)");
  EXPECT_EQ(job.first.line, 1);
  EXPECT_EQ(job.first.commands[1].line, 2);
  EXPECT_EQ(list.items[1].first.line, 3);
}

TEST(Parser, AsksForNoLineBeyondTheCommand) {
  Typist typist({"a &\n", "\n", "if b\n", "\n", "then 'c\n", "' \\\n", "; fi\n", "d;\n"});
  Parser parser(typist);
  EXPECT_EQ(NextOutline(parser), "[a] &");
  EXPECT_EQ(typist.TakePrompts(), "1");
  EXPECT_EQ(NextOutline(parser), "");
  EXPECT_EQ(typist.TakePrompts(), "1");
  EXPECT_EQ(NextOutline(parser), "if{[b]}{[<c\n>]}");
  EXPECT_EQ(typist.TakePrompts(), "12222");
  EXPECT_EQ(NextOutline(parser), "[d]");
  EXPECT_FALSE(parser.Next().value().has_value());
  EXPECT_EQ(typist.TakePrompts(), "11");
}

TEST(Parser, AsksForNoLineAfterAnError) {
  for (const char* line : {"a <<\n", "a >\n", "${a\n", "f(\n", "case\n", "{ ;\n", "for\n"}) {
    Typist typist({line, "b\n"});
    Parser parser(typist);
    EXPECT_FALSE(parser.Next().ok()) << line;
    EXPECT_EQ(NextOutline(parser), "[b]") << line;
    EXPECT_EQ(typist.TakePrompts(), "11") << line;
  }
}

TEST(Parser, GoesOnAfterCancelErrorAndEndOfInput) {
  Typist typist({"a $(b\n", absl::CancelledError("^C"), "c ) d\n", "{\n", "", "e\n"});
  Parser parser(typist);
  EXPECT_EQ(parser.Next().status(), absl::CancelledError("^C"));
  EXPECT_EQ(parser.Next().status().message(), "line 2, column 3: syntax error: unexpected \")\"");
  EXPECT_TRUE(absl::IsInvalidArgument(parser.Next().status()));
  EXPECT_EQ(NextOutline(parser), "[e]");
  EXPECT_EQ(typist.TakePrompts(), "121121");
}

TEST(Parser, ReturnsAPasteOneCommandAtATime) {
  Typist typist({"a\nb\nc\n", "d\n"});
  Parser parser(typist);
  EXPECT_EQ(NextOutline(parser), "[a]");
  EXPECT_EQ(NextOutline(parser), "[b]");
  parser.Reset();
  EXPECT_EQ(parser.Next().value()->items[0].first.line, 4);
}

TEST(Parser, AtAPromptCountsLinesFromTheCommand) {
  Typist typist({"a\n", "if b; then\n", "[[ c ]]\n"});
  Parser parser(typist, {.origin = ParserOptions::Origin::kPrompt});
  EXPECT_EQ(NextOutline(parser), "[a]");
  EXPECT_TRUE(std::string(parser.Next().status().message()).starts_with("line 2, column 1: "));
}

TEST(Parser, ReadsTheFormsOfExpansion) {
  EXPECT_EQ(OutlineOf(R"(x ${#a} ${a:-b c} "${a+'b'}" "${a##'b'*}" $((1+$a)) `b`)"),
            "[x ${a length} ${a:-b c} <${a+<'b'>}> <${a##<b>*}> $[<1+><${a}>] $([b])]");
}

TEST(Words, KnowTheirEffects) {
  const auto effects = [](const std::string& script) {
    const Effects found = EffectsOf(ParseFirst(script).items[0].first.commands[0]);
    return std::pair(found.runs_commands, found.assigns);
  };
  for (const char* script : {"a b\"$(c)\"", "a=`b`", "a >$(b)", "a ${b-$(c)}"}) {
    EXPECT_EQ(effects(script), std::pair(true, false)) << script;
  }
  for (const char* script : {"a ${b=c}", "a $((b += 1))", "a $(($b))"}) {
    EXPECT_EQ(effects(script), std::pair(false, true)) << script;
  }
  EXPECT_EQ(effects("a=$b c '$(d)' $((e + 1)) >f"), std::pair(false, false));
}

}  // namespace
}  // namespace gno::shell

#include "tests/shell/language/generator.h"

#include <map>
#include <random>
#include <string_view>
#include <vector>

namespace gno::shell {
namespace {

using Choices = std::vector<std::string_view>;

// "@X" stands for one of X's choices, of which the first never leads back to X. "@#" is a number
// that tells one loop or here-document from those within it.
const std::map<char, Choices> kGrammar = {
    {'v', {"a", "b", "c", "u"}},
    {'p', {"a", "b", "c", "u", "1", "2", "#", "?"}},
    {'t', {"x", "ab", "a.b.c", "1", "-", "/p/q", "a:b", "=", "%"}},
    {'q', {"x", " ", "a  b", "*", ":", "a: :b", "?", "[a]", " x ", "\t"}},
    {'g',
     {"*", "?", "a*", "*.", ".*", "[a-c]", "[!a]*", "*[[:digit:]]", "'*'", "\"$@v\"", "$@v", "@t"}},
    {'o', {"-", ":-", "+", ":+"}},
    {'r', {"#", "##", "%", "%%"}},
    // Arithmetic. Only n and m hold numbers.
    {'n', {"1", "0", "7", "-3", "010", "0x1f", "n", "m", "$n", "${#@v}", "(@A)", "!@n", "~@n"}},
    {'b', {"+", "-", "*", "<", "<=", ">", "==", "!=", "&", "|", "^", "&&", "||"}},
    {'A', {"@n", "@A @b @A", "@A @b @n", "@n / 3", "@n % 5", "(@n << 2)", "(@A ? @A : @A)"}},
    // What may stand within double quotes, a word's parts, and words.
    {'Q',
     {"@q", "${@p}", "${@p@o@Q}", "${@v@r@g}", "${#@v}", "$((@A))", "$(@S)", "$*", "\\$", "@Q@Q"}},
    {'P',
     {"@t", "'@q'", "\"@Q\"", "${@p}", "${@p@o@W}", "${@v@r@g}", "${@v:=@t}", "$(@S)", "\\ ",
      "`echo @t $@v`", "$((@A))"}},
    {'W', {"@P", "@P", "@P@P"}},
    {'L', {"@W", "@W @L", "\"$@@\"", "$*", "@W @W"}},
    // Simple commands, tests, commands and lists.
    {'S', {"show @L", "show @L", "printf '%s|%5s|' @L", "echo @t \"${#@v}\""}},
    {'T',
     {"true", "false", "[ \"@Q\" = \"@Q\" ]", "[ -n \"@Q\" ]", "test \"$((@A))\" -lt 2",
      "! false"}},
    {'C',
     {"@S",
      "@S",
      "@v=@W",
      "@v=@W",
      "n=$((@A))",
      ": $((m += @A))",
      "unset @v",
      "set -- @L",
      "[ $# = 0 ] || shift",
      "IFS=@I",
      "@T",
      "@T && @C",
      "@T || @C",
      "{ @B; }",
      "( @B )",
      "if @T; then @B; elif @T; then @B; else @B; fi",
      "for @v in @L; do @B; @J; done",
      "i@#=0; while [ \"$((i@# += 1))\" -lt 3 ]; do @B; @J; done",
      "case @W in @g) @B;; (@g | @g) @B;; *) ;; esac",
      "echo \"status $?\"",
      "eval 'show \"$@v\"; @v=@t'",
      "@S | { read -r a b; show \"$a\" \"$b\"; }",
      "{ read @v @v <<E\n@q${@p}\\@q$((@A))\nE\n}",
      "@v=$( @B )",
      "( exit @x )"}},
    {'B', {"@C", "@C; @B", "@C\n@C"}},
    {'J', {":", ":", "@T && break", "@T && continue"}},
    {'I', {"' '", ":", "': '", "''", "."}},
    {'x', {"0", "1", "3"}},
    {'F', {"@C", "@C", "@C", "f @L", "@v=@W f @L", "show \"$(f @L)\""}},
};

class Generator {
 public:
  explicit Generator(std::uint32_t seed) : random_(seed) {}

  void Expand(std::string_view text, int depth) {
    constexpr int kDeepest = 7;
    for (std::size_t index = 0; index < text.size(); ++index) {
      const char name = text[index] == '@' ? text[++index] : '\0';
      if (name == '\0' || name == '@') {
        program_ += text[index];
      } else if (name == '#') {
        program_ += prefix_ + std::to_string(depth);
      } else {
        const Choices& choices = kGrammar.at(name);
        const bool free = depth < kDeepest || (name >= 'a' && name != 'n');
        Expand(choices[free ? random_() % choices.size() : 0], depth + 1);
      }
    }
  }

  std::string Run() {
    program_ = "set -f; n=2 m=5 a='x y' b=a.b; show() { printf '<%s>' \"$#\" \"$@\"; echo; }\n";
    prefix_ = "f";
    Expand("f() { local @v=@t; @B; @T && return @x; @B; }\n", 1);
    prefix_ = "";
    for (int line = 0; line < 12; ++line) Expand("@F\n", 0);
    return program_ + "show \"$?\" \"$a\" \"$b\" \"$c\" \"${u-unset}\" \"$n\" \"$m\" \"$@\"\n";
  }

 private:
  std::mt19937 random_;
  std::string program_;
  std::string prefix_;
};

}  // namespace

std::string GenerateProgram(std::uint32_t seed) { return Generator(seed).Run(); }

}  // namespace gno::shell

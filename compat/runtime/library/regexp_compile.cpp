// regcomp of <regexp.h>. The syntax is egrep's: | ( ) * + ? . ^ $ [ ] and \< \>.
#include <algorithm>
#include <cstdlib>
#include <cstring>

#include "compat/runtime/entry.h"
#include "compat/runtime/library/regexp.h"
#include "compat/runtime/library/streams.h"

namespace gno::compat {
namespace {

using Kind = RegexpStep::Kind;

// Jumps are relative, so a step can be put in front of steps that are already made.
class RegexpCompiler {
 public:
  RegexpCompiler(const char* pattern, CompiledRegexp& result) : rest_(pattern), result_(result) {}

  // Returns the error, or null.
  const char* Run() {
    Group();
    if (*rest_ == ')') Reject("unmatched ()");
    Add({Kind::kMatch});
    return error_;
  }

 private:
  void Reject(const char* why) {
    if (error_ == nullptr) error_ = why;
    rest_ = "";
  }

  void Add(const RegexpStep& step) { result_.steps()[result_.size++] = step; }

  void Insert(int place, const RegexpStep& step) {
    RegexpStep* const steps = result_.steps();
    Add(step);
    std::rotate(steps + place, steps + result_.size - 1, steps + result_.size);
  }

  // This and the three below return whether what they read always takes a byte.
  bool Group() {
    const int number = groups_++;
    Add({Kind::kMark, 2 * number});
    const int start = result_.size;
    bool takes = Branch();
    while (*rest_ == '|') {
      ++rest_;
      Insert(start, {Kind::kTryNext, result_.size - start + 2});
      const int jump = result_.size;
      Add({Kind::kJump});
      takes = Branch() && takes;
      result_.steps()[jump].operand = result_.size - jump;
    }
    Add({Kind::kMark, 2 * number + 1});
    return takes;
  }

  bool Branch() {
    bool takes = false;
    while (*rest_ != '\0' && *rest_ != '|' && *rest_ != ')') takes = Piece() || takes;
    return takes;
  }

  [[nodiscard]] bool AtRepeat() const { return *rest_ == '*' || *rest_ == '+' || *rest_ == '?'; }

  bool Piece() {
    const int start = result_.size;
    if (AtRepeat()) Reject("?+* follows nothing");
    const bool takes = *rest_ != '\0' && Atom();
    if (!AtRepeat()) return takes;
    const char repeat = *rest_++;
    if (!takes && repeat != '?') Reject("*+ operand could be empty");
    if (AtRepeat()) Reject("nested *?+");
    if (repeat != '?') Add({Kind::kTryJump, start - result_.size});
    if (repeat != '+') Insert(start, {Kind::kTryNext, result_.size - start + 1});
    return repeat == '+';
  }

  bool Atom() {
    const char first = *rest_++;
    if (first == '(') return Parenthesis();
    if (first == '^' || first == '$') {
      Add({first == '^' ? Kind::kLineStart : Kind::kLineEnd});
      return false;
    }
    if (first == '\\' && (*rest_ == '<' || *rest_ == '>')) {
      Add({*rest_++ == '<' ? Kind::kWordStart : Kind::kWordEnd});
      return false;
    }
    RegexpStep step{Kind::kByte};
    if (first == '.') {
      step.bytes.set();
    } else if (first == '[') {
      ReadSet(step);
    } else if (first == '\\' && *rest_ == '\0') {
      Reject("trailing \\");
    } else {
      step.bytes[static_cast<unsigned char>(first == '\\' ? *rest_++ : first)] = true;
    }
    Add(step);
    return true;
  }

  bool Parenthesis() {
    if (groups_ == NSUBEXP) {
      Reject("too many ()");
      return false;
    }
    const bool takes = Group();
    if (*rest_ == ')') {
      ++rest_;
    } else {
      Reject("unmatched ()");
    }
    return takes;
  }

  void ReadSet(RegexpStep& step) {
    const bool is_complement = *rest_ == '^';
    if (is_complement) ++rest_;
    do {  // A ']' that comes first is a member.
      if (*rest_ == '\0') return Reject("unmatched []");
      const auto low = static_cast<unsigned char>(*rest_++);
      const bool is_range = rest_[0] == '-' && rest_[1] != ']' && rest_[1] != '\0';
      const auto high = is_range ? static_cast<unsigned char>(rest_[1]) : low;
      if (is_range) rest_ += 2;
      if (high < low) return Reject("invalid [] range");
      for (size_t byte = low; byte <= high; ++byte) step.bytes[byte] = true;
    } while (*rest_ != ']');
    ++rest_;
    if (is_complement) step.bytes.flip();
  }

  const char* rest_;
  CompiledRegexp& result_;
  int groups_ = 0;
  const char* error_ = nullptr;
};

regexp* Refuse(const char* why) {
  gnocc_v8_regerror(why);
  return nullptr;
}

}  // namespace

GNOCC_ENTRY void gnocc_v8_regerror(const char* message) {
  fprintf(StandardError(), "%s: regexp: %s\n", program_invocation_short_name, message);
}

GNOCC_ENTRY regexp* gnocc_v8_regcomp(const char* pattern) {
  if (pattern == nullptr) return Refuse("NULL argument");
  const size_t length = strlen(pattern);
  if (length > SHRT_MAX) return Refuse("regexp too big");
  // No character makes more than two steps.
  auto* const compiled = static_cast<CompiledRegexp*>(
      calloc(1, sizeof(CompiledRegexp) + (2 * length + 3) * sizeof(RegexpStep)));
  if (compiled == nullptr) return Refuse("out of space");
  const char* const error = RegexpCompiler(pattern, *compiled).Run();
  if (error == nullptr) return &compiled->shown;
  free(compiled);
  return Refuse(error);
}

}  // namespace gno::compat

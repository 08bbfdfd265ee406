// GNO's lines end in CR. Its stdio hid that, but read() did not, so a program that reads for itself
// looks for CR. If it knows of no LF at all, it means "the end of a line", and gets the host's too.
#include <absl/strings/str_format.h>

#include <algorithm>

#include "compat/translate/passes.h"

namespace gno::compat {
namespace {

// An expression, and the constants that `==`, `!=` or `case` compare it with.
struct Test {
  Span subject;
  std::vector<Span> constants;
};

Test TestOfSwitch(const Source& source, size_t keyword) {
  Test test{{keyword + 2, source[keyword + 1].partner}, {}};
  const size_t open = source.After(keyword + 1);
  for (size_t index = open; index < source[open].partner; ++index) {
    if (source.Is(index, "switch")) index = source[source.After(index + 1)].partner;
    if (source.Is(index, "case")) test.constants.push_back(OperandAfter(source, index));
  }
  return test;
}

class Finder {
 public:
  explicit Finder(const Unit& unit) : unit_(unit), source_(unit.source) {
    for (size_t index = unit.program_start; index < source_.size(); ++index) {
      if (source_[index].origin != Origin::kProgram) continue;
      knows_line_feed_ = knows_line_feed_ ||
                         (IsCharacter({index, index + 1}) && ValueOf({index, index + 1}) == '\n');
      if (source_.Is(index, "switch")) tests_.push_back(TestOfSwitch(source_, index));
      if (!source_.IsAny(index, {"==", "!="})) continue;
      const Span left = OperandBefore(source_, index);
      const Span right = OperandAfter(source_, index);
      tests_.push_back(ValueOf(left) ? Test{right, {left}} : Test{left, {right}});
    }
    // Twice, for a function may stand after its caller.
    FindByteHolders();
    FindByteHolders();
  }

  // None if the file knows of LF.
  [[nodiscard]] std::vector<Span> SubjectsTestedForReturn() const {
    std::vector<Span> subjects;
    for (const Test& test : tests_) {
      if (knows_line_feed_ || Asks(test, '\n')) return {};
      if (Asks(test, '\r') && test.subject.begin < test.subject.end)
        subjects.push_back(test.subject);
    }
    return subjects;
  }

 private:
  [[nodiscard]] bool IsCharacter(Span span) const {
    return source_[WithoutParentheses(source_, span).begin].kind == TokenKind::kCharacter;
  }

  // Sees through a cast, an enumeration constant and a `const` variable.
  [[nodiscard]] std::optional<uint64_t> ValueOf(Span span) const {
    span = WithoutParentheses(source_, span);
    if (unit_.types.IsCast(span.begin)) span.begin = source_.After(span.begin);
    const Declaration* const named =
        span.end == span.begin + 1 ? unit_.types.Find(span.begin) : nullptr;
    if (named != nullptr && source_.Is(named->name + 1, "=") &&
        (named->entity == Entity::kConstant || source_.Is(named->start, "const") ||
         source_.Is(named->start + 1, "const"))) {
      span = OperandAfter(source_, named->name + 1);
    }
    return ConstantValue(source_, span);
  }

  // The variable or function that gives an expression its value: `c` in `(c = *p++) & 0x7F`.
  [[nodiscard]] Span Core(Span span) const {
    for (;;) {
      span = WithoutParentheses(source_, span);
      if (unit_.types.IsCast(span.begin) && source_.After(span.begin) < span.end) {
        if (unit_.types.Of(span).width == 1) return span;
        span.begin = source_.After(span.begin);
      } else if (span.end > span.begin + 2 && source_.Is(span.end - 2, "&")) {
        span.end -= 2;
      } else {
        return span;
      }
    }
  }

  [[nodiscard]] std::string_view NameOf(Span span) const {
    span = Core(span);
    const bool is_first = source_.IsAny(span.begin + 1, {"=", "("});
    const Token& token = source_[is_first ? span.begin : span.end - 1];
    return token.kind == TokenKind::kName &&
                   (is_first || PostfixBefore(source_, span.end).begin == span.begin)
               ? token.spelling
               : "";
  }

  [[nodiscard]] bool IsByte(Span span) const {
    const Type type = unit_.types.Of(Core(span));
    return (type.IsInteger() && type.width == 1) || byte_holders_.contains(NameOf(span));
  }

  void NoteByteHolder(std::string_view name) {
    if (!name.empty()) byte_holders_.insert(name);
  }

  // An int holds a byte if it is given one, or is compared with a character.
  void FindByteHolders() {
    for (const Test& test : tests_) {
      if (std::ranges::any_of(test.constants, [&](Span each) { return IsCharacter(each); })) {
        NoteByteHolder(NameOf(test.subject));
      }
    }
    for (const Declaration& function : unit_.outline.declarations) {
      if (function.entity != Entity::kFunction || !function.body) continue;
      for (size_t index = function.body->begin; index < function.body->end; ++index) {
        if (!source_.IsAny(index, {"=", "return"}) || !IsByte(OperandAfter(source_, index)))
          continue;
        const Token& holder = source_[source_.Is(index, "=") ? index - 1 : function.name];
        if (holder.kind == TokenKind::kName) NoteByteHolder(holder.spelling);
      }
    }
    for (const Call& call : unit_.outline.calls) NoteArguments(call);
  }

  void NoteArguments(const Call& call) {
    if (source_.Is(call.name, "read") && call.arguments.size() == 3 &&
        ValueOf(call.arguments[2]) == 1) {
      NoteByteHolder(source_[call.arguments[1].end - 1].spelling);
    }
    const Declaration* const function = unit_.types.FindFunction(call.name);
    if (function == nullptr || !function->body) return;
    for (size_t position = 0; position < call.arguments.size(); ++position) {
      const Declaration* const parameter = unit_.types.Parameter(*function, position);
      if (parameter != nullptr && IsByte(call.arguments[position]))
        NoteByteHolder(source_[parameter->name].spelling);
    }
  }

  // A 13 that is compared with a count is no CR.
  [[nodiscard]] bool Asks(const Test& test, uint64_t byte) const {
    return std::ranges::any_of(test.constants, [&](Span constant) {
      return ValueOf(constant) == byte && (IsCharacter(constant) || IsByte(test.subject));
    });
  }

  const Unit& unit_;
  const Source& source_;
  std::vector<Test> tests_;
  absl::flat_hash_set<std::string_view> byte_holders_;
  bool knows_line_feed_ = false;
};

}  // namespace

void AcceptHostLineEnds(Unit& unit) {
  Source& source = unit.source;
  const auto reads = [&](const Call& call) {
    if (!source.Is(call.name, "PDosInt") || call.arguments.empty())
      return source.Is(call.name, "read");
    // What ReadGS and ProDOS 16's READ expand to.
    const uint64_t number = ConstantValue(source, call.arguments[0]).value_or(0);
    return number == 0x2012 || number == 0x12;
  };
  if (std::ranges::none_of(unit.outline.calls, reads)) return;

  const std::vector<Span> subjects = Finder(unit).SubjectsTestedForReturn();
  if (subjects.empty()) return;
  // Each test remembers what it saw last, so that it can pass over the LF of a CRLF.
  source.Prepend(0, absl::StrFormat("static char gnocc_after_cr[%d];", subjects.size()));
  for (size_t each = 0; each < subjects.size(); ++each) {
    source.Wrap(subjects[each], absl::StrFormat(" gnocc_line_end(gnocc_after_cr + %d, (", each),
                "))");
  }
  unit.Report(Severity::kWarning, source[subjects.front().begin].place,
              "this file knows only CR as a line's end, so its tests for CR also accept a lone LF; "
              "pass --line-ends=exact to mean CR alone");
}

}  // namespace gno::compat

#include "gno/shell/expansion/arithmetic.h"

#include <charconv>
#include <limits>
#include <optional>
#include <string>
#include <utility>

#include "gno/shell/expansion/arithmetic_operators.h"
#include "gno/shell/format.h"
#include "gno/shell/syntax/input_limits.h"
#include "gno/shell/syntax/stack_guard.h"
#include "gno/shell/syntax/words.h"

namespace gno::shell {
namespace {

using arithmetic::Bits;
using arithmetic::Signed;

constexpr Bits kLargest = std::numeric_limits<std::int64_t>::max();

void SkipSpace(std::string_view& text) {
  while (!text.empty() && (text[0] == ' ' || (text[0] >= '\t' && text[0] <= '\r'))) {
    text.remove_prefix(1);
  }
}

// Takes a decimal, octal or hexadecimal number. As in dash, one above `most` counts as that.
std::optional<Bits> TakeNumber(std::string_view& text, Bits most) {
  const bool hexadecimal = text.starts_with("0x") || text.starts_with("0X");
  const int base = hexadecimal ? 16 : text.starts_with('0') ? 8 : 10;
  const char* const digits = text.data() + (hexadecimal ? 2 : 0);
  Bits value = most;
  const char* const end = std::from_chars(digits, text.data() + text.size(), value, base).ptr;
  text.remove_prefix(static_cast<std::size_t>(end - text.data()));
  if (end == digits || (!text.empty() && IsNameCharacter(text[0]))) return std::nullopt;
  SkipSpace(text);
  return std::min(value, most);
}

std::optional<Bits> ParseValue(std::string_view text) {
  SkipSpace(text);
  if (text.empty()) return 0;
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  const std::optional<Bits> size = TakeNumber(text, negative ? kLargest + 1 : kLargest);
  if (!size || !text.empty()) return std::nullopt;
  return negative ? -*size : *size;
}

// Evaluates as it parses. After an error the text appears to end.
class Evaluator {
 public:
  Evaluator(std::string_view text, Variables& variables, UnsetVariables unset)
      : rest_(text), variables_(variables), unset_(unset) {}

  Bits Run() {
    SkipSpace(rest_);
    const Bits value = Expression();
    if (rest_.starts_with(',')) Fail("the comma operator is not supported");
    if (!rest_.empty()) Fail("expected an operator");
    return value;
  }

  const std::string& error() const { return error_; }

 private:
  // The operands that && || and ?: pass over are parsed, but have no effect and cannot fail.
  template <typename Parse>
  Bits OnlyIf(bool wanted, Parse parse) {
    const bool outer = std::exchange(live_, live_ && wanted);
    const Bits value = Nested(parse);
    live_ = outer && error_.empty();
    return value;
  }

  template <typename Parse>
  Bits Nested(Parse parse) {
    if (depth_ > kMaxNesting) {
      return Fail(Formatted("nesting is too deep: the limit is %d levels", kMaxNesting));
    }
    if (StackGuard::IsLow()) return Fail(StackGuard::Complaint());
    ++depth_;
    const Bits value = parse();
    --depth_;
    return value;
  }

  Bits Expression() {
    if (const std::optional<Bits> assigned = Assignment()) return *assigned;
    const Bits condition = Binary(1);
    if (!Accept('?')) return condition;
    const Bits first = OnlyIf(condition != 0, [this] { return Expression(); });
    if (!Accept(':')) return Fail("expected \":\"");
    const Bits second = OnlyIf(condition == 0, [this] { return Expression(); });
    return condition != 0 ? first : second;
  }

  std::optional<Bits> Assignment() {
    const std::string_view name = rest_.substr(0, NameLength(rest_));
    if (name.empty()) return std::nullopt;
    std::string_view after = rest_.substr(name.size());
    SkipSpace(after);
    const BinaryOperator* const operation = BinaryOperatorAt(after);
    if (operation != nullptr) after.remove_prefix(operation->spelling.size());
    if ((operation != nullptr && !operation->can_assign) || !after.starts_with('=')) {
      return std::nullopt;
    }
    rest_ = after;
    Skip(1);
    Bits value = Nested([this] { return Expression(); });
    if (operation != nullptr) value = Apply(*operation, ValueOf(name), value);
    if (!live_) return value;
    const absl::Status assigned = variables_.Assign(name, std::to_string(Signed(value)));
    return assigned.ok() ? value : Fail(std::string(assigned.message()));
  }

  Bits Binary(int loosest) {
    Bits left = Operand();
    while (const BinaryOperator* const operation = BinaryOperatorAt(rest_)) {
      if (operation->precedence < loosest) break;
      for (const std::string_view doubled : {"++", "--"}) {
        if (rest_ == doubled) return Fail("++ and -- are not supported");
      }
      if (rest_.starts_with("**")) return Fail("the power operator (**) is not supported");
      Skip(operation->spelling.size());
      const bool settled = operation->spelling == (left == 0 ? "&&" : "||");
      const Bits right = OnlyIf(!settled, [&] { return Binary(operation->precedence + 1); });
      left = Apply(*operation, left, right);
    }
    return left;
  }

  Bits Operand() {
    if (const std::string_view name = rest_.substr(0, NameLength(rest_)); !name.empty()) {
      Skip(name.size());
      return ValueOf(name);
    }
    const char first = rest_.empty() ? ' ' : rest_.front();
    if (IsDigit(first)) {
      const std::optional<Bits> number = TakeNumber(rest_, kLargest);
      return number ? *number : Fail("bad number");
    }
    if (Accept('(')) {
      const Bits value = Nested([this] { return Expression(); });
      return Accept(')') ? value : Fail("expected \")\"");
    }
    if (!Accept('+') && !Accept('-') && !Accept('!') && !Accept('~')) {
      return Fail("expected an operand");
    }
    const Bits value = Nested([this] { return Operand(); });
    if (first == '!') return value == 0 ? 1 : 0;
    return first == '-' ? -value : first == '~' ? ~value : value;
  }

  Bits Apply(const BinaryOperator& operation, Bits left, Bits right) {
    if (operation.apply != nullptr) return operation.apply(left, right);
    if (right == 0) return live_ ? Fail("division by zero") : 0;
    const bool divides = operation.spelling == "/";
    if (Signed(right) == -1) return divides ? -left : 0;  // The one division that can overflow.
    return static_cast<Bits>(divides ? Signed(left) / Signed(right) : Signed(left) % Signed(right));
  }

  Bits ValueOf(std::string_view name) {
    if (!live_) return 0;
    const std::optional<std::string_view> text = variables_.Get(name);
    if (!text && unset_ == UnsetVariables::kAreErrors) {
      return Fail(Formatted("%s: parameter not set", name));
    }
    const std::optional<Bits> value = ParseValue(text.value_or(""));
    return value ? *value : Fail(Formatted("%s is \"%.40s\", not a number", name, *text));
  }

  bool Accept(char c) {
    if (!rest_.starts_with(c)) return false;
    Skip(1);
    return true;
  }

  void Skip(std::size_t length) {
    rest_.remove_prefix(length);
    SkipSpace(rest_);
  }

  Bits Fail(std::string_view cause) {
    if (error_.empty()) error_ = cause;
    rest_ = {};
    live_ = false;
    return 0;
  }

  std::string_view rest_;
  Variables& variables_;
  UnsetVariables unset_;
  bool live_ = true;
  int depth_ = 0;
  std::string error_;
};

}  // namespace

absl::StatusOr<std::int64_t> EvaluateArithmetic(std::string_view expression, Variables& variables,
                                                UnsetVariables unset) {
  Evaluator evaluator(expression, variables, unset);
  const Bits value = evaluator.Run();
  if (evaluator.error().empty()) return Signed(value);
  return absl::InvalidArgumentError(Formatted(
      "$((%.60s%s)): %s", expression, expression.size() > 60 ? "..." : "", evaluator.error()));
}

}  // namespace gno::shell

#include <algorithm>
#include <cinttypes>
#include <cstdlib>

#include "gno/shell/builtins/invocation.h"
#include "gno/shell/expansion/characters.h"
#include "gno/shell/format.h"
#include "gno/shell/syntax/escapes.h"
#include "gno/shell/syntax/words.h"

namespace gno::shell {
namespace {

std::string_view TakeAnyOf(std::string_view& text, std::string_view characters) {
  const std::size_t length = std::min(text.find_first_not_of(characters), text.size());
  return std::exchange(text, text.substr(length)).substr(0, length);
}

constexpr std::string_view kDigits = "0123456789";

struct Directive {
  std::string flags;
  int width = 0;
  int precision = -1;  // None.
  char conversion = 0;
};

class Formatter {
 public:
  Formatter(Shell& shell, Words arguments) : shell_(shell), arguments_(arguments) {}

  // Uses the format as often as the arguments need.
  void Run(std::string_view format) {
    do {
      next_ = used_ = 0;
      for (std::string_view rest = format; !rest.empty();) {
        if (!TakePiece(rest)) return;
      }
      arguments_ = arguments_.subspan(std::min(used_, arguments_.size()));
    } while (used_ > 0 && !arguments_.empty());
  }

  const std::string& output() const { return output_; }
  int status() const { return status_; }

 private:
  // False where the output ends.
  bool TakePiece(std::string_view& format) {
    const std::string_view start = std::exchange(format, format.substr(1));
    if (start[0] == '\\') return TakeEscape(format, EscapeStyle::kFormat, output_);
    if (start[0] != '%' || format.starts_with('%')) {
      output_ += start[0];
      if (start[0] == '%') format.remove_prefix(1);
      return true;
    }
    const Directive directive = TakeDirective(format);
    if (std::string_view("sbcdiouxXaAeEfFgG").find(directive.conversion) !=
        std::string_view::npos) {
      return Convert(directive);
    }
    shell_.Complain("printf: %s: no such conversion",
                    start.substr(0, start.size() - format.size()));
    status_ = kStatusError;
    return false;
  }

  Directive TakeDirective(std::string_view& format) {
    const std::optional<std::size_t> position = TakePosition(format);
    Directive directive{std::string(TakeAnyOf(format, "-+ #0"))};
    directive.width = TakeSize(format);
    if (directive.width < 0) directive.flags += '-';
    directive.width = std::abs(directive.width);
    if (format.starts_with('.')) {
      format.remove_prefix(1);
      directive.precision = TakeSize(format);
    }
    TakeAnyOf(format, "hlLjzt");  // C's sizes: every number is of the largest.
    if (!format.empty()) directive.conversion = std::exchange(format, format.substr(1)).front();
    if (position) next_ = *position;
    return directive;
  }

  // The "2$" of "%2$s".
  static std::optional<std::size_t> TakePosition(std::string_view& format) {
    std::string_view rest = format;
    const int number = ParseCount(TakeAnyOf(rest, kDigits)).value_or(0);
    if (number == 0 || !rest.starts_with('$')) return std::nullopt;
    format = rest.substr(1);
    return static_cast<std::size_t>(number - 1);
  }

  int TakeSize(std::string_view& format) {
    constexpr int kLargest = 1 << 30;
    if (!format.starts_with('*')) {
      const std::string_view digits = TakeAnyOf(format, kDigits);
      return digits.empty() ? 0 : std::min(ParseCount(digits).value_or(kLargest), kLargest);
    }
    format.remove_prefix(1);
    next_ = TakePosition(format).value_or(next_);
    return static_cast<int>(std::clamp<std::intmax_t>(TakeSigned(), -kLargest, kLargest));
  }

  bool Convert(Directive directive) {
    const char conversion = directive.conversion;
    if (conversion == 'b') {
      std::string text;
      const bool goes_on = AppendUnescaped(TakeText(), EscapeStyle::kEcho, text);
      AppendText(directive, text);
      return goes_on;
    }
    if (conversion == 's') {
      AppendText(directive, TakeText());
    } else if (conversion == 'c') {
      directive.precision = -1;
      AppendText(directive, {TakeText().c_str(), 1});
    } else if (conversion == 'd' || conversion == 'i') {
      AppendNumber(directive, TakeSigned());
    } else if (std::string_view("ouxX").find(conversion) != std::string_view::npos) {
      AppendNumber(directive, TakeNumber([](const char* text, char** end) {
                     return strtoumax(text, end, 0);
                   }));
    } else {
      AppendNumber(directive,
                   TakeNumber([](const char* text, char** end) { return strtod(text, end); }));
    }
    return true;
  }

  void AppendText(const Directive& directive, std::string_view text) {
    if (directive.precision >= 0)
      text = text.substr(0, static_cast<std::size_t>(directive.precision));
    const std::size_t padding =
        std::max(static_cast<std::size_t>(directive.width), text.size()) - text.size();
    const bool to_the_left = directive.flags.find('-') != std::string::npos;
    output_.append(to_the_left ? 0 : padding, ' ')
        .append(text)
        .append(to_the_left ? padding : 0, ' ');
  }

  template <typename Number>
  void AppendNumber(const Directive& directive, Number number) {
    const bool plain = directive.flags.empty() && directive.width == 0 && directive.precision < 0;
    if (plain && directive.conversion == 'd') {
      output_ += std::to_string(number);
      return;
    }
    const std::string format = "%" + directive.flags + "*.*" + directive.conversion;
    FormattedText text;
    if (absl::FormatUntyped(&text, absl::UntypedFormatSpec(format),
                            {absl::FormatArg(directive.width), absl::FormatArg(directive.precision),
                             absl::FormatArg(number)})) {
      output_ += std::move(text).Take();
    }
  }

  const std::string& TakeText() {
    static const std::string kMissing;
    used_ = std::max(used_, ++next_);
    return next_ <= arguments_.size() ? arguments_[next_ - 1] : kMissing;
  }

  std::intmax_t TakeSigned() {
    return TakeNumber([](const char* text, char** end) { return strtoimax(text, end, 0); });
  }

  // A bad number is reported, and as much of it as was good is printed.
  template <typename Parse>
  std::invoke_result_t<Parse, const char*, char**> TakeNumber(Parse parse) {
    const std::string& text = TakeText();
    if (text.starts_with('\'') || text.starts_with('"')) {
      const std::string_view rest = std::string_view(text).substr(1);
      return rest.empty() ? 0 : FirstCharacter(rest, CharsetFor(rest, shell_.variables)).code;
    }
    char* end = nullptr;
    errno = 0;
    const auto number = parse(text.c_str(), &end);
    if (const bool too_large = errno == ERANGE; too_large || *end != '\0') {
      shell_.Complain("printf: %s: %s", text, too_large ? "out of range" : "not a number");
      status_ = 1;
    }
    return number;
  }

  Shell& shell_;
  Words arguments_;  // From the first of this use of the format.
  std::size_t next_ = 0;
  std::size_t used_ = 0;
  std::string output_;
  int status_ = 0;
};

}  // namespace

int RunPrintf(Shell& shell, Words words) {
  const std::optional<Invocation> call = ParseFlags(shell, words, "");
  if (!call) return kStatusError;
  if (call->operands.empty()) return UsageError(shell, words, "no format");
  Formatter formatter(shell, call->operands.subspan(1));
  formatter.Run(call->operands.front());
  return std::max(PrintExactly(shell, words, formatter.output()), formatter.status());
}

}  // namespace gno::shell

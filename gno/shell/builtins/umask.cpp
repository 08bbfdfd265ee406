#include <sys/stat.h>

#include <charconv>

#include "gno/shell/builtins/invocation.h"
#include "gno/shell/format.h"
#include "gno/shell/syntax/words.h"

namespace gno::shell {
namespace {

constexpr unsigned kAllBits = 0777;
constexpr std::string_view kClasses = "ugo";
constexpr std::string_view kRights = "rwx";

unsigned ShiftOf(std::size_t user_class) { return 6 - 3 * static_cast<unsigned>(user_class); }

// Takes the first character if it is one of `choices`.
char TakeOneOf(std::string_view& text, std::string_view choices) {
  if (text.empty() || choices.find(text[0]) == std::string_view::npos) return 0;
  return std::exchange(text, text.substr(1)).front();
}

// For every class alike.
unsigned TakeRights(std::string_view& text, unsigned allowed) {
  unsigned rights = 0;
  while (const char letter = TakeOneOf(text, "rwxXstugo")) {
    if (const std::size_t right = kRights.find(letter); right < 3) rights |= 4U >> right;
    if (const std::size_t who = kClasses.find(letter); who < 3)
      rights |= allowed >> ShiftOf(who) & 7;
    if (letter == 'X' && (allowed & 0111) != 0) rights |= 1;
  }
  return rights * 0111;
}

// As chmod reads "u=rwx,go-w". The mask is what that does not allow.
std::optional<unsigned> ParseSymbolic(std::string_view text, unsigned mask) {
  unsigned allowed = ~mask & kAllBits;
  do {
    unsigned who = 0;
    while (const char letter = TakeOneOf(text, "ugoa")) {
      who |= letter == 'a' ? kAllBits : 7U << ShiftOf(kClasses.find(letter));
    }
    if (who == 0) who = kAllBits;
    char action = TakeOneOf(text, "+-=");
    if (action == 0) return std::nullopt;
    for (; action != 0; action = TakeOneOf(text, "+-=")) {
      const unsigned rights = TakeRights(text, allowed) & who;
      if (action == '=') allowed &= ~who;
      allowed = action == '-' ? allowed & ~rights : allowed | rights;
    }
  } while (TakeOneOf(text, ",") != 0);
  return text.empty() ? std::optional(~allowed & kAllBits) : std::nullopt;
}

std::optional<unsigned> ParseOctal(const std::string& text) {
  unsigned mask = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), mask, 8);
  return error == std::errc() && *end == '\0' ? std::optional(mask & kAllBits) : std::nullopt;
}

std::string Symbolic(unsigned mask) {
  std::string text;
  for (std::size_t who = 0; who < 3; ++who) {
    text += {kClasses[who], '='};
    for (std::size_t right = 0; right < 3; ++right) {
      if ((mask >> ShiftOf(who) & 4U >> right) == 0) text += kRights[right];
    }
    text += who < 2 ? ',' : '\n';
  }
  return text;
}

}  // namespace

int RunUmask(Shell& shell, Words words) {
  const std::optional<Invocation> call = ParseFlags(shell, words, "S");
  if (!call) return kStatusError;
  const mode_t mask = umask(0777);
  umask(mask);
  if (call->operands.empty()) {
    return Print(shell, words, call->Has('S') ? Symbolic(mask) : Formatted("%04o\n", mask));
  }
  const std::string& text = call->operands.front();
  const std::optional<unsigned> wanted =
      IsDigit(text[0]) ? ParseOctal(text) : ParseSymbolic(text, mask);
  if (!wanted) return UsageError(shell, words, text + ": not a mask");
  umask(static_cast<mode_t>(*wanted));
  return 0;
}

}  // namespace gno::shell

// SANE's conversions between numbers, decimal records and text.
#include <strings.h>

#include <algorithm>
#include <cctype>
#include <climits>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <cstring>

#include "compat/include/gno-cc/decimal_record.h"
#include "compat/runtime/entry.h"

namespace gno::compat {
namespace {

constexpr int kUnreadable = 17;  // NANASCBIN

bool IsDigit(char each) { return each >= '0' && each <= '9'; }

// A record's sig, as a C string.
struct Significand {
  explicit Significand(const Decimal& record) {
    memcpy(text, record.sig.text, std::min<size_t>(record.sig.length, SIGDIGLEN));
    if (text[0] == '\0' || text[0] == '0') memcpy(text, "0", 2);
  }
  char text[SIGDIGLEN + 1] = {};
};

void SetSignificand(Decimal& record, const char* text) {
  record.sig.length = static_cast<unsigned char>(strlen(text));
  memcpy(record.sig.text, text, record.sig.length);
}

void SetNan(Decimal& record, int cause) {
  char text[SIGDIGLEN];
  snprintf(text, sizeof text, "N40%02X", cause & 0xFF);
  SetSignificand(record, text);
}

// Reads a number from text, as far as the text is one.
class Scanner {
 public:
  explicit Scanner(const char* text) : at_(text), end_(text) {
    at_ += strspn(at_, " \t");
    record_.sgn = ReadSign() < 0 ? 1 : 0;
    SetNan(record_, kUnreadable);
    if (toupper(static_cast<unsigned char>(*at_)) == 'I') {
      if (ReadWord("INF")) SetSignificand(record_, "I");
    } else if (toupper(static_cast<unsigned char>(*at_)) == 'N') {
      if (ReadWord("NAN")) ReadCause();
    } else {
      ReadFinite();
    }
  }

  const Decimal& record() const { return record_; }
  const char* end() const { return end_; }
  // Whether all of the text is a number, or the start of one.
  bool is_prefix() const { return *at_ == '\0'; }
  bool dropped_digits() const { return dropped_digits_; }

 private:
  int ReadSign() {
    if (*at_ != '+' && *at_ != '-') return 1;
    return *at_++ == '-' ? -1 : 1;
  }

  int ReadInteger() {
    int value = 0;
    for (; IsDigit(*at_); ++at_) value = std::min(value * 10 + (*at_ - '0'), SHRT_MAX);
    return value;
  }

  bool ReadWord(const char* word) {
    for (; *word != '\0'; ++word, ++at_) {
      if (strncasecmp(at_, word, 1) != 0) return false;
    }
    end_ = at_;
    return true;
  }

  void ReadCause() {
    SetNan(record_, 0);
    if (*at_ != '(') return;
    ++at_;
    if (const int cause = ReadInteger(); ReadWord(")")) SetNan(record_, cause);
  }

  void ReadFinite() {
    char digits[SIGDIGLEN + 1] = "0";
    int count = 0;
    int exponent = 0;
    bool has_digit = false;
    for (bool has_point = false; IsDigit(*at_) || (*at_ == '.' && !has_point); ++at_) {
      if (*at_ == '.') {
        has_point = true;
        continue;
      }
      has_digit = true;
      if (has_point) --exponent;
      if (count == SIGDIGLEN) {
        ++exponent;
        dropped_digits_ = true;
      } else if (count > 0 || *at_ != '0') {
        digits[count++] = *at_;
      }
    }
    if (!has_digit) return;
    end_ = at_;
    if (*at_ == 'e' || *at_ == 'E') {
      ++at_;
      const int sign = ReadSign();
      if (IsDigit(*at_)) {
        exponent += sign * ReadInteger();
        end_ = at_;
      }
    }
    SetSignificand(record_, digits);
    record_.exp = static_cast<short>(std::clamp(exponent, SHRT_MIN, SHRT_MAX));
  }

  const char* at_;
  const char* end_;
  Decimal record_{};
  bool dropped_digits_ = false;
};

// Gathers a number's text, which is "?" if it does not fit.
class Writer {
 public:
  void Put(char each) {
    if (length_ < DECSTROUTLEN) text_[length_] = each;
    ++length_;
  }

  void Put(const char* text) {
    while (*text != '\0') Put(*text++);
  }

  // Writes `digits` times ten to the `exponent`, with at least `places` digits after the point.
  void PutFixed(const char* digits, int exponent, int places) {
    const int count = static_cast<int>(strlen(digits));
    const int first = count + exponent - 1;
    for (int power = std::max(first, 0); power >= std::min({exponent, -places, 0}); --power) {
      if (power == -1) Put('.');
      Put(power <= first && power >= exponent ? digits[first - power] : '0');
    }
  }

  void CopyTo(char* text) const {
    const char* const result = length_ <= DECSTROUTLEN ? text_ : "?";
    memcpy(text, result, strlen(result) + 1);
  }

 private:
  char text_[DECSTROUTLEN + 1] = {};
  int length_ = 0;
};

}  // namespace

GNOCC_ENTRY void gnocc_s_num2dec(const DecForm* form, long double number, Decimal* record) {
  char text[8192];  // Holds every digit of the least long double that a record has room for.
  int length = 0;
  const int digits = form->digits;
  if (form->style == FLOATDECIMAL || !std::isfinite(number)) {
    length = snprintf(text, sizeof text, "%.*Le", std::clamp(digits, 1, SIGDIGLEN) - 1, number);
  } else if (digits >= 0) {
    length = snprintf(text, sizeof text, "%.*Lf", digits, number);
  } else {
    length = snprintf(text, sizeof text, "%.0Lfe%d", number / powl(10, -digits), -digits);
  }
  const Scanner scanner(text);
  *record = scanner.record();
  if (scanner.dropped_digits() || length >= static_cast<int>(sizeof text)) {
    SetSignificand(*record, "?");
  }
}

GNOCC_ENTRY long double gnocc_s_dec2num(const Decimal* record) {
  const Significand sig(*record);
  const char* const sign = record->sgn != 0 ? "-" : "";
  char text[DECSTROUTLEN];
  if (IsDigit(sig.text[0])) {
    snprintf(text, sizeof text, "%s%se%d", sign, sig.text, record->exp);
  } else {
    snprintf(text, sizeof text, "%s%s", sign, sig.text[0] == 'I' ? "inf" : "nan");
  }
  return strtold(text, nullptr);
}

GNOCC_ENTRY void gnocc_s_str2dec(const char* text, short* index, Decimal* record,
                                 short* is_prefix) {
  const Scanner scanner(text + *index);
  *record = scanner.record();
  *index = static_cast<short>(scanner.end() - text);
  *is_prefix = scanner.is_prefix() ? 1 : 0;
}

GNOCC_ENTRY void gnocc_s_dec2str(const DecForm* form, const Decimal* record, char* text) {
  const Significand sig(*record);
  const bool is_float = form->style == FLOATDECIMAL;
  const int exponent = sig.text[0] == '0' ? 0 : record->exp;
  Writer writer;
  char tail[DECSTROUTLEN] = "";
  if (sig.text[0] != '?' && (record->sgn != 0 || is_float))
    writer.Put(record->sgn != 0 ? '-' : ' ');
  if (sig.text[0] == 'N') {
    unsigned cause = 0;
    if (strlen(sig.text) >= 5) {
      const char hex[] = {sig.text[3], sig.text[4], '\0'};
      cause = static_cast<unsigned>(strtoul(hex, nullptr, 16));
    }
    snprintf(tail, sizeof tail, "NAN(%03u)", cause);
  } else if (!IsDigit(sig.text[0])) {
    writer.Put(sig.text[0] == 'I' ? "INF" : "?");
  } else if (is_float) {
    const int places = static_cast<int>(strlen(sig.text)) - 1;
    writer.PutFixed(sig.text, -places, form->digits - 1);
    snprintf(tail, sizeof tail, "e%+d", exponent + places);
  } else {
    writer.PutFixed(sig.text, exponent, form->digits);
  }
  writer.Put(tail);
  writer.CopyTo(text);
}

}  // namespace gno::compat

// regexec and regsub of <regexp.h>. The match that starts first wins; within it the earlier
// alternative does, and each repetition takes as much as it can.
#include <algorithm>
#include <cctype>
#include <cstdlib>
#include <cstring>

#include "compat/runtime/entry.h"
#include "compat/runtime/library/regexp.h"

namespace gno::compat {
namespace {

using Kind = RegexpStep::Kind;

bool IsWordByte(char byte) { return isalnum(static_cast<unsigned char>(byte)) != 0 || byte == '_'; }

// No step is tried twice at one place, so the time is at most their product.
class RegexpMatcher {
 public:
  RegexpMatcher(CompiledRegexp& compiled, char* text)
      : compiled_(compiled),
        text_(text),
        size_(static_cast<size_t>(compiled.size)),
        tried_(static_cast<unsigned char*>(calloc(strlen(text) / CHAR_BIT + 1, size_))) {}
  RegexpMatcher(const RegexpMatcher&) = delete;
  RegexpMatcher& operator=(const RegexpMatcher&) = delete;
  ~RegexpMatcher() {
    free(tried_);
    free(choices_);
  }

  bool Run() {
    std::fill_n(compiled_.shown.startp, NSUBEXP, nullptr);
    std::fill_n(compiled_.shown.endp, NSUBEXP, nullptr);
    for (char* start = text_; !ran_out(); ++start) {
      if (MatchesFrom(start)) return true;
      if (*start == '\0') break;
    }
    return false;
  }

  [[nodiscard]] bool ran_out() const { return tried_ == nullptr || ran_out_; }

 private:
  // A way to go on, or else a mark to put back.
  struct Choice {
    int step;
    char* place;
    char** mark;
  };

  void Keep(Choice choice) {
    if (count_ == room_) {
      void* const larger = reallocarray(choices_, 2 * room_ + 16, sizeof choice);
      ran_out_ = larger == nullptr;
      if (ran_out_) return;
      choices_ = static_cast<Choice*>(larger);
      room_ = 2 * room_ + 16;
    }
    choices_[count_++] = choice;
  }

  bool MatchesFrom(char* start) {
    Keep({0, start, nullptr});
    while (count_ > 0 && !ran_out_) {
      const Choice choice = choices_[--count_];
      if (choice.mark != nullptr) {
        *choice.mark = choice.place;
      } else if (Follow(choice.step, choice.place)) {
        return true;
      }
    }
    return false;
  }

  bool IsNew(int step, const char* place) {
    const size_t bit = static_cast<size_t>(place - text_) * size_ + static_cast<size_t>(step);
    const auto mask = static_cast<unsigned char>(1U << bit % CHAR_BIT);
    unsigned char& byte = tried_[bit / CHAR_BIT];
    return (std::exchange(byte, byte | mask) & mask) == 0;
  }

  [[nodiscard]] bool Holds(Kind kind, const char* place) const {
    if (kind == Kind::kLineStart) return place == text_;
    if (kind == Kind::kLineEnd) return *place == '\0';
    const bool after_word = place != text_ && IsWordByte(place[-1]);
    return after_word != IsWordByte(*place) && after_word == (kind == Kind::kWordEnd);
  }

  bool Follow(int index, char* place) {
    for (; !ran_out_ && IsNew(index, place); ++index) {
      const RegexpStep& step = compiled_.steps()[index];
      switch (step.kind) {
        case Kind::kByte:
          if (*place == '\0' || !step.bytes[static_cast<unsigned char>(*place++)]) return false;
          break;
        case Kind::kTryNext:
          Keep({index + step.operand, place, nullptr});
          break;
        case Kind::kTryJump:
          Keep({index + 1, place, nullptr});
          [[fallthrough]];
        case Kind::kJump:
          index += step.operand - 1;
          break;
        case Kind::kMark: {
          char*& mark = (step.operand % 2 == 0 ? compiled_.shown.startp
                                               : compiled_.shown.endp)[step.operand / 2];
          Keep({0, std::exchange(mark, place), &mark});
          break;
        }
        case Kind::kMatch:
          return true;
        default:
          if (!Holds(step.kind, place)) return false;
      }
    }
    return false;
  }

  CompiledRegexp& compiled_;
  char* text_;
  size_t size_;
  unsigned char* tried_;
  Choice* choices_ = nullptr;
  size_t count_ = 0;
  size_t room_ = 0;
  bool ran_out_ = false;
};

}  // namespace

GNOCC_ENTRY int gnocc_v8_regexec(regexp* expression, char* text) {
  if (expression == nullptr || text == nullptr) {
    gnocc_v8_regerror("NULL parameter");
    return 0;
  }
  RegexpMatcher matcher(*reinterpret_cast<CompiledRegexp*>(expression), text);
  if (matcher.Run()) return 1;
  if (matcher.ran_out()) gnocc_v8_regerror("out of space");
  return 0;
}

// In `model`, & stands for the last match and \1 to \9 for its groups.
GNOCC_ENTRY void gnocc_v8_regsub(const regexp* expression, const char* model, char* result) {
  if (expression == nullptr || model == nullptr || result == nullptr) {
    return gnocc_v8_regerror("NULL parm to regsub");
  }
  for (; *model != '\0'; ++model) {
    if (*model == '&' || (*model == '\\' && isdigit(static_cast<unsigned char>(model[1])) != 0)) {
      const int group = *model == '&' ? 0 : *++model - '0';
      result = std::copy(expression->startp[group], expression->endp[group], result);
    } else {
      if (*model == '\\' && (model[1] == '\\' || model[1] == '&')) ++model;
      *result++ = *model;
    }
  }
  *result = '\0';
}

}  // namespace gno::compat

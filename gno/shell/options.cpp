#include "gno/shell/options.h"

#include <algorithm>

#include "absl/strings/str_format.h"

namespace gno::shell {

std::span<const OptionName> OptionNames() {
  static constexpr OptionName kNames[] = {
      {'u', "nounset", &Options::nounset},     {'b', "notify", &Options::notify},
      {'a', "allexport", &Options::allexport}, {'x', "xtrace", &Options::xtrace},
      {'n', "noexec", &Options::noexec},       {'m', "monitor", &Options::monitor},
      {'f', "noglob", &Options::noglob},       {'e', "errexit", &Options::errexit},
      {0, "trace", &Options::trace},
  };
  return kNames;
}

std::string OptionLetters(const Options& options) {
  std::string letters;
  for (const OptionName& option : OptionNames()) {
    if (option.letter != 0 && options.*option.flag) letters += option.letter;
  }
  return letters;
}

absl::Status OptionChange::ApplyTo(Options& options) const {
  const auto found = std::ranges::find_if(OptionNames(), [this](const OptionName& option) {
    return name ? option.name == *name : option.letter == letter;
  });
  if (found == OptionNames().end()) {
    return absl::InvalidArgumentError(absl::StrFormat("%c%c%s: no such option",
                                                      direction == Direction::kOn ? '-' : '+',
                                                      letter, name ? " " + *name : ""));
  }
  options.*found->flag = direction == Direction::kOn;
  return absl::OkStatus();
}

const std::string& TakeWord(std::span<const std::string>& words) {
  return std::exchange(words, words.subspan(1)).front();
}

std::vector<OptionChange> TakeOptions(std::span<const std::string>& words) {
  const auto is_option = [](const std::string& word) {
    return word.size() > 1 && (word[0] == '+' || (word[0] == '-' && word[1] != '-'));
  };
  std::vector<OptionChange> changes;
  while (!words.empty() && is_option(words.front())) {
    const std::string& word = TakeWord(words);
    const auto direction =
        word[0] == '-' ? OptionChange::Direction::kOn : OptionChange::Direction::kOff;
    for (const char letter : word.substr(1)) {
      changes.push_back({direction, letter});
      if (letter == 'o' && !words.empty()) changes.back().name = TakeWord(words);
    }
  }
  return changes;
}

}  // namespace gno::shell

#include "gno/shell/options.h"

#include "gno/shell/format.h"

#include <algorithm>

namespace gno::shell {

std::span<const OptionName> OptionNames() {
  static constexpr OptionName kNames[] = {
      {'u', "nounset", &Options::nounset},     {'b', "notify", &Options::notify},
      {'a', "allexport", &Options::allexport}, {'x', "xtrace", &Options::xtrace},
      {'n', "noexec", &Options::noexec},       {'m', "monitor", &Options::monitor},
      {'f', "noglob", &Options::noglob},       {'e', "errexit", &Options::errexit},
      {0, "trace", &Options::trace},           {'C', "noclobber", &Options::noclobber},
      {'v', "verbose", &Options::verbose},     {0, "pipefail", &Options::pipefail},
      {'I', "ignoreeof", &Options::ignoreeof}, {'V', "vi", &Options::vi},
      {'E', "emacs", &Options::emacs},         {'h', "hashall", &Options::hashall},
      {0, "nolog", &Options::nolog},
  };
  return kNames;
}

std::string OptionLetters(const Options& options, std::string_view modes) {
  std::string on(modes);
  for (const OptionName& option : OptionNames()) {
    if (options.*option.flag) on += option.letter;
  }
  std::string letters = "ubaCEVvxsnmiIfeh";  // In dash's order.
  std::erase_if(letters, [&on](char letter) { return on.find(letter) == std::string::npos; });
  return letters;
}

absl::Status OptionChange::ApplyTo(Options& options) const {
  const auto found = std::ranges::find_if(OptionNames(), [this](const OptionName& option) {
    return name ? option.name == *name : option.letter == letter;
  });
  if (found == OptionNames().end()) {
    return absl::InvalidArgumentError(Formatted("%c%c%s: no such option",
                                                direction == Direction::kOn ? '-' : '+', letter,
                                                name ? " " + *name : ""));
  }
  options.*found->flag = direction == Direction::kOn;
  if (options.vi && options.emacs)
    (found->flag == &Options::vi ? options.emacs : options.vi) = false;
  return absl::OkStatus();
}

const std::string& TakeWord(std::span<const std::string>& words) {
  return std::exchange(words, words.subspan(1)).front();
}

std::vector<OptionChange> TakeOptions(std::span<const std::string>& words) {
  const auto is_option = [](const std::string& word) {
    return word.starts_with('+') || (word.size() > 1 && word[0] == '-' && word[1] != '-');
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

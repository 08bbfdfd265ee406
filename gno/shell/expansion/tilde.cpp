#include "gno/shell/expansion/tilde.h"

#include <pwd.h>

#include <algorithm>
#include <utility>

namespace gno::shell {
namespace {

std::optional<std::string> HomeOf(std::string_view user, const Variables& variables) {
  if (user.empty()) return std::optional<std::string>(variables.Get("HOME"));
  // Some name services abort on an absurdly long name.
  constexpr std::size_t kLongestName = 256;
  if (user.size() > kLongestName) return std::nullopt;
  const passwd* entry = getpwnam(std::string(user).c_str());
  if (entry == nullptr) return std::nullopt;
  return entry->pw_dir;
}

}  // namespace

std::optional<Tilde> FindTilde(std::string_view text, std::size_t from, const TildePlaces& places,
                               const Variables& variables) {
  for (std::size_t at = text.find('~', from); at < text.size(); at = text.find('~', at + 1)) {
    if (at != places.start && !(places.after_colons && at > 0 && text[at - 1] == ':')) continue;
    const std::size_t end =
        std::min(text.find_first_of(places.after_colons ? "/:" : "/", at), text.size());
    if (end == text.size() && !places.ends_word) break;
    if (auto home = HomeOf(text.substr(at + 1, end - at - 1), variables)) {
      return Tilde{at, end, *std::move(home)};
    }
  }
  return std::nullopt;
}

}  // namespace gno::shell

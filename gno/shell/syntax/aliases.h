// Aliases. The cursor writes one's value over its name, and reading goes on from there.
#pragma once

#include <algorithm>
#include <cstddef>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace gno::shell {

using Aliases = std::map<std::string, std::string, std::less<>>;

// The aliases whose values are being read. None of them is substituted again meanwhile.
class ActiveAliases {
 public:
  bool Contains(std::string_view name) const {
    return std::ranges::find(active_, name, &Active::name) != active_.end();
  }

  // The offset at which the outermost value ends.
  std::size_t end() const { return active_.empty() ? 0 : active_.front().end; }

  // The text from `begin` to `end` has been replaced by the alias's value.
  void Enter(const Aliases::value_type& alias, std::size_t begin, std::size_t end) {
    const auto& [name, value] = alias;
    const std::size_t new_end = begin + value.size();
    for (Active& outer : active_) outer.end = new_end + (std::max(outer.end, end) - end);
    active_.push_back({name, new_end, value.ends_with(' ') || value.ends_with('\t')});
  }

  // Forgets those that end by `offset`. True if one ends in a blank, so that the word there may be
  // an alias too.
  bool LeaveBefore(std::size_t offset) {
    bool blank = false;
    for (; !active_.empty() && active_.back().end <= offset; active_.pop_back()) {
      blank = blank || active_.back().ends_in_blank;
    }
    return blank;
  }

  // The text has lost its first `count` bytes.
  void Rebase(std::size_t count) {
    LeaveBefore(count);
    for (Active& alias : active_) alias.end -= count;
  }

 private:
  struct Active {
    std::string name;
    std::size_t end;
    bool ends_in_blank;
  };

  std::vector<Active> active_;
};

}  // namespace gno::shell

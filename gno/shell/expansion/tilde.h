// Tilde expansion.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "gno/shell/expansion/variables.h"

namespace gno::shell {

// Where in a piece of unquoted text a "~" can name a home directory.
struct TildePlaces {
  std::size_t start = std::string_view::npos;  // The start of the word or value, if it is here.
  bool after_colons = false;                   // In an assignment.
  bool ends_word = false;  // Otherwise a name that reaches the end runs on, and names no user.
};

struct Tilde {
  std::size_t begin;
  std::size_t end;
  std::string home;
};

// The first "~" or "~user" from `from` on whose home is known.
std::optional<Tilde> FindTilde(std::string_view text, std::size_t from, const TildePlaces& places,
                               const Variables& variables);

}  // namespace gno::shell

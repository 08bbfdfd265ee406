#include "gno/shell/syntax/quote_tracker.h"

#include <string_view>
#include <utility>

namespace gno::shell {

bool QuoteTracker::Feed(char byte) {
  if (std::exchange(escaped_, false)) {
    previous_ = '\\';
    return true;
  }
  const char previous = std::exchange(previous_, byte);
  const char inside = open_.empty() ? ' ' : open_.back();
  if (inside == '#') return false;

  const bool quoted = inside == '\'' || inside == '"';
  if (quoted ? byte == inside : (inside == '(' && byte == ')')) {
    open_.pop_back();
  } else if (inside == '\'') {
    return true;
  } else if (byte == '\\') {
    escaped_ = true;
  } else if (inside == '"') {
    if (previous == '$' && byte == '(') open_ += byte;
  } else if (byte == '\'' || byte == '"' || byte == '(' ||
             (byte == '#' && std::string_view(" \t;&|(").find(previous) != std::string::npos)) {
    open_ += byte;
  }
  return quoted;
}

}  // namespace gno::shell

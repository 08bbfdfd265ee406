// Incremental search back through the history. libedit has one, but it takes the text for a
// regular expression, misreads arrow keys and most of Unicode, and can write past its buffers.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "gno/shell/editing/history.h"

namespace gno::shell {

// Needs a ScopedCharacterSet.
class HistorySearch {
 public:
  HistorySearch(const History& history, std::wstring_view draft)
      : history_(history), draft_(draft), match_(history.size()) {}

  void Extend(wchar_t character);
  void Shorten();
  void FindOlder();
  void Abandon() { match_ = history_.size(); }

  std::wstring prompt() const;
  // The last match, or else the line from which the search began.
  std::wstring line() const;

 private:
  void FindBefore(size_t end);

  const History& history_;
  std::wstring draft_;
  std::wstring wanted_;
  size_t match_;
  bool failed_ = false;
};

}  // namespace gno::shell

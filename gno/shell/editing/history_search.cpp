#include "gno/shell/editing/history_search.h"

#include <algorithm>

#include "gno/shell/editing/wide_text.h"

namespace gno::shell {

void HistorySearch::Extend(wchar_t character) {
  wanted_ += character;
  FindBefore(std::min(match_ + 1, history_.size()));
}

void HistorySearch::Shorten() {
  if (wanted_.empty()) return;
  wanted_.pop_back();
  FindBefore(history_.size());
}

void HistorySearch::FindOlder() { FindBefore(match_); }

void HistorySearch::FindBefore(size_t end) {
  const std::string wanted = Encode(wanted_);
  while (end > 0 && history_[end - 1].find(wanted) == std::string_view::npos) --end;
  failed_ = end == 0;
  if (!failed_) match_ = end - 1;
}

std::wstring HistorySearch::prompt() const {
  return (failed_ ? L"(not found: " : L"(search: ") + Printable(Encode(wanted_)) + L") ";
}

std::wstring HistorySearch::line() const {
  return match_ < history_.size() ? Decode(history_[match_]) : draft_;
}

}  // namespace gno::shell

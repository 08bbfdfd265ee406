#include "gno/shell/editing/history.h"

#include <algorithm>
#include <utility>

#include "gno/shell/editing/history_file.h"
#include "gno/shell/editing/history_format.h"
#include "gno/shell/file_size_limit.h"

namespace gno::shell {

History::History(const std::string& path, size_t limit) : limit_(std::max<size_t>(limit, 1)) {
  if (!path.empty()) file_ = std::make_unique<HistoryFile>(path, limit_);
}

History::~History() = default;

History::Warning History::Load() {
  if (!file_) return std::nullopt;
  return FirstOnly(file_->Load([this](std::string_view entry) { Remember(entry); }));
}

void History::Add(std::string_view entry) {
  while (entry.ends_with('\n')) entry.remove_suffix(1);
  if (IsBlank(entry) || (size() > 0 && (*this)[size() - 1] == entry)) return;
  Remember(entry);
  if (size() >= 2 * limit_) ForgetOldest(size() - limit_);
  unsaved_ = std::min(unsaved_ + 1, size());
}

History::Warning History::Save() {
  const size_t count = std::exchange(unsaved_, 0);
  if (!file_ || count == 0) return std::nullopt;
  std::string lines;
  for (size_t index = size() - count; index < size(); ++index) {
    lines += FormatHistoryEntry((*this)[index]);
  }
  const SurvivingFileSizeLimit surviving;
  return FirstOnly(file_->Append(lines, count));
}

std::string_view History::operator[](size_t index) const {
  const size_t end = index + 1 < size() ? starts_[index + 1] : text_.size();
  return std::string_view(text_).substr(starts_[index], end - starts_[index]);
}

void History::Remember(std::string_view entry) {
  starts_.push_back(text_.size());
  text_ += entry;
}

void History::ForgetOldest(size_t count) {
  const size_t length = starts_[count];
  text_.erase(0, length);
  starts_.erase(starts_.begin(), starts_.begin() + static_cast<ptrdiff_t>(count));
  for (size_t& start : starts_) start -= length;
}

History::Warning History::FirstOnly(Warning warning) {
  if (!warning || std::exchange(warned_, true)) return std::nullopt;
  return warning;
}

}  // namespace gno::shell

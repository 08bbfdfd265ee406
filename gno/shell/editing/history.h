// The commands entered so far, in memory and in a file that shells can share.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace gno::shell {

class HistoryFile;

class History {
 public:
  // A sentence for the user, without the shell's name or a newline. A History gives at most one.
  using Warning = std::optional<std::string>;

  static constexpr size_t kDefaultLimit = 5'000;

  // An empty path keeps the history in memory alone. On reaching twice `limit` entries, the
  // history is cut to the newest `limit`.
  explicit History(const std::string& path = "", size_t limit = kDefaultLimit);
  ~History();

  // Call once, before Add. A missing file is an empty one.
  [[nodiscard]] Warning Load();

  // Makes no system call. Leaves out a blank entry, a repeat of the last one, and final newlines.
  void Add(std::string_view entry);

  // Appends to the file what has been added since the last call. Nothing else writes to it, so
  // call this for each command, and before exit and exec.
  [[nodiscard]] Warning Save();

  size_t size() const { return starts_.size(); }
  // The oldest is 0. The view lasts until the next Add.
  std::string_view operator[](size_t index) const;

 private:
  void Remember(std::string_view entry);
  void ForgetOldest(size_t count);
  Warning FirstOnly(Warning warning);

  size_t limit_;
  // The entries lie end to end, which takes far less memory than a string for each.
  std::string text_;
  std::vector<size_t> starts_;
  size_t unsaved_ = 0;
  std::unique_ptr<HistoryFile> file_;
  bool warned_ = false;
};

}  // namespace gno::shell

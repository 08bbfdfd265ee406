#include "gno/shell/editing/completion.h"

#include <dirent.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <memory>

#include "gno/shell/editing/partial_word.h"
#include "gno/shell/editing/wide_text.h"

namespace gno::shell {
namespace {

using Names = std::vector<std::string>;

constexpr std::string_view kJobCommands[] = {"bg", "disown", "fg", "jobs", "stop", "wait"};

enum class Wanted { kAnything, kDirectories, kPrograms, kProgramsAndDirectories };

void AddFiles(const std::string& path, std::string_view prefix, Wanted wanted, Names& names) {
  const auto close = [](DIR* directory) { closedir(directory); };
  const std::unique_ptr<DIR, decltype(close)> directory(opendir(path.empty() ? "." : path.c_str()));
  if (!directory) return;
  const int fd = dirfd(directory.get());
  while (const dirent* entry = readdir(directory.get())) {
    const std::string name = entry->d_name;
    if (!name.starts_with(prefix) || (name.starts_with('.') && prefix.empty())) continue;
    if ((name == "." || name == "..") && prefix != "..") continue;
    struct stat status {};
    if (fstatat(fd, name.c_str(), &status, 0) == 0 && S_ISDIR(status.st_mode)) {
      if (wanted != Wanted::kPrograms) names.push_back(name + '/');
    } else if (wanted == Wanted::kAnything ||
               (wanted != Wanted::kDirectories && faccessat(fd, name.c_str(), X_OK, 0) == 0)) {
      names.push_back(name);
    }
  }
}

Names StartingWith(std::string_view prefix, Names names) {
  std::erase_if(names, [&](const std::string& name) { return !name.starts_with(prefix); });
  return names;
}

Names Commands(std::string_view prefix, const CompletionSource& source) {
  Names names = StartingWith(prefix, source.BuiltinNames());
  const std::string path = source.Variable("PATH") + ':';
  for (size_t start = 0; start < path.size();) {
    const size_t end = path.find(':', start);
    AddFiles(path.substr(start, end - start), prefix, Wanted::kPrograms, names);
    start = end + 1;
  }
  return names;
}

// Each choice starts with `prefix`, the part of the word after its last slash.
Names FindChoices(const PartialWord& word, std::string_view prefix,
                  const CompletionSource& source) {
  const std::string directory = word.text.substr(0, word.text.size() - prefix.size());
  const bool is_argument = word.role == PartialWord::kArgument;
  Names names;
  if (word.role == PartialWord::kComment) return names;
  if (directory.empty()) {
    if (is_argument && prefix.empty() && std::ranges::count(kJobCommands, word.command) != 0) {
      return source.JobSpecs();
    }
    if (prefix.starts_with('%')) names = StartingWith(prefix, source.JobSpecs());
    if (names.empty() && word.role == PartialWord::kCommand) names = Commands(prefix, source);
    if (!names.empty()) return names;
  }
  Wanted wanted = is_argument && word.command == "cd" ? Wanted::kDirectories : Wanted::kAnything;
  if (word.role == PartialWord::kCommand) {
    wanted = directory.empty() ? Wanted::kDirectories : Wanted::kProgramsAndDirectories;
  }
  AddFiles(directory, prefix, wanted, names);
  return names;
}

// What the first and last of sorted names share, all share. Never half of a UTF-8 character.
std::string_view SharedStart(std::string_view first, std::string_view last) {
  auto length = static_cast<size_t>(std::ranges::mismatch(first, last).in1 - first.begin());
  while (length > 0 && length < first.size() && (first[length] & 0xC0) == 0x80) --length;
  return first.substr(0, length);
}

}  // namespace

Completion Complete(std::string_view before_cursor, const CompletionSource& source) {
  const PartialWord word = FindPartialWord(before_cursor, source);
  const std::string prefix = word.text.substr(word.text.rfind('/') + 1);
  Names choices = FindChoices(word, prefix, source);
  if (choices.empty()) return {};
  std::ranges::sort(choices);
  choices.erase(std::unique(choices.begin(), choices.end()), choices.end());

  const std::string_view shared = SharedStart(choices.front(), choices.back());
  std::string insertion =
      QuoteContinuation(word, shared.substr(std::min(prefix.size(), shared.size())));
  const bool backslash_left_open = word.after_backslash && insertion.empty();
  if (choices.size() == 1 && !shared.ends_with('/') && !backslash_left_open) {
    if (word.open_quote != 0) insertion += word.open_quote;
    insertion += ' ';
  }
  return {std::move(insertion), std::move(choices)};
}

std::string FormatChoices(const Names& choices, size_t screen_width) {
  constexpr size_t kMostListed = 200;
  constexpr size_t kGap = 2;
  const size_t count = std::min(choices.size(), kMostListed);
  size_t column_width = kGap;
  for (size_t index = 0; index < count; ++index) {
    column_width = std::max(column_width, DisplayWidth(choices[index]) + kGap);
  }
  const size_t columns = std::max<size_t>(screen_width / column_width, 1);
  const size_t rows = (count + columns - 1) / columns;

  std::string text;
  for (size_t row = 0; row < rows; ++row) {
    for (size_t index = row; index < count; index += rows) {
      // A file's name must not be able to send the terminal a command.
      text += Encode(Printable(choices[index]));
      if (index + rows < count) text.append(column_width - DisplayWidth(choices[index]), ' ');
    }
    text += '\n';
  }
  if (count < choices.size()) text += "and " + std::to_string(choices.size() - count) + " more\n";
  return text;
}

}  // namespace gno::shell

#include "compat/driver/includes.h"

#include <absl/container/flat_hash_set.h>
#include <absl/strings/ascii.h>
#include <absl/strings/str_cat.h>
#include <absl/strings/str_split.h>
#include <absl/strings/strip.h>
#include <absl/strings/substitute.h>

#include <algorithm>
#include <filesystem>
#include <optional>

#include "compat/driver/host.h"

namespace gno::compat {
namespace {

namespace fs = std::filesystem;

bool IsFile(const fs::path& path) {
  std::error_code ignored;  // What cannot be examined, the compiler will report.
  return fs::is_regular_file(path, ignored);
}

// One spelling for all the names that GS/OS users took for the same.
std::string Loosely(std::string name) {
  absl::AsciiStrToLower(&name);
  const size_t extension = std::min(name.rfind('.'), name.size());
  const size_t leaf = name.rfind('/') + 1;
  for (size_t index = leaf; index < extension; ++index) {
    if (name[index] == '.') name[index] = '_';
  }
  return name;
}

// A numbered prefix stood for a directory of the porter's choosing, as -I does.
std::string WithSlashes(std::string name) {
  std::ranges::replace(name, ':', '/');
  const size_t digits = name.find_first_not_of("0123456789");
  if (digits != 0 && digits != name.npos && name[digits] == '/') name.erase(0, digits + 1);
  return name;
}

std::optional<fs::path> FindLoosely(fs::path found, const fs::path& name) {
  for (const fs::path& part : name) {
    std::error_code error;
    if (fs::exists(found / part, error)) {
      found /= part;
      continue;
    }
    fs::directory_iterator entry(found, error);
    while (entry != fs::end(entry) && Loosely(entry->path().filename()) != Loosely(part)) {
      entry.increment(error);
    }
    if (entry == fs::end(entry)) return std::nullopt;
    found = entry->path();
  }
  return IsFile(found) ? std::optional(found) : std::nullopt;
}

// The file named in a line such as `#include <file>`.
std::optional<std::string> FileNamedBy(absl::string_view line, absl::string_view directive) {
  line = absl::StripLeadingAsciiWhitespace(absl::StripPrefix(line, "\xEF\xBB\xBF"));
  if (!absl::ConsumePrefix(&line, "#")) return std::nullopt;
  line = absl::StripLeadingAsciiWhitespace(line);
  if (!absl::ConsumePrefix(&line, directive)) return std::nullopt;
  line = absl::StripLeadingAsciiWhitespace(line);
  if (!absl::ConsumePrefix(&line, "<") && !absl::ConsumePrefix(&line, "\"")) return std::nullopt;
  return std::string(line.substr(0, line.find_first_of(">\"")));
}

class Scanner {
 public:
  Scanner(const Words& directories, const std::string& aliases)
      : directories_(directories), aliases_(aliases) {}

  absl::Status Run(const fs::path& source) {
    Enqueue(source);
    while (!pending_.empty()) {
      const fs::path file = std::move(pending_.back());
      pending_.pop_back();
      if (absl::Status status = Scan(file); !status.ok()) return status;
    }
    return absl::OkStatus();
  }

 private:
  void Enqueue(const fs::path& file) {
    std::error_code ignored;
    if (IsFile(file) && seen_.insert(fs::canonical(file, ignored)).second) pending_.push_back(file);
  }

  absl::Status Scan(const fs::path& file) {
    const absl::StatusOr<std::string> text = ReadWholeFile(file);
    if (!text.ok()) return text.status();
    if (text->starts_with("\xFF\xFE") || text->starts_with("\xFE\xFF") || text->find('\0') < 2) {
      return absl::InvalidArgumentError(
          absl::StrCat(file.string(), ": this is UTF-16 or not text; save it as ASCII or UTF-8"));
    }
    for (const absl::string_view line : absl::StrSplit(*text, absl::ByAnyChar("\r\n"))) {
      if (const auto appended = FileNamedBy(line, "append");
          appended && Loosely(*appended).ends_with(".asm")) {
        return absl::InvalidArgumentError(absl::StrCat(file.string(), ": '#append \"", *appended,
                                                       "\"' adds 65816 assembly; rewrite it in C"));
      }
      const std::optional<std::string> name = FileNamedBy(line, "include");
      if (!name || name->empty() || name->starts_with('/')) continue;
      if (absl::Status status = Resolve(*name, file); !status.ok()) return status;
    }
    return absl::OkStatus();
  }

  absl::Status Resolve(const std::string& name, const fs::path& includer) {
    Words directories = directories_;
    directories.insert(directories.begin(), "." / includer.parent_path());
    for (const fs::path directory : directories) {
      if (!IsFile(directory / name)) continue;
      Enqueue(directory / name);
      return absl::OkStatus();
    }
    if (name.find("..") != name.npos) return absl::OkStatus();  // No alias can have such a name.

    const std::string host_name = WithSlashes(name);
    const bool is_plain = Loosely(host_name) == name;
    for (const std::string& directory : directories) {
      if (const std::optional<fs::path> found = FindLoosely(directory, host_name)) {
        Enqueue(*found);
        std::error_code ignored;
        return WriteAlias(name, absl::StrCat("\"", fs::absolute(*found, ignored).string(), "\""));
      }
    }
    return is_plain ? absl::OkStatus() : WriteAlias(name, "<" + Loosely(host_name) + ">");
  }

  // The host may have a header of the very name, such as <X11/Xlib.h>; that one comes first.
  absl::Status WriteAlias(const std::string& name, const std::string& target) const {
    return WriteWholeFile(
        aliases_ + "/" + name,
        absl::Substitute(
            "#if __has_include_next(<$0>)\n#include_next <$0>\n"
            "#elif __has_include($1)\n#include $1\n"
            "#else\n#error there is no header $0; name its directory with -I\n#endif\n",
            name, target));
  }

  const Words& directories_;
  const std::string& aliases_;
  std::vector<fs::path> pending_;
  absl::flat_hash_set<std::string> seen_;
};

}  // namespace

absl::Status WriteIncludeAliases(const std::string& source, const Words& include_directories,
                                 const std::string& aliases) {
  return Scanner(include_directories, aliases).Run(source);
}

}  // namespace gno::compat

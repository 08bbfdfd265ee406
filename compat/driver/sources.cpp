#include "compat/driver/sources.h"

#include <absl/container/flat_hash_map.h>
#include <absl/strings/match.h>
#include <absl/strings/str_cat.h>

#include "compat/driver/host.h"
#include "compat/driver/includes.h"

namespace gno::compat {
namespace {

namespace fs = std::filesystem;

absl::StatusOr<Text> TextOf(const std::string& name, absl::StatusOr<std::string> bytes) {
  if (!bytes.ok()) return bytes.status();
  absl::StatusOr<Text> text = Text::Decode(*std::move(bytes));
  if (text.ok()) return text;
  return absl::InvalidArgumentError(absl::StrCat(name, ": ", text.status().message()));
}

SourceFile Read(const std::string& path) {
  if (absl::EndsWithIgnoreCase(path, ".asm")) return {path, AssemblyError(path), {}};
  return {path, TextOf(path, ReadWholeFile(path, kLargestSourceMebibytes)), {}};
}

class Collector {
 public:
  explicit Collector(Words directories) : directories_(std::move(directories)) {}

  absl::StatusOr<Sources> Run(SourceFile first) && {
    sources_.push_back(std::move(first));
    if (!sources_[0].text.ok()) return sources_[0].text.status();
    // The list grows as it is read, which would spoil an iterator.
    for (size_t next = 0; next < sources_.size(); ++next) Scan(sources_[next]);
    return std::move(sources_);
  }

 private:
  size_t Add(const fs::path& path) {
    std::error_code ignored;
    const auto [entry, is_new] =
        places_.emplace(fs::weakly_canonical(path, ignored), sources_.size());
    if (is_new) sources_.push_back(Read(path));
    return entry->second;
  }

  void Scan(SourceFile& file) {
    if (!file.text.ok()) return;
    const std::string& text = file.text->contents();
    for (const Directive& directive : file.text->Directives()) {
      size_t open = directive.arguments;
      const std::vector<std::string_view> words = file.text->Names(open, directive.end);
      const bool adds_path = directive.name == "pragma" && !words.empty() && words[0] == "path";
      if (adds_path) open = file.text->OffsetOf(words[0]) + words[0].size();
      if (!adds_path && directive.name != "include" && directive.name != "append") continue;

      open = text.find_first_not_of(" \t", open);
      if (open >= directive.end || (text[open] != '"' && text[open] != '<')) continue;
      const size_t close = text.find_first_of(text[open] == '"' ? "\"\n" : ">\n", open + 1);
      if (close >= directive.end || close == open + 1 || text[close] == '\n') continue;
      const std::string name = text.substr(open + 1, close - open - 1);
      if (adds_path) {
        const fs::path directory = file.path.parent_path() / WithSlashes(name);
        if (!IsHostDirectory(directory)) directories_.push_back(directory);
        continue;
      }

      Candidates found = FindHeader(name, text[open] == '"' ? Quoting::kQuotes : Quoting::kAngles,
                                    file.path.parent_path(), directories_);
      if (absl::EndsWithIgnoreCase(name, ".asm") && !found.own_file) found = {{}, name};
      file.inclusions.push_back(
          {directive.start, close + 1, name, std::move(found.system_names),
           found.own_file ? std::optional(Add(*found.own_file)) : std::nullopt});
    }
  }

  Words directories_;
  Sources sources_;
  absl::flat_hash_map<std::string, size_t> places_;
};

}  // namespace

absl::StatusOr<Sources> ReadSources(const std::string& source, const Options& options) {
  constexpr const char* kInput = "<stdin>";
  return Collector(options.include_directories)
      .Run(source == "-" ? SourceFile{kInput, TextOf(kInput, options.standard_input), {}}
                         : Read(source));
}

}  // namespace gno::compat

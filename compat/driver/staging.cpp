#include "compat/driver/staging.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_replace.h>

#include <algorithm>
#include <map>

namespace gno::compat {
namespace {

namespace fs = std::filesystem;

struct Edit {
  size_t length;
  std::string text;
};
using Edits = std::map<size_t, Edit>;  // By offset.

std::string Apply(const Edits& edits, const std::string& text) {
  std::string result;
  size_t done = 0;
  for (const auto& [offset, edit] : edits) {
    if (offset < done) continue;
    result.append(text, done, offset - done).append(edit.text);
    done = offset + edit.length;
  }
  return result.append(text, done);
}

// On GNO such a macro was the program's to define, so all its uses are the program's.
NameSet ForeignMacrosRedefined(const Sources& sources, const NameSet& foreign) {
  NameSet redefined;
  for (const SourceFile& file : sources) {
    if (!file.text.ok()) continue;
    for (const Directive& directive : file.text->Directives()) {
      if (directive.name != "define") continue;
      const std::vector<std::string_view> names =
          file.text->Names(directive.arguments, directive.end);
      if (!names.empty() && foreign.contains(std::string(names[0]))) redefined.emplace(names[0]);
    }
  }
  return redefined;
}

class Stager {
 public:
  Stager(const Sources& sources, const Probe& probe, const std::string& copies)
      : sources_(sources),
        probe_(probe),
        copies_(copies),
        redefined_(ForeignMacrosRedefined(sources, probe.foreign_macros)) {}

  // The name is kept, for the compiler makes other names from it.
  [[nodiscard]] std::string CopyOf(size_t file) const {
    return absl::StrCat(copies_, "/", file, "/", sources_[file].path.filename().string());
  }

  [[nodiscard]] std::string Contents(const SourceFile& file) const {
    Edits edits;
    for (const Inclusion& each : file.inclusions)
      edits[each.start] = {each.end - each.start, Resolve(each)};
    const Text& text = *file.text;
    if (!redefined_.empty()) Hide(text, 0, text.contents().size(), redefined_, edits);
    for (const Directive& directive : text.Directives()) {
      if (IsConditional(directive))
        Hide(text, directive.arguments, directive.end, probe_.foreign_macros, edits);
    }
    return Apply(edits, text.contents());
  }

 private:
  static void Hide(const Text& text, size_t begin, size_t end, const NameSet& macros,
                   Edits& edits) {
    for (const std::string_view name : text.Names(begin, end)) {
      if (macros.contains(std::string(name))) edits[text.OffsetOf(name)] = {0, "gnocc_own_"};
    }
  }

  [[nodiscard]] std::string Resolve(const Inclusion& inclusion) const {
    for (const std::string& name : inclusion.system_names) {
      if (probe_.system_headers.contains(name)) return "#include <" + name + ">";
    }
    if (!inclusion.own_file)
      return "#include \"" + inclusion.name + "\"";  // For the compiler to report.
    const absl::Status status = sources_[*inclusion.own_file].text.status();
    if (!status.ok()) return "#error \"" + Escaped(std::string(status.message())) + "\"";
    return "#include \"" + CopyOf(*inclusion.own_file) + "\"";
  }

  const Sources& sources_;
  const Probe& probe_;
  const std::string& copies_;
  NameSet redefined_;
};

}  // namespace

std::string Escaped(const std::string& path) {
  return absl::StrReplaceAll(path, {{"\\", "\\\\"}, {"\"", "\\\""}, {"\n", "\\n"}});
}

absl::StatusOr<Staging> Stage(const Sources& sources, const Probe& probe, const std::string& copies,
                              const std::string& listings) {
  const Stager stager(sources, probe, copies);
  Staging staging;
  staging.main_copy = stager.CopyOf(0);
  for (size_t index = 0; index < sources.size(); ++index) {
    const SourceFile& file = sources[index];
    if (!file.text.ok()) continue;
    std::string shown = file.path;
    if (!file.text->host_can_list()) {
      std::error_code ignored;
      shown = listings + fs::absolute(file.path, ignored).lexically_normal().string();
      if (absl::Status status = ReplaceFile(shown, file.text->contents()); !status.ok())
        return status;
      staging.listings_to_originals.emplace_back(shown, file.path);
    }
    const std::string copy = stager.CopyOf(index);
    const std::string contents =
        absl::StrCat("#line 1 \"", Escaped(shown), "\"\n", stager.Contents(file));
    if (absl::Status status = WriteWholeFile(copy, contents); !status.ok()) return status;
    staging.copies_to_originals.emplace_back(copy, file.path);
    staging.copies_to_listings.emplace_back(copy, shown);
  }
  return staging;
}

}  // namespace gno::compat

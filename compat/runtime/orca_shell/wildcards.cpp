// The shell's calls on file names.
#include <dirent.h>
#include <fnmatch.h>

#include <algorithm>
#include <cstdlib>
#include <cstring>

#include "compat/runtime/gsos/file_info.h"
#include "compat/runtime/gsos/path.h"
#include "compat/runtime/gsos/strings.h"
#include "compat/runtime/orca_shell/call.h"

namespace gno::compat {
namespace {

struct Search {
  GsString pattern;
  GsString directory;  // The host's path.
  GsString shown;      // What comes before each name that is returned.
  dirent** entries = nullptr;
  int count = 0;
  int next = 0;
};

Search search;

// '=' matches any text, as does '*'. GNO never prompts, so '?' matches one letter.
ToolError Begin(std::string_view name, int flags) {
  constexpr int kNamesOnly = 1;
  std::for_each_n(search.entries, search.count, free);
  free(search.entries);
  search = {};
  if (name.empty()) return 0;

  const std::string_view given(name.begin(), name.find_last_of(":/") + 1);
  name.remove_prefix(given.size());
  const Path directory(given.empty() ? "." : given);
  if (directory.error() != 0) return directory.error();
  search.pattern = GsString(name);
  std::replace(search.pattern.c_str(), strchr(search.pattern.c_str(), '\0'), '=', '*');
  const PathText full(directory.c_str(), directory.c_str()[1] != '\0' ? "/" : "");
  search.directory = GsString(full.view());
  if ((flags & kNamesOnly) == 0) {
    search.shown = GsString(given.empty() ? WithColons(full.view()).view() : given);
  }

  const auto matches = [](const dirent* entry) {
    const std::string_view each = entry->d_name;
    if (each == "." || each == "..") return 0;
    return fnmatch(search.pattern.c_str(), entry->d_name, FNM_CASEFOLD | FNM_PERIOD) == 0 ? 1 : 0;
  };
  const int count = scandir(directory.c_str(), &search.entries, matches, alphasort);
  search.count = std::max(count, 0);
  return directory.Check(count);
}

ToolError BeginOld(const Init_WildcardPB& block) {
  return Begin(PascalText(block.w_file), block.flags);
}

ToolError BeginNewer(const Init_WildcardGSPB& block) {
  return Begin(GsText(block.wFile), block.flags);
}

// After the last name comes an empty one.
ToolError NextOld(const Next_WildcardPB& block) {
  if (search.next == search.count) return PutPascal(block.nextfile, "");
  const PathText path(WithSlashes(search.shown.c_str()).view(),
                      search.entries[search.next++]->d_name);
  return PutPascal(block.nextfile, path.view());
}

// The block is laid out as GetFileInfoGS's, with a result buffer for the path.
ToolError NextNewer(FileInfoRecGS& block) {
  if (search.next == search.count) return PutResult(block.pathname, "");
  const char* const name = search.entries[search.next++]->d_name;
  FileInfo info{};
  const ToolError error = ReadFileInfo(PathText(search.directory.c_str(), name).c_str(), info);
  PutFileInfo(block, 2, info);
  const ToolError name_error =
      PutResult(block.pathname, PathText(search.shown.c_str(), name).view());
  return name_error != 0 || block.pCount == 1 ? name_error : error;
}

ToolError ExpandNewer(const ExpandDevicesGSPB& block) {
  ExpandPathRecGS expansion{2, static_cast<GSString255Ptr>(block.inName),
                            static_cast<ResultBuf255Ptr>(block.outName), 0};
  return Dispatch(kExpandPath, &expansion);
}

ToolError ExpandOld(const Expand_DevicesPB& block) {
  GsString partial(PascalText(block.pathname));
  ResultBuffer full;
  if (const ToolError error = ExpandNewer({2, &partial, &full})) return error;
  return PutPascal(block.pathname, WithSlashes(full.text()).view());
}

constexpr Call kWildcardTable[] = {
    Uncounted<BeginOld>(kInitWildcard),   Newer<BeginNewer>(kInitWildcard, 2, 2),
    Uncounted<NextOld>(kNextWildcard),    Newer<NextNewer>(kNextWildcard, 1, 12),
    Uncounted<ExpandOld>(kExpandDevices), Newer<ExpandNewer>(kExpandDevices, 2, 2),
};

}  // namespace

extern const Calls kWildcardCalls = kWildcardTable;

}  // namespace gno::compat

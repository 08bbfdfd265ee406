// Lets #include find files as it did under GS/OS: in any case, by colon paths such as <14:defs.h>,
// and by ProDOS names, which have '.' for '_'.
#pragma once

#include <absl/status/status.h>

#include <string>

#include "compat/driver/options.h"

namespace gno::compat {

// Reads `source` and the headers of its own that it includes. For each name that the host would not
// find, writes a header of exactly that name into `aliases`, which forwards to the real one.
// Also refuses what the preprocessor would only choke on, such as UTF-16.
absl::Status WriteIncludeAliases(const std::string& source, const Words& include_directories,
                                 const std::string& aliases);

}  // namespace gno::compat

// Lets #include find files as it did under GS/OS: in any case, by colon paths such as <14:defs.h>,
// and by ProDOS names, which have '.' for '_'.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "compat/driver/options.h"

namespace gno::compat {

enum class Quoting : std::uint8_t { kQuotes, kAngles };

// What an #include may mean. The first of the `system_names` that exists comes before `own_file`.
struct Candidates {
  Words system_names;
  std::optional<std::filesystem::path> own_file;
};

// `beside` is the directory of the file that includes `name`; `directories` are those of -I.
Candidates FindHeader(const std::string& name, Quoting quoting, const std::filesystem::path& beside,
                      const Words& directories);

// GS/OS's spelling of a path, as the host's.
std::string WithSlashes(std::string path);

}  // namespace gno::compat

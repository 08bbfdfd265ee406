// A path as GS/OS reads it, turned into a full path of the host's.
#pragma once

#include <string_view>

#include "compat/runtime/files/prefixes.h"
#include "compat/runtime/gsos/errors.h"

namespace gno::compat {

class Path {
 public:
  // A partial name starts at the prefix `base`. As on GNO, "." and ".." are settled by the text.
  explicit Path(std::string_view name, int base = 0);

  ToolError error() const { return error_; }
  const char* c_str() const { return text_; }
  // Whether the name was one of GNO's for a character device, such as .null.
  bool is_device() const { return is_device_; }

  // Like Check, for a host call on this path. It tells a missing file from a missing directory or
  // volume.
  ToolError Check(long result) const;

 private:
  void Walk(std::string_view name, std::string_view separators);

  ToolError error_ = 0;
  bool is_device_ = false;
  char text_[PATH_MAX] = "/";
};

// A host path as GS/OS returns it: with colons, unless one of its names holds a colon.
PathText WithColons(std::string_view path);
// The same path as ProDOS 16 returns it.
PathText WithSlashes(std::string_view path);

}  // namespace gno::compat

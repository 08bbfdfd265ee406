// GNO's names for files, as the host's.
#pragma once

#include <climits>
#include <optional>

namespace gno::compat {

// Understands .tty, .ttyco, .console, .null, .ttyq0 to .ttyqf, paths with ':' for '/', and
// prefixes. Any other name is left as it is.
class HostPath {
 public:
  enum class Devices { kTranslated, kLeft };

  explicit HostPath(const char* path, Devices devices = Devices::kTranslated);
  HostPath(const HostPath&) = delete;
  HostPath& operator=(const HostPath&) = delete;

  const char* c_str() const { return result_; }

 private:
  bool TranslatePrefix(const char* path);
  void TranslateColons(const char* path);

  const char* result_;
  char text_[PATH_MAX];
};

// The last digit of .ptyq0 to .ptyqf.
std::optional<int> MasterIndex(const char* path);

}  // namespace gno::compat

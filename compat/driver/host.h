// What the driver needs of the machine: its own files, scratch files, and the host's compiler.
#pragma once

#include <absl/status/statusor.h>

#include <string>
#include <string_view>

#include "compat/driver/options.h"
#include "posix/signals.h"

namespace gno::compat {

using Renamings = std::vector<std::pair<std::string, std::string>>;

// The files that are installed with gno-cc.
struct Support {
  std::string headers;
  std::string runtime;
  Catalog gno_macros;
  Catalog toolbox;
};

// They are found from where this program lies.
absl::StatusOr<Support> FindSupport();

// In both of these, "-" is the standard descriptor. A file that is too large gives kOutOfRange.
absl::StatusOr<std::string> ReadWholeFile(const std::string& path, size_t most_mebibytes = 64);
// Makes any directories on the way.
absl::Status WriteWholeFile(const std::string& path, std::string_view contents);
// The same, for a file that another gno-cc may be reading.
absl::Status ReplaceFile(const std::string& path, std::string_view contents);

// A scratch directory, and a way to run the compiler. While it lives, a signal that would end the
// driver is held back, so that ^C leaves no files.
class Workshop {
 public:
  Workshop();
  Workshop(const Workshop&) = delete;
  Workshop& operator=(const Workshop&) = delete;
  ~Workshop();

  const absl::Status& status() const { return status_; }
  const std::string& directory() const { return directory_; }

  // Runs $GNO_CC, or `cc`. kAborted means that it failed and has said why, into `messages` if that
  // is given.
  absl::Status RunCompiler(const Words& arguments, std::string* messages = nullptr) const;

 private:
  posix::ScopedSignalBlock held_back_;
  std::string directory_;
  absl::Status status_;
};

}  // namespace gno::compat

// What the driver needs of the machine: its own files, scratch files, and the host's compiler.
#pragma once

#include <absl/status/statusor.h>

#include <string>
#include <string_view>

#include "compat/driver/options.h"
#include "posix/signals.h"

namespace gno::compat {

// The directory of GNO's headers and the runtime, found from where this program lies.
absl::StatusOr<std::string> FindSupportDirectory();

absl::StatusOr<std::string> ReadWholeFile(const std::string& path);
// Makes any directories on the way.
absl::Status WriteWholeFile(const std::string& path, std::string_view contents);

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

  // Runs $GNO_CC, or `cc`. kAborted means that it failed and has said why.
  absl::Status RunCompiler(const Words& arguments) const;

 private:
  posix::ScopedSignalBlock held_back_;
  std::string directory_;
  absl::Status status_;
};

}  // namespace gno::compat

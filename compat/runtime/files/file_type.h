// A file's ProDOS type, kept as Finder information. docs/gsos.md has the format.
#pragma once

#include <sys/stat.h>

#include <cstdint>

#include "posix/result.h"

namespace gno::compat {

struct FileType {
  static constexpr std::uint8_t kText = 0x04;
  static constexpr std::uint8_t kBinary = 0x06;
  static constexpr std::uint8_t kDirectory = 0x0F;
  static constexpr std::uint8_t kSource = 0xB0;
  static constexpr std::uint8_t kApplication = 0xB3;
  static constexpr std::uint8_t kCommand = 0xB5;
  static constexpr std::uint8_t kSystem = 0xFF;

  std::uint8_t type = 0;
  std::uint16_t aux = 0;

  bool operator==(const FileType&) const = default;
  // Whether GNO would run such a file.
  bool IsProgram() const;
};

struct FinderInfo {
  FileType file_type;
  bool is_invisible = false;

  bool operator==(const FinderInfo&) const = default;
};

// What the attribute does not tell is derived from the file's name, mode and first bytes.
FinderInfo ReadFinderInfo(const char* path, const struct stat& status);

// Leaves the rest of the attribute as it is.
posix::Status WriteFinderInfo(const char* path, const FinderInfo& wanted);

}  // namespace gno::compat

// GS/OS's devices: the root as number 1, the host's other mounted disks, the console and .NULL.
#pragma once

#include <optional>
#include <string_view>

#include "compat/runtime/files/prefixes.h"

namespace gno::compat {

struct Device {
  int number = 0;
  posix::FixedText<16> name;
  PathText path;  // Where a disk is mounted, or the host's character device.
  bool is_disk = false;
};

std::optional<Device> DeviceNumbered(int number);
// By its own name, or as ".D" and its number. Case does not matter.
std::optional<Device> DeviceNamed(std::string_view name);
// The disk that a full host path lies on.
Device DeviceHolding(std::string_view path);

// Where the disk of that name is mounted.
std::optional<PathText> VolumeNamed(std::string_view name);

}  // namespace gno::compat

#include "compat/runtime/gsos/devices.h"

#include <mntent.h>
#include <strings.h>

#include <cstdio>
#include <cstring>

namespace gno::compat {
namespace {

using Name = decltype(Device::name);

Device Disk(int number, const char* directory) {
  return {number, Name(".DISK", number), PathText(directory), true};
}

// Shows `visit` each device in turn, until it returns true.
template <typename Visitor>
std::optional<Device> Search(Visitor visit) {
  int number = 1;
  Device device = Disk(number, "/");
  bool is_found = visit(device);
  if (FILE* const mounts = is_found ? nullptr : setmntent("/proc/self/mounts", "re")) {
    mntent mount{};
    char text[2 * PATH_MAX];
    while (!is_found && getmntent_r(mounts, &mount, text, sizeof text) != nullptr) {
      // What the kernel makes up, such as /proc, comes from no path.
      if (strchr(mount.mnt_fsname, '/') == nullptr || strcmp(mount.mnt_dir, "/") == 0) continue;
      is_found = visit(device = Disk(++number, mount.mnt_dir));
    }
    endmntent(mounts);
  }
  is_found = is_found || visit(device = {++number, Name(".CONSOLE"), PathText("/dev/tty")}) ||
             visit(device = {++number, Name(".NULL"), PathText("/dev/null")});
  return is_found ? std::optional(device) : std::nullopt;
}

bool IsSameName(std::string_view left, std::string_view right) {
  return left.size() == right.size() && strncasecmp(left.begin(), right.begin(), left.size()) == 0;
}

}  // namespace

std::optional<Device> DeviceNumbered(int number) {
  return Search([&](const Device& device) { return device.number == number; });
}

std::optional<Device> DeviceNamed(std::string_view name) {
  return Search([&](const Device& device) {
    return IsSameName(name, device.name.view()) ||
           IsSameName(name, Name(".D", device.number).view());
  });
}

Device DeviceHolding(std::string_view path) {
  const PathText inside(path, "/");
  Device deepest = Disk(1, "/");
  Search([&](const Device& device) {
    const std::string_view directory = device.path.view();
    if (device.is_disk && directory.size() >= deepest.path.view().size() &&
        inside.view().starts_with(PathText(directory, "/").view())) {
      deepest = device;
    }
    return false;
  });
  return deepest;
}

std::optional<PathText> VolumeNamed(std::string_view name) {
  if (name.size() < 3 || (name[1] != 'd' && name[1] != 'D')) return std::nullopt;
  const std::optional<Device> device = DeviceNamed(name);
  return device && device->is_disk ? std::optional(device->path) : std::nullopt;
}

}  // namespace gno::compat

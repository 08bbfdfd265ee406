// Calls on volumes and devices. A program may ask about a disk, but never reaches its blocks.
#include <fcntl.h>
#include <sys/statvfs.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>

#include "compat/runtime/gsos/devices.h"
#include "compat/runtime/gsos/file_info.h"
#include "compat/runtime/gsos/path.h"
#include "compat/runtime/gsos/strings.h"
#include "compat/runtime/terminal/console.h"

namespace gno::compat {
namespace {

constexpr Word kBytesPerBlock = 512;
constexpr Word kDriverVersion = 0x1000;

// Bits of a device's characteristics, and Apple's numbers for kinds of device.
constexpr Word kReadable = 0x20;
constexpr Word kWritable = 0x40;
constexpr Word kHasBlocks = 0x80;
constexpr Word kConsoleKind = 0x0A;
constexpr Word kHardDiskKind = 0x13;

struct Facts {
  LongWord total_blocks = 0;
  LongWord free_blocks = 0;
  Word characteristics = kReadable | kWritable;
  Word kind = kConsoleKind;
};

Facts FactsOf(const Device& device) {
  if (!device.is_disk) return {};
  struct statvfs disk {};
  if (statvfs(device.path.c_str(), &disk) != 0) return {0, 0, kHasBlocks, kHardDiskKind};
  const Word writable = (disk.f_flag & ST_RDONLY) != 0 ? 0 : kWritable;
  return {Saturated(disk.f_blocks * disk.f_frsize / kBytesPerBlock),
          Saturated(disk.f_bavail * disk.f_frsize / kBytesPerBlock),
          static_cast<Word>(kHasBlocks | kReadable | writable), kHardDiskKind};
}

// By the device's name, or by a path on its volume.
ToolError Identify(std::string_view name, Device& device) {
  if (name.starts_with('.') && (name.ends_with(':') || name.ends_with('/'))) name.remove_suffix(1);
  if (const std::optional<Device> named = DeviceNamed(name)) {
    device = *named;
    return 0;
  }
  const Path path(name);
  if (path.error() != 0) return path.error();
  if (access(path.c_str(), F_OK) != 0) return name.starts_with('.') ? devNotFound : volNotFound;
  device = DeviceHolding(path.c_str());
  return path.is_device() ? notBlockDev : 0;
}

template <typename Record, ToolError (*kHandler)(Record&, const Device&)>
ToolError OnDevice(Record& block) {
  const std::optional<Device> device = DeviceNumbered(block.devNum);
  return device ? kHandler(block, *device) : invalidDevNum;
}

ToolError GetDevNumber(DevNumRecGS& block) {
  Device device;
  if (const ToolError error = Identify(GsText(block.devName), device)) return error;
  block.devNum = static_cast<Word>(device.number);
  return 0;
}

ToolError Volume(VolumeRecGS& block) {
  Device device;
  if (const ToolError error = Identify(GsText(block.devName), device)) return error;
  if (!device.is_disk) return notBlockDev;
  const Facts facts = FactsOf(device);
  Results(block.pCount, 3)
      .Put(block.totalBlocks, facts.total_blocks)
      .Put(block.freeBlocks, facts.free_blocks)
      .Put(block.fileSysID, proDOSFSID)
      .Put(block.blockSize, kBytesPerBlock)
      .Put(block.characteristics, facts.characteristics)
      .Put(block.deviceID, facts.kind);
  return PutResult(block.volName, WithColons(device.path.view()).view());
}

ToolError DInfo(DInfoRecGS& block, const Device& device) {
  const Facts facts = FactsOf(device);
  Results(block.pCount, 3)
      .Put(block.characteristics, facts.characteristics)
      .Put(block.totalBlocks, facts.total_blocks)
      .Put(block.slotNum, 0)
      .Put(block.unitNum, device.number)
      .Put(block.version, kDriverVersion)
      .Put(block.deviceID, facts.kind)
      .Put(block.headLink, 0)
      .Put(block.forwardLink, 0);
  return PutResult(block.devName, device.name.view());
}

// Only the general status: a word of flags, and then the number of blocks.
ToolError DStatus(DAccessRecGS& block, const Device& device) {
  constexpr Word kProtected = 0x04;
  constexpr Word kOnLine = 0x10;
  block.transferCount = 0;
  if (block.code != 0) return drvrBadCode;
  if (block.list == nullptr || block.requestCount < sizeof(Word)) return drvrBadParm;
  const Facts facts = FactsOf(device);
  const Word flags = (facts.characteristics & kWritable) != 0 ? kOnLine : kOnLine | kProtected;
  char status[sizeof flags + sizeof facts.total_blocks];
  memcpy(mempcpy(status, &flags, sizeof flags), &facts.total_blocks, sizeof facts.total_blocks);
  block.transferCount = std::min<LongWord>(block.requestCount, sizeof status);
  memcpy(block.list, status, block.transferCount);
  return 0;
}

ToolError DControl(DAccessRecGS& block, const Device& device) {
  block.transferCount = 0;
  if (block.code == formatDevice && device.is_disk) return drvrWrtProt;
  return block.code == resetDevice ? 0 : drvrBadCode;
}

ToolError DRead(DIORecGS& block, const Device& device) {
  block.transferCount = 0;
  if (device.is_disk) return drvrBadReq;
  const int fd = open(device.path.c_str(), O_RDONLY | O_NOCTTY | O_CLOEXEC);
  const ssize_t count = fd >= 0 ? read(fd, block.buffer, block.requestCount) : -1;
  const ToolError error = Check(count);
  if (fd >= 0) close(fd);
  if (error == 0) block.transferCount = static_cast<LongWord>(count);
  return error;
}

ToolError DWrite(DIORecGS& block, const Device& device) {
  static constinit thread_local char last_written = '\0';
  block.transferCount = 0;
  if (device.is_disk) return drvrWrtProt;
  if (block.buffer == nullptr) return drvrBadParm;
  const int fd = open(device.path.c_str(), O_WRONLY | O_NOCTTY | O_CLOEXEC);
  const bool is_done = fd >= 0 && WriteLines(fd, {block.buffer, block.requestCount}, last_written);
  const ToolError error = is_done ? 0 : FromErrno(errno);
  if (fd >= 0) close(fd);
  if (is_done) block.transferCount = block.requestCount;
  return error;
}

ToolError RefuseErasure(const FormatRecGS& block) {
  Device device;
  if (const ToolError error = Identify(GsText(block.devName), device)) return error;
  return device.is_disk ? drvrWrtProt : notBlockDev;
}

ToolError GetBootVol(const GetNameRecGS& block) { return PutResult(block.dataBuffer, ":"); }

ToolError GetFstInfo(FSTInfoRecGS& block) {
  constexpr Word kRelease = 0x0402;
  if (block.fstNum != 1) return paramRangeErr;
  block.fileSysID = proDOSFSID;
  Results(block.pCount, 4)
      .Put(block.version, kRelease)
      .Put(block.attributes, 0)
      .Put(block.blockSize, kBytesPerBlock)
      .Put(block.maxVolSize, UINT_MAX)
      .Put(block.maxFileSize, UINT_MAX);
  return block.pCount >= 3 ? PutResult(block.fstName, "ProDOS") : 0;
}

constexpr Call kDeviceTable[] = {
    Counted<GetDevNumber>(kGetDevNumber, 2, 2),
    Counted<Volume>(kVolume, 2, 8),
    Counted<OnDevice<DInfoRecGS, DInfo>>(kDInfo, 2, 11),
    Counted<OnDevice<DAccessRecGS, DStatus>>(kDStatus, 5, 5),
    Counted<OnDevice<DAccessRecGS, DControl>>(kDControl, 5, 5),
    Counted<OnDevice<DIORecGS, DRead>>(kDRead, 6, 6),
    Counted<OnDevice<DIORecGS, DWrite>>(kDWrite, 6, 6),
    Counted<Always<drvrBadReq>>(kDRename, 2, 2),
    Counted<RefuseErasure>(kFormat, 1, 6),
    Counted<RefuseErasure>(kEraseDisk, 1, 6),
    Counted<GetBootVol>(kGetBootVol, 1, 1),
    Counted<GetFstInfo>(kGetFstInfo, 2, 8),
    Counted<Always<invalidFSTop>>(kFstSpecific, 2, USHRT_MAX),
};

}  // namespace

extern const Calls kDeviceCalls = kDeviceTable;

}  // namespace gno::compat

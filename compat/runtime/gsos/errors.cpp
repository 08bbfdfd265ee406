#include "compat/runtime/gsos/errors.h"

#include <algorithm>
#include <cerrno>
#include <cstdarg>
#include <cstdio>
#include <cstring>

#include "compat/runtime/entry.h"
#include "compat/runtime/library/streams.h"

extern "C" {
__attribute__((weak)) unsigned short errnoGS = 0;
}

namespace gno::compat {
namespace {

// GNO's kernel reports what GS/OS has no number for as this plus an errno.
constexpr ToolError kKernelError = 0x4300;

struct Meaning {
  ToolError error;
  int number;  // As GNO's _mapErr has it.
  const char* text;
};

constexpr Meaning kMeanings[] = {
    {0, 0, "no error"},
    {badSystemCall, EIO, "no such system call"},
    {invalidPcount, EIO, "parameter count out of range"},
    {devNotFound, EIO, "device not found"},
    {invalidDevNum, EIO, "no device has that number"},
    {drvrBadReq, EIO, "the device cannot do that"},
    {drvrBadCode, EIO, "no such control or status code"},
    {drvrBadParm, EIO, "bad parameter for the device"},
    {irqTableFull, EIO, "no room for an interrupt handler"},
    {drvrIOError, EIO, "I/O error"},
    {drvrNoDevice, EIO, "no device connected"},
    {drvrWrtProt, EIO, "write protected"},
    {drvrOffLine, EIO, "device off line"},
    {badPathSyntax, EIO, "invalid pathname syntax"},
    {tooManyFilesOpen, EIO, "too many files open"},
    {invalidRefNum, EBADF, "invalid reference number"},
    {pathNotFound, ENOENT, "path not found"},
    {volNotFound, ENOENT, "volume not found"},
    {fileNotFound, ENOENT, "file not found"},
    {dupPathname, EEXIST, "duplicate pathname"},
    {volumeFull, ENOSPC, "volume full"},
    {volDirFull, ENOSPC, "volume directory full"},
    {badFileFormat, ENOTDIR, "incompatible file format"},
    {badStoreType, EINVAL, "unsupported storage type"},
    {eofEncountered, EIO, "end of file"},
    {outOfRange, EIO, "position out of range"},
    {invalidAccess, EACCES, "access not allowed"},
    {buffTooSmall, EINVAL, "buffer too small"},
    {fileBusy, EEXIST, "file is open"},
    {dirError, EIO, "directory damaged"},
    {unknownVol, EIO, "unknown kind of volume"},
    {paramRangeErr, EINVAL, "parameter out of range"},
    {outOfMem, ENOMEM, "out of memory"},
    {dupVolume, EIO, "duplicate volume name"},
    {notBlockDev, ENOTBLK, "not a block device"},
    {invalidLevel, EIO, "level out of range"},
    {badPathNames, EIO, "the file cannot be moved there"},
    {notSystemFile, EIO, "not an executable file"},
    {osUnsupported, EIO, "operating system not supported"},
    {dataUnavail, EIO, "data unavailable"},
    {endOfDir, EIO, "end of directory"},
    {resForkNotFound, EIO, "no resource fork"},
    {invalidFSTID, EIO, "no such file system"},
    {invalidFSTop, EIO, "the file system cannot do that"},
    {resExistsErr, EIO, "the file has a resource fork already"},
    {resAddErr, EIO, "the file cannot have a resource fork"},
};

bool IsKernelError(ToolError error) { return (error & 0xFF00) == kKernelError; }

const Meaning* MeaningOf(ToolError error) {
  const Meaning* const found = std::ranges::find(kMeanings, error, &Meaning::error);
  return found != std::end(kMeanings) ? found : nullptr;
}

}  // namespace

ToolError FromErrno(int number) {
  constexpr struct {
    int number;
    ToolError error;
  } kErrors[] = {
      {0, 0},
      {EACCES, invalidAccess},
      {EBADF, invalidRefNum},
      {EBUSY, fileBusy},
      {EDQUOT, volumeFull},
      {EEXIST, dupPathname},
      {EFAULT, paramRangeErr},
      {EFBIG, volumeFull},
      {EINVAL, paramRangeErr},
      {EIO, drvrIOError},
      {EISDIR, invalidAccess},
      {ELOOP, pathNotFound},
      {EMFILE, tooManyFilesOpen},
      {ENAMETOOLONG, badPathSyntax},
      {ENFILE, tooManyFilesOpen},
      {ENODEV, drvrNoDevice},
      {ENOENT, fileNotFound},
      {ENOMEM, outOfMem},
      {ENOSPC, volumeFull},
      {E2BIG, volumeFull},
      {ENOTDIR, pathNotFound},
      {ENOTEMPTY, invalidAccess},
      {ENOTSUP, invalidFSTop},
      {ENXIO, drvrNoDevice},
      {EPERM, invalidAccess},
      {EROFS, drvrWrtProt},
      {ESPIPE, notBlockDev},
      {ETXTBSY, fileBusy},
      {EXDEV, badPathNames},
  };
  for (const auto& each : kErrors) {
    if (each.number == number) return each.error;
  }
  return kKernelError | number;
}

int ToErrno(ToolError error) {
  if (IsKernelError(error)) return error & 0xFF;
  const Meaning* const meaning = MeaningOf(error);
  return meaning != nullptr ? meaning->number : EIO;
}

const char* Describe(ToolError error) {
  if (IsKernelError(error)) return strerror(ToErrno(error));
  const Meaning* const meaning = MeaningOf(error);
  return meaning != nullptr ? meaning->text : "unknown error";
}

ToolError Check(long result) { return result >= 0 ? 0 : FromErrno(errno); }

GNOCC_ENTRY int _mapErr(int error) { return ToErrno(error & 0xFFFF); }

GNOCC_ENTRY const char* strerrorGS(int error) { return Describe(error & 0xFFFF); }

GNOCC_ENTRY void perrorGS(const char* format, ...) {
  va_list arguments;
  va_start(arguments, format);
  vfprintf(StandardError(), format, arguments);
  va_end(arguments);
  fprintf(StandardError(), ": %s\n", Describe(errnoGS));
}

}  // namespace gno::compat

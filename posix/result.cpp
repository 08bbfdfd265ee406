#include "posix/result.h"

namespace gno::posix {

const char* Error::Name() const {
#define NAMED(error) \
  { error, #error }
  static constexpr struct {
    int number;
    char name[16];
  } kNames[] = {
      NAMED(E2BIG),        NAMED(EACCES),     NAMED(EAGAIN), NAMED(EBADF),     NAMED(EBUSY),
      NAMED(ECHILD),       NAMED(EDEADLK),    NAMED(EDOM),   NAMED(EDQUOT),    NAMED(EEXIST),
      NAMED(EFAULT),       NAMED(EFBIG),      NAMED(EILSEQ), NAMED(EINTR),     NAMED(EINVAL),
      NAMED(EIO),          NAMED(EISDIR),     NAMED(ELOOP),  NAMED(EMFILE),    NAMED(EMLINK),
      NAMED(ENAMETOOLONG), NAMED(ENFILE),     NAMED(ENODEV), NAMED(ENOENT),    NAMED(ENOEXEC),
      NAMED(ENOLCK),       NAMED(ENOMEM),     NAMED(ENOSPC), NAMED(ENOSYS),    NAMED(ENOTDIR),
      NAMED(ENOTEMPTY),    NAMED(ENOTSOCK),   NAMED(ENOTTY), NAMED(ENXIO),     NAMED(EOPNOTSUPP),
      NAMED(EOVERFLOW),    NAMED(EOWNERDEAD), NAMED(EPERM),  NAMED(EPIPE),     NAMED(ERANGE),
      NAMED(EROFS),        NAMED(ESPIPE),     NAMED(ESRCH),  NAMED(ETIMEDOUT), NAMED(ETXTBSY),
      NAMED(EXDEV),
  };
#undef NAMED
  for (const auto& known : kNames) {
    if (known.number == number) return known.name;
  }
  return "E?";
}

}  // namespace gno::posix

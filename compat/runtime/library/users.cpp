// Users and groups, in 4.4BSD's form.
#include <grp.h>
#include <pwd.h>

#include <ctime>

#include "compat/include/gno-cc/passwd.h"
#include "compat/runtime/entry.h"

namespace gno::compat {
namespace {

struct User {
  GNOCC_PASSWD_MEMBERS;
};

// The result lasts until the next call. No account has a class, or expires.
User* FromHost(const passwd* host) {
  constexpr unsigned long kFieldsSet = 0b01'1100'1111;
  static char no_class[1];
  static User user;
  if (host == nullptr) return nullptr;
  user = {host->pw_name,
          host->pw_passwd,
          host->pw_uid,
          host->pw_gid,
          host->pw_gecos,
          host->pw_dir,
          host->pw_shell,
          no_class,
          0,
          0,
          kFieldsSet};
  return &user;
}

int RewindUsers() {
  setpwent();
  return 1;
}

int RewindGroups() {
  setgrent();
  return 1;
}

}  // namespace

GNOCC_ENTRY void* gnocc_getpwent() { return FromHost(getpwent()); }
GNOCC_ENTRY void* gnocc_getpwnam(const char* name) { return FromHost(getpwnam(name)); }
GNOCC_ENTRY void* gnocc_getpwuid(uid_t user) { return FromHost(getpwuid(user)); }

GNOCC_ENTRY int gnocc_setpwent() { return RewindUsers(); }
GNOCC_ENTRY int gnocc_setpassent(int /*stay_open*/) { return RewindUsers(); }
GNOCC_ENTRY int gnocc_setgrent() { return RewindGroups(); }
GNOCC_ENTRY int gnocc_setgroupent(int /*stay_open*/) { return RewindGroups(); }

}  // namespace gno::compat

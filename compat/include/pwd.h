/* Users. */
#ifndef GNO_CC_PWD_H
#define GNO_CC_PWD_H

#include_next <pwd.h>

#include <gno-cc/passwd.h>

struct passwd {
  GNOCC_PASSWD_MEMBERS;
};
#define pw_comment pw_gecos

GNOCC_CALL(struct passwd*, getpwent, (void));
GNOCC_CALL(struct passwd*, getpwnam, (const char*));
GNOCC_CALL(struct passwd*, getpwuid, (uid_t));
GNOCC_CALL(int, setpwent, (void));
int uid_from_user(const char*, uid_t*);

#define _PASSWORD_EFMT1 '_'
#define _PASSWORD_LEN 128
#define _PASSWD "passwd"
#define _MASTERPASSWD "master.passwd"
#define _MP_DB "pwd.db"
#define _SMP_DB "spwd.db"
#define _PATH_PWD "/etc"
#define _PATH_PASSWD "/etc/passwd"
#define _PATH_MASTERPASSWD "/etc/master.passwd"
#define _PATH_MP_DB "/etc/pwd.db"
#define _PATH_SMP_DB "/etc/spwd.db"
#define _PATH_PWD_MKDB "/usr/sbin/pwd.mkdb"
#define _PW_KEYBYNAME '1'
#define _PW_KEYBYNUM '2'
#define _PW_KEYBYUID '3'
#define _PW_KEYYPENABLED '4'
#define _PW_KEYYPBYNUM '5'

/* The bits of pw_fields */
#define _PWF(bit) (1 << (bit))
#define _PWF_NAME _PWF(0)
#define _PWF_PASSWD _PWF(1)
#define _PWF_UID _PWF(2)
#define _PWF_GID _PWF(3)
#define _PWF_CHANGE _PWF(4)
#define _PWF_CLASS _PWF(5)
#define _PWF_GECOS _PWF(6)
#define _PWF_DIR _PWF(7)
#define _PWF_SHELL _PWF(8)
#define _PWF_EXPIRE _PWF(9)

#endif

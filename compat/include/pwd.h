/* Users. */
#ifndef GNO_CC_PWD_H
#define GNO_CC_PWD_H

#include_next <pwd.h>

#include <bsd/pwd.h>

#define _PATH_PASSWD "/etc/passwd"
#define _PASSWORD_LEN 128
#define pw_comment pw_gecos

#endif

/* 4.4BSD's record of a user: the host's, with more at its end. */
#ifndef GNO_CC_PASSWD_H
#define GNO_CC_PASSWD_H

#define GNOCC_PASSWD_MEMBERS                     \
  char *pw_name, *pw_passwd;                     \
  uid_t pw_uid;                                  \
  gid_t pw_gid;                                  \
  char *pw_gecos, *pw_dir, *pw_shell, *pw_class; \
  time_t pw_change, pw_expire;                   \
  unsigned long pw_fields

#endif

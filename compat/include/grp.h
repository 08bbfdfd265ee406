/* Groups. */
#ifndef GNO_CC_GRP_H
#define GNO_CC_GRP_H

#include_next <grp.h>

#define _PATH_GROUP "/etc/group"
GNOCC_CALL(int, setgrent, (void));

#endif

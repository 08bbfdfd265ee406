/* Terminal control. Before 2.0.6, GNO's <sys/ioctl.h> held all of sgtty, and programs count on it.
 */
#ifndef GNO_CC_SYS_IOCTL_H
#define GNO_CC_SYS_IOCTL_H

#include_next <sys/ioctl.h>

#include <gno-cc/sgtty.h>

struct ttysize {
  unsigned short ts_lines, ts_cols, ts_xxx, ts_yyy;
};
#define TIOCGSIZE TIOCGWINSZ
#define TIOCSSIZE TIOCSWINSZ

#endif

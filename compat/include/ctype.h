/* ORCA/C's further classes of character. */
#ifndef GNO_CC_CTYPE_H
#define GNO_CC_CTYPE_H

#include_next <ctype.h>

GNOCC_INLINE int iscsymf(int gnocc_c) { return isalpha(gnocc_c) || gnocc_c == '_'; }
GNOCC_INLINE int iscsym(int gnocc_c) { return isalnum(gnocc_c) || gnocc_c == '_'; }
GNOCC_INLINE int isodigit(int gnocc_c) { return gnocc_c >= '0' && gnocc_c <= '7'; }
GNOCC_INLINE int toint(int gnocc_c) {
  if (!isxdigit(gnocc_c)) return -1;
  return isdigit(gnocc_c) ? gnocc_c - '0' : tolower(gnocc_c) - 'a' + 10;
}

#endif

/* The first form of libedit's calls, on the host's libedit. Link with -ledit. */
#ifndef GNO_CC_HISTEDIT_H
#define GNO_CC_HISTEDIT_H

#include_next <histedit.h>

#define H_EVENT H_SETSIZE
#define el_init(name, in, out) el_init(name, in, out, stderr)

/* A call returns its event. The bare name, as EL_HIST wants it, is still the host's function. */
static HistEvent gnocc_event __attribute__((__unused__));
#define history(list, ...) \
  (history(list, &gnocc_event, __VA_ARGS__) < 0 ? (HistEvent*)0 : &gnocc_event)

#endif

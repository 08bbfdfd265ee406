/* The host's resolver. GNO calls the type of _res `struct state`. */
#ifndef GNO_CC_RESOLV_H
#define GNO_CC_RESOLV_H

#include <netinet/in.h>

#define __res_state state
#include <bits/types/res_state.h>
#undef __res_state

/* The function behind _res has the same name as the tag, and must be declared afresh. */
#define __res_state(nothing) gnocc_host_res_state(nothing)
#include_next <resolv.h>
#undef __res_state
struct state* __res_state(void);

#define __dn_skipname dn_skipname

/* The host checks an answer's source and question whatever these say. */
#ifndef RES_INSECURE1
#define RES_INSECURE1 0x400
#define RES_INSECURE2 0x800
#endif

#endif

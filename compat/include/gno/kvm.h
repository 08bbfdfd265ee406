/* The list of processes. */
#ifndef GNO_CC_GNO_KVM_H
#define GNO_CC_GNO_KVM_H

#include <gno/proc.h>
#include <types.h>

GNOCC_CALL(kvmt*, kvm_open, (void));
GNOCC_CALL(int, kvm_close, (kvmt*));
GNOCC_CALL(struct pentry*, kvmgetproc, (kvmt*, int));
GNOCC_CALL(struct pentry*, kvmnextproc, (kvmt*));
GNOCC_CALL(int, kvmsetproc, (kvmt*));
#define kvm_getproc kvmgetproc
#define kvm_nextproc kvmnextproc
#define kvm_setproc kvmsetproc

#endif

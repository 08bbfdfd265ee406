/* Names everything in the public header, in words that are both C89 and C++. */
#include <gno/gno.h>
/* A second time, for the include guard. */
#include <gno/gno.h>

int main(void) {
  struct gno_pgrp row = {0, 0, 0};
  const pid_t pid = row.pgid + row.tty_refs + row.process_refs;
  setdebug(dbgGSOS | dbgPATH | dbgERROR | dbgSIG | dbgSYSCALL | dbgPBLOCK);
  gno_set_dialect(gno_get_dialect() ? GNO_DIALECT_MANUAL : GNO_DIALECT_KERNEL);
  return tcnewpgrp(0) + settpgrp(0) + tctpgrp(0, pid) + gno_pgrp_table(0, &row, 1);
}

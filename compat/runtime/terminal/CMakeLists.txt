# The old terminal interface, and GNO's pseudo-terminals.
target_sources(gno_cc_runtime PRIVATE
  ioctl.cpp
  linux_ptys.cpp
  sgtty.cpp
)

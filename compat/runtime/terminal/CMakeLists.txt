# The old terminal interface, the console, and GNO's pseudo-terminals.
target_sources(gno_cc_runtime PRIVATE
  console.cpp
  ioctl.cpp
  linux_ptys.cpp
  sgtty.cpp
)

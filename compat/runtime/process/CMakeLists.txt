# Starting, forking, executing and waiting, and what the runtime keeps for each process.
target_sources(gno_cc_runtime PRIVATE
  command_line.cpp
  exec.cpp
  family.cpp
  fork.cpp
  linux_child.cpp
  linux_kvm.cpp
  process.cpp
  start.cpp
  wait.cpp
)

target_sources(gno_compare PRIVATE
  gno_as_built.cpp
  gno_as_documented.cpp
  gno_kernel.cpp
  kernel.cpp
  posix_kernel.cpp
  signals.cpp
  snapshot.cpp
  terminals.cpp
)

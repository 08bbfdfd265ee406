target_sources(gno_compare PRIVATE
  gno_kernel.cpp
  kernel.cpp
  posix_kernel.cpp
  signals.cpp
  snapshot.cpp
)

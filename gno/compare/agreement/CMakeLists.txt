target_sources(gno_compare PRIVATE
  generator.cpp
  host_kernel.cpp
  host_limits.cpp
  host_traits.cpp
  libgno_model.cpp
  lockstep.cpp
  oracle.cpp
  shrink.cpp
  survey.cpp
)

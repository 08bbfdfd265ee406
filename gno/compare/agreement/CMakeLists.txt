target_sources(gno_compare PRIVATE
  generator.cpp
  host_limits.cpp
  lockstep.cpp
  shrink.cpp
  survey.cpp
)

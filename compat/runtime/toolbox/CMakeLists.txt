# The Toolbox's text-mode tools.
target_sources(gno_cc_runtime PRIVATE
  clock.cpp
  handles.cpp
  housekeeping.cpp
  integer_math.cpp
  memory.cpp
  miscellany.cpp
  text.cpp
)

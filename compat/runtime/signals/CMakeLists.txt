# Handlers, masks and alarms.
target_sources(gno_cc_runtime PRIVATE
  clocks.cpp
  handlers.cpp
  masks.cpp
)

# The host's files as GNO names and describes them.
target_sources(gno_cc_runtime PRIVATE
  paths.cpp
)

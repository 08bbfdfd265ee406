# The host's files as GNO names and describes them.
target_sources(gno_cc_runtime PRIVATE
  file_type.cpp
  paths.cpp
  prefixes.cpp
)

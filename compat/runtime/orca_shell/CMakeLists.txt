# The calls of the ORCA shell.
target_sources(gno_cc_runtime PRIVATE
  commands.cpp
  fast_file.cpp
  standard_io.cpp
  variables.cpp
  wildcards.cpp
)

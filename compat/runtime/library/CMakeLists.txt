# What GNO's C libraries have and the host's lack, or have in another form.
target_sources(gno_cc_runtime PRIVATE
  contrib.cpp
  environment.cpp
  err.cpp
  files.cpp
  getopt.cpp
  names.cpp
  stack.cpp
  streams.cpp
  strings.cpp
  system.cpp
  title.cpp
)

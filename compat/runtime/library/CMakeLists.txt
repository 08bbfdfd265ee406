# What GNO's C libraries have and the host's lack, or have in another form.
target_sources(gno_cc_runtime PRIVATE
  contrib.cpp
  curses.cpp
  environment.cpp
  err.cpp
  files.cpp
  getopt.cpp
  low_memory.cpp
  names.cpp
  regex.cpp
  regexp_compile.cpp
  regexp_match.cpp
  sane.cpp
  stack.cpp
  statfs.cpp
  streams.cpp
  strings.cpp
  system.cpp
  title.cpp
  translated.cpp
  users.cpp
  write.cpp
)

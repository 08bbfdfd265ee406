# The part that libgno is built on: it needs only libc.
add_library(gno_posix_base OBJECT
  byte_lock.cpp
  fd.cpp
  mapping.cpp
  process.cpp
  result.cpp
  signals.cpp
  terminal.cpp
  linux/helper_process.cpp
  linux/proc_file.cpp
  linux/process_list.cpp
)
target_compile_options(gno_posix_base PRIVATE ${GNO_LIBC_ONLY_OPTIONS})

if(GNO_BUILD_TOOLS)
  # All of posix/, for the tools and the tests.
  add_library(gno_posix STATIC
    $<TARGET_OBJECTS:gno_posix_base>
    dispositions.cpp
    pty.cpp
    terminal_io.cpp
    linux/executable.cpp
    linux/futex.cpp
    linux/input.cpp
    linux/spawner.cpp
    linux/supervision.cpp
  )
endif()

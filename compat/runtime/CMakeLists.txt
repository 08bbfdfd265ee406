# The archive that every GNO program links, with libgno inside, so that a program needs nothing
# from the prefix when it runs.
add_library(gno_cc_runtime STATIC ${PROJECT_SOURCE_DIR}/posix/linux/futex.cpp)
foreach(subject files gsos ipc library orca_shell process signals terminal toolbox)
  add_subdirectory(${subject})
endforeach()

# libgno is compiled again, not reused: programs are linked by a plain `cc`, whatever compiler and
# sanitizers built this project.
foreach(part gno_core_objects gno_posix_base)
  get_target_property(directory ${part} SOURCE_DIR)
  get_target_property(sources ${part} SOURCES)
  list(TRANSFORM sources PREPEND ${directory}/)
  target_sources(gno_cc_runtime PRIVATE ${sources})
endforeach()

# The program chooses the formats that reach printf from here.
target_compile_options(gno_cc_runtime PRIVATE ${GNO_LIBC_ONLY_OPTIONS} -O2 -fno-sanitize=all
                       -UGNO_SANITIZED -Wno-format-nonliteral)
set_target_properties(gno_cc_runtime PROPERTIES
  OUTPUT_NAME gnocc
  ARCHIVE_OUTPUT_DIRECTORY ${support_build_dir}
  INTERPROCEDURAL_OPTIMIZATION OFF
)

# The archive that every GNO program links, with libgno inside, so that a program needs nothing
# from the prefix when it runs.
add_library(gno_cc_runtime STATIC)
foreach(subject files gsos ipc library orca_shell process signals terminal toolbox)
  add_subdirectory(${subject})
endforeach()

# libgno is compiled again, not reused: programs are linked by a plain `cc`, whatever compiler and
# sanitizers built this project, and their fork(func) needs the Linux back end.
gno_posix_base_sources(posix_sources linux proc)
get_target_property(core_sources gno_core_objects SOURCES)
list(TRANSFORM core_sources PREPEND ${PROJECT_SOURCE_DIR}/gno/core/)
target_sources(gno_cc_runtime PRIVATE ${posix_sources} ${core_sources})

# The program chooses the formats that reach printf from here.
target_compile_options(gno_cc_runtime PRIVATE ${GNO_LIBC_ONLY_OPTIONS} -O2 -fno-sanitize=all
                       -UGNO_SANITIZED -Wno-format-nonliteral)
set_target_properties(gno_cc_runtime PROPERTIES
  OUTPUT_NAME gnocc
  ARCHIVE_OUTPUT_DIRECTORY ${support_build_dir}
  INTERPROCEDURAL_OPTIMIZATION OFF
  # A program links only the files that it needs, and may have names of its own from the rest.
  UNITY_BUILD OFF
)

# Programs in GNO's style, built by gno-cc itself.
set(programs_dir ${CMAKE_CURRENT_BINARY_DIR}/programs)
file(MAKE_DIRECTORY ${programs_dir})
file(GLOB_RECURSE gno_headers ${PROJECT_SOURCE_DIR}/compat/include/*.h)
set(examples_dir ${PROJECT_SOURCE_DIR}/docs/examples/ported)
foreach(source programs/ipc.c programs/library.c programs/processes.c programs/signals.c
               programs/terminals.c ${examples_dir}/minish.c ${examples_dir}/relay.c)
  cmake_path(ABSOLUTE_PATH source)
  cmake_path(GET source STEM name)
  add_custom_command(OUTPUT ${programs_dir}/${name}
    COMMAND ${CMAKE_COMMAND} -E env GNO_CC=${CMAKE_C_COMPILER} $<TARGET_FILE:gno-cc>
            --descriptors=gno -Wall -Wno-unknown-pragmas
            $<$<BOOL:${CMAKE_COMPILE_WARNING_AS_ERROR}>:-Werror> -o ${programs_dir}/${name} ${source}
    DEPENDS ${source} programs/cases.h ${gno_headers} gno-cc gno_cc_runtime
    COMMAND_EXPAND_LISTS VERBATIM)
  list(APPEND programs ${programs_dir}/${name})
endforeach()
add_custom_target(compat_programs DEPENDS ${programs})

gno_add_test(compat_test
  SOURCES driver_test.cpp examples_test.cpp language_test.cpp runtime_test.cpp
          source_test.cpp workspace.cpp
  NEEDS gno-cc compat_programs)
target_compile_definitions(compat_test PRIVATE
  COMPAT_BINARY_DIR="${PROJECT_BINARY_DIR}/compat"
  COMPAT_HEADERS_DIR="${PROJECT_SOURCE_DIR}/compat/include"
  COMPAT_SOURCES_DIR="${CMAKE_CURRENT_SOURCE_DIR}/sources"
  COMPAT_PROGRAMS_DIR="${programs_dir}"
  CMAKE_PATH="${CMAKE_COMMAND}")

add_subdirectory(toolbox)

# The part that libgno is built on, for one back end. It needs only libc.
function(gno_posix_base_sources result host list)
  set(sources
    byte_lock.cpp
    fd.cpp
    helper_process.cpp
    mapping.cpp
    process.cpp
    process_list.cpp
    result.cpp
    signals.cpp
    terminal.cpp
    ${host}/descriptors.cpp
    ${host}/helpers.cpp
    ${host}/processes.cpp
    ${host}/shared_word.cpp
    ${host}/terminals.cpp
    process_list/${list}.cpp
  )
  if(list STREQUAL "proc")
    list(APPEND sources process_list/proc_file.cpp process_list/proc_hidden.cpp)
    if(host STREQUAL "portable")
      list(APPEND sources process_list/proc_by_libc.cpp)
    endif()
  endif()
  list(TRANSFORM sources PREPEND ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/)
  set(${result} ${sources} PARENT_SCOPE)
endfunction()

gno_posix_base_sources(base ${GNO_HOST} ${GNO_PROCESS_LIST})
add_library(gno_posix_base OBJECT ${base})
target_compile_options(gno_posix_base PRIVATE ${GNO_LIBC_ONLY_OPTIONS})
if(GNO_HOST STREQUAL "portable" AND GNO_HAS_BARE_FORK)
  set_source_files_properties(portable/processes.cpp PROPERTIES
                              COMPILE_DEFINITIONS GNO_HAS_BARE_FORK)
endif()

if(GNO_BUILD_TOOLS OR GNO_BUILD_TESTS)
  # All of posix/, for the tools and the tests.
  add_library(gno_posix STATIC
    $<TARGET_OBJECTS:gno_posix_base>
    input.cpp
    pty.cpp
    signal_names.cpp
    spawner.cpp
    terminal_io.cpp
    ${GNO_HOST}/activity.cpp
    ${GNO_HOST}/executable.cpp
    ${GNO_HOST}/scratch_file.cpp
    ${GNO_HOST}/shared_spawn.cpp
    ${GNO_HOST}/supervision.cpp
    ${GNO_HOST}/tracer.cpp
  )
  if(GNO_HOST STREQUAL "linux")
    target_sources(gno_posix PRIVATE linux/traced_calls.cpp)
  endif()
endif()

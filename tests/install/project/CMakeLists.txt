# A user's project in one LANGUAGE, which gets libgno in one WAY.
cmake_minimum_required(VERSION 3.25)
project(user LANGUAGES ${LANGUAGE})

if(WAY STREQUAL "find_package")
  find_package(gno 1.0 REQUIRED)
elseif(WAY STREQUAL "add_subdirectory")
  add_subdirectory(${FROM} gno)
else()
  include(FetchContent)
  FetchContent_Declare(gno GIT_REPOSITORY file://${FROM} GIT_TAG main)
  FetchContent_MakeAvailable(gno)
endif()

configure_file(user.c user.c COPYONLY)
file(WRITE ${PROJECT_BINARY_DIR}/leaks.c [[
#if __has_include(<gno/core/call.h>) || __has_include(<posix/fd.h>)
#error an internal header is in reach
#endif
int draws_a_warning(int unused, long wide) { return wide; }
]])
set(sources ${PROJECT_BINARY_DIR}/user.c ${PROJECT_BINARY_DIR}/leaks.c)
set_source_files_properties(${sources} PROPERTIES LANGUAGE ${LANGUAGE} COMPILE_OPTIONS -Werror)

foreach(library gno gno_static)
  add_executable(with_${library} ${sources})
  target_link_libraries(with_${library} PRIVATE gno::${library})
endforeach()

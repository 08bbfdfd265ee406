set(GNO_GOOGLETEST_SOURCE "" CACHE PATH "GoogleTest's source, for a target that has no package of it")
if(GNO_GOOGLETEST_SOURCE)
  add_subdirectory(${GNO_GOOGLETEST_SOURCE} googletest EXCLUDE_FROM_ALL SYSTEM)
  target_compile_options(gtest PRIVATE -O0 -w)
  target_compile_options(gmock PRIVATE -O0 -w)
else()
  find_package(GTest REQUIRED)
endif()
include(GoogleTest)

# Tests spend their time in the kernel and the tools; optimising them only slows the build.
set(GNO_TEST_OPTIONS -O0)
# Programs and libraries can share a precompiled header only where their flags are the same.
set(CMAKE_POSITION_INDEPENDENT_CODE OFF)
set(GNO_TEST_LABEL any-back-end)

# gno_add_test(NAME SOURCES file... [LIBRARIES target...] [NEEDS target...])
# NEEDS names programs that the test runs. They are found in GNO_BIN_DIR.
function(gno_add_test name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LIBRARIES;NEEDS")
  add_executable(${name} ${arg_SOURCES})
  target_compile_options(${name} PRIVATE ${GNO_TEST_OPTIONS})
  target_link_libraries(${name} PRIVATE test_harness ${arg_LIBRARIES})
  target_precompile_headers(${name} REUSE_FROM test_harness)
  if(arg_NEEDS)
    add_dependencies(${name} ${arg_NEEDS})
  endif()
  gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES
                       PROPERTIES TIMEOUT 600 LABELS ${GNO_TEST_LABEL})
endfunction()

# Runs those of NAME's tests that match FILTER once more, under libgno's other settings.
function(gno_repeat_tests name naming dialect filter)
  gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES
                       TEST_PREFIX ${naming}-${dialect}/ TEST_FILTER ${filter}
                       EXTRA_ARGS GNO_NAMING=${naming} GNO_JOBCONTROL=${dialect}
                       PROPERTIES TIMEOUT 600)
endfunction()

add_subdirectory(harness)
add_subdirectory(posix)
add_subdirectory(core)
add_subdirectory(hosts)
if(NOT GNO_BUILD_TOOLS)
  return()
endif()

add_subdirectory(shell)
add_subdirectory(compare)
add_subdirectory(benchmarks)
add_subdirectory(fuzz)

# These test what gno-cc or a fresh build makes, and that always has the Linux back end in it.
set(GNO_TEST_LABEL linux-back-end)
if(TARGET gno-cc)
  add_subdirectory(compat)
  add_subdirectory(docs)
endif()
# A sanitized library needs more than libc, and links only into sanitized programs.
if(GNO_INSTALL AND TARGET gno-cc AND NOT GNO_SANITIZE)
  add_subdirectory(install)
endif()

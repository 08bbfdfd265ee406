add_executable(job_tool job_tool.cpp)
# It reports its own signals and descriptors, which a sanitizer's run-time would add to.
target_compile_options(job_tool PRIVATE -fno-sanitize=all)
target_link_options(job_tool PRIVATE -fno-sanitize=all)

add_library(shell_fixture STATIC shell_fixture.cpp)
target_compile_options(shell_fixture PRIVATE ${GNO_TEST_OPTIONS})
target_precompile_headers(shell_fixture REUSE_FROM test_harness)
target_link_libraries(shell_fixture PUBLIC test_harness)
add_dependencies(shell_fixture gnosh job_tool)

gno_add_test(shell_jobs_test
  SOURCES
    background_test.cpp
    confinement_test.cpp
    fault_test.cpp
    foreground_test.cpp
    invocation_test.cpp
    launch_test.cpp
    lifetime_test.cpp
    modes_test.cpp
    other_hosts_test.cpp
    real_programs_test.cpp
    soak_test.cpp
    trace_test.cpp
  LIBRARIES shell_fixture
)

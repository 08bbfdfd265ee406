add_executable(job_tool job_tool.cpp)
# It reports its own signals and descriptors, which a sanitizer's run-time would add to.
target_compile_options(job_tool PRIVATE -fno-sanitize=all)
target_link_options(job_tool PRIVATE -fno-sanitize=all)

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
    shell_fixture.cpp
    soak_test.cpp
    trace_test.cpp
  NEEDS gnosh job_tool
)

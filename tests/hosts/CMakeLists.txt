# For targets that GoogleTest is not built for. It runs here too, so that it stays right.
add_executable(host_cases cases.c)
target_link_libraries(host_cases PRIVATE gno_static)
add_test(NAME HostCases COMMAND host_cases)

add_executable(as_subreaper as_subreaper.c)

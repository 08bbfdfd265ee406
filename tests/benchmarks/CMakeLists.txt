find_package(benchmark REQUIRED)

add_executable(library_benchmark library_benchmark.cpp)
target_link_libraries(library_benchmark PRIVATE gno gno_posix benchmark::benchmark)

add_executable(floor_shell floor_shell.c)

add_executable(shell_benchmark shell_benchmark.cpp)
target_link_libraries(shell_benchmark PRIVATE test_harness benchmark::benchmark)
add_dependencies(shell_benchmark floor_shell gnosh)

add_executable(script_benchmark script_benchmark.cpp)
target_link_libraries(script_benchmark PRIVATE test_harness benchmark::benchmark)
add_dependencies(script_benchmark gnosh)

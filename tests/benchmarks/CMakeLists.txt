find_package(benchmark REQUIRED)

add_executable(library_benchmark library_benchmark.cpp)
target_link_libraries(library_benchmark PRIVATE gno gno_posix benchmark::benchmark)

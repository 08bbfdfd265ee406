add_library(test_harness STATIC
  deadline.cpp
  fault_injector.cpp
  main.cpp
  other_hosts.cpp
  processes.cpp
  program.cpp
  puppet.cpp
  temp_dir.cpp
  terminal.cpp
)
# The benchmarks have a main of their own.
set_source_files_properties(main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_compile_options(test_harness PRIVATE ${GNO_TEST_OPTIONS})
target_compile_definitions(test_harness PUBLIC
  GNO_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
  GNO_BIN_DIR="${PROJECT_BINARY_DIR}/bin"
  GNOSH_PATH="${PROJECT_BINARY_DIR}/bin/gnosh"
)
target_precompile_headers(test_harness PRIVATE
  <gmock/gmock.h> <gtest/gtest.h> <chrono> <filesystem> <fstream> <random> <thread>)
target_link_libraries(test_harness PUBLIC gno_posix GTest::gmock GTest::gtest)

gno_add_test(harness_test SOURCES fault_injector_test.cpp)

add_library(compare_test_support STATIC support.cpp)
target_compile_options(compare_test_support PRIVATE ${GNO_TEST_OPTIONS})
target_link_libraries(compare_test_support PUBLIC gno_compare test_harness)
target_precompile_headers(compare_test_support REUSE_FROM test_harness)

gno_add_test(compare_test
  SOURCES
    agreement_test.cpp
    kernels_test.cpp
    scenario_test.cpp
    seeded_faults_test.cpp
  LIBRARIES compare_test_support nlohmann_json::nlohmann_json
  NEEDS gno-compare
)

# For seeded_faults_test.cpp.
foreach(call tcnewpgrp settpgrp tctpgrp gno_pgrp_table)
  target_link_options(compare_test PRIVATE LINKER:--wrap=${call})
endforeach()

add_subdirectory(shell_check)
add_subdirectory(tool)

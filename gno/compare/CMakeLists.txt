add_subdirectory(scenario)

add_library(gno_compare STATIC)
target_link_libraries(gno_compare
  PUBLIC gno_compare_scenario gno_core
  PRIVATE absl::flat_hash_set nlohmann_json::nlohmann_json)

foreach(part agreement kernels live races report run)
  add_subdirectory(${part})
endforeach()

add_executable(gno-compare commands.cpp main.cpp options.cpp)
target_compile_definitions(gno-compare PRIVATE GNO_VERSION="${PROJECT_VERSION}")
target_link_libraries(gno-compare PRIVATE gno_compare)

add_subdirectory(shell_check)

install(TARGETS gno-compare)

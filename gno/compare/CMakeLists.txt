# Programs and libraries can share a precompiled header only where their flags are the same.
set(CMAKE_POSITION_INDEPENDENT_CODE OFF)

# gno_compile_in(FUNCTION FOLDER EXTENSION NAME...) writes FUNCTION.cpp, for scenario/builtin.h.
# The files are shown in the order of their names here.
function(gno_compile_in function folder extension)
  set(rows "")
  foreach(name IN LISTS ARGN)
    set(file ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/${folder}/${name}.${extension})
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
    file(READ ${file} text)
    string(APPEND rows "{\"${name}\", R\"text(${text})text\"},\n")
  endforeach()
  configure_file(${CMAKE_CURRENT_FUNCTION_LIST_DIR}/scenario/builtin.cpp.in ${function}.cpp @ONLY)
endfunction()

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

target_precompile_headers(gno_compare_scenario PRIVATE
  <absl/status/statusor.h> <absl/strings/str_cat.h> <absl/strings/str_format.h>
  <absl/strings/str_join.h> <absl/strings/str_split.h> <algorithm> <bitset> <chrono> <functional>
  <map> <optional> <set> <span>)
foreach(target gno_compare gno-compare)
  target_precompile_headers(${target} REUSE_FROM gno_compare_scenario)
endforeach()

add_subdirectory(shell_check)

install(TARGETS gno-compare)

# The built-in scenarios, in the order in which they are shown.
set(builtin_rows "")
foreach(name foreground background stop-resume early-exit nested-shell new-terminal
             background-read tostop-write orphaned-group hangup join-other-job background-grab
             key-in-launch)
  set(file ${CMAKE_CURRENT_SOURCE_DIR}/builtin/${name}.scenario)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
  file(READ ${file} text)
  string(APPEND builtin_rows "{\"${name}\", R\"scenario(${text})scenario\"},\n")
endforeach()
configure_file(scenario/builtin.cpp.in builtin.cpp @ONLY)

add_library(gno_compare_scenario STATIC
  ${CMAKE_CURRENT_BINARY_DIR}/builtin.cpp
  scenario/operands.cpp
  scenario/parser.cpp
  scenario/printer.cpp
  scenario/runner.cpp
  scenario/source.cpp
  scenario/utf8.cpp
  scenario/vocabulary.cpp
)
target_link_libraries(gno_compare_scenario
  PUBLIC gno_posix absl::statusor absl::str_format absl::strings)

add_library(gno_compare STATIC
  agreement/generator.cpp
  agreement/host_limits.cpp
  agreement/lockstep.cpp
  agreement/shrink.cpp
  agreement/survey.cpp
  kernels/gno_kernel.cpp
  kernels/kernel.cpp
  kernels/posix_kernel.cpp
  kernels/signals.cpp
  kernels/snapshot.cpp
  live/live_system.cpp
  live/live_terminal.cpp
  live/puppet.cpp
  live/troupe.cpp
  races/properties.cpp
  races/protocols.cpp
  races/search.cpp
  races/world.cpp
  report/columns.cpp
  report/html.cpp
  report/json.cpp
  report/text.cpp
  report/text_table.cpp
  report/timeline.cpp
  run/expectations.cpp
  run/group_namer.cpp
  run/trace.cpp
)
target_link_libraries(gno_compare
  PUBLIC gno_compare_scenario gno_core
  PRIVATE absl::flat_hash_set nlohmann_json::nlohmann_json)

add_executable(gno-compare commands.cpp main.cpp options.cpp)
target_compile_definitions(gno-compare PRIVATE GNO_VERSION="${PROJECT_VERSION}")
target_link_libraries(gno-compare PRIVATE gno_compare)

install(TARGETS gno-compare)

gno_compile_in(Builtins builtin scenario
  foreground background stop-resume early-exit nested-shell new-terminal background-read
  tostop-write orphaned-group hangup join-other-job background-grab key-in-launch)

add_library(gno_compare_scenario STATIC
  ${CMAKE_CURRENT_BINARY_DIR}/Builtins.cpp
  operands.cpp
  parser.cpp
  printer.cpp
  runner.cpp
  source.cpp
  utf8.cpp
  vocabulary.cpp
)
target_link_libraries(gno_compare_scenario
  PUBLIC gno_posix absl::statusor absl::str_format absl::strings)

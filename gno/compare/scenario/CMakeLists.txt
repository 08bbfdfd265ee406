# The built-in scenarios, in the order in which they are shown.
set(builtin_rows "")
foreach(name foreground background stop-resume early-exit nested-shell new-terminal
             background-read tostop-write orphaned-group hangup join-other-job background-grab
             key-in-launch)
  set(file ${CMAKE_CURRENT_SOURCE_DIR}/../builtin/${name}.scenario)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
  file(READ ${file} text)
  string(APPEND builtin_rows "{\"${name}\", R\"scenario(${text})scenario\"},\n")
endforeach()
configure_file(builtin.cpp.in builtin.cpp @ONLY)

add_library(gno_compare_scenario STATIC
  ${CMAKE_CURRENT_BINARY_DIR}/builtin.cpp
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

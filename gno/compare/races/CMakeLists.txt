# The built-in protocols, in the order in which they are shown.
set(protocol_rows "")
foreach(name gno-manual gno-gsh gnosh posix-glibc posix-child-only posix-parent-only)
  set(file ${CMAKE_CURRENT_SOURCE_DIR}/../protocols/${name}.protocol)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
  file(READ ${file} text)
  string(APPEND protocol_rows "{\"${name}\", R\"protocol(${text})protocol\"},\n")
endforeach()
configure_file(builtin_protocols.cpp.in builtin_protocols.cpp @ONLY)

target_sources(gno_compare PRIVATE
  ${CMAKE_CURRENT_BINARY_DIR}/builtin_protocols.cpp
  diagnosis.cpp
  launch.cpp
  phrases.cpp
  properties.cpp
  protocol_parser.cpp
  renaming.cpp
  replay.cpp
  search.cpp
  world.cpp
)

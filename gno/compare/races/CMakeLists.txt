gno_compile_in(BuiltinProtocols protocols protocol
  gno-manual gno-gsh gnosh posix-glibc posix-child-only posix-parent-only)

target_sources(gno_compare PRIVATE
  ${CMAKE_CURRENT_BINARY_DIR}/BuiltinProtocols.cpp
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

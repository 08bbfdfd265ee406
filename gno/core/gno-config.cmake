# find_package(gno) gives gno::gno, the shared library, and gno::gno_static.
include("${CMAKE_CURRENT_LIST_DIR}/gno-targets.cmake")

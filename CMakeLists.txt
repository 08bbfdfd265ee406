cmake_minimum_required(VERSION 3.25)
project(gno VERSION 1.1.0 DESCRIPTION "GNO's job control on POSIX" LANGUAGES C CXX)

# Inside another project only libgno is built, and it needs nothing but a compiler.
option(GNO_BUILD_TOOLS "Build gnosh, gno-cc and gno-compare" ${PROJECT_IS_TOP_LEVEL})
option(GNO_BUILD_TESTS "Build the tests and benchmarks" ${GNO_BUILD_TOOLS})
option(GNO_INSTALL "Install libgno" ${PROJECT_IS_TOP_LEVEL})
option(GNO_BUILD_FUZZERS "Build the libFuzzer targets (Clang)" OFF)
set(GNO_SANITIZE "" CACHE STRING "Sanitizers to build with, as for -fsanitize")

include(GNUInstallDirs)
include(posix/host.cmake)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
  set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
  set(CMAKE_ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
  add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wsign-conversion -Wformat=2)
  # -O3 gains nothing in code that waits for the kernel, and there GCC 12 warns falsely of strings.
  add_compile_options($<$<CONFIG:Release>:-O2>)
endif()

include_directories(BEFORE ${PROJECT_SOURCE_DIR})

# libgno links into plain C programs, so its parts may not need the C++ run-time library.
# They also run on small stacks, where binding a symbol lazily would not fit.
# And they must be machine code, for the static library's inner names to be hidden.
set(GNO_LIBC_ONLY_OPTIONS -fno-exceptions -fno-rtti -fno-threadsafe-statics -U_GLIBCXX_ASSERTIONS
    -fno-lto)
if(NOT APPLE)  # Mach-O has no such table, and newer compilers say so.
  list(APPEND GNO_LIBC_ONLY_OPTIONS -fno-plt)
endif()

if(GNO_SANITIZE)
  add_compile_options(-fsanitize=${GNO_SANITIZE} -fno-sanitize=vptr,function
                      -fno-sanitize-recover=all -fno-omit-frame-pointer -g1)
  add_link_options(-fsanitize=${GNO_SANITIZE})
  add_compile_definitions(GNO_SANITIZED)
endif()

add_subdirectory(posix)
add_subdirectory(gno/core)

# Most of a small file's compile time goes on its headers, and gnosh gains from inlining across
# files. So the tools and tests are compiled several files at a time, and a name that is local to a
# file must be unique in its target.
if(NOT DEFINED CMAKE_UNITY_BUILD)
  set(CMAKE_UNITY_BUILD ON)
endif()
set(CMAKE_UNITY_BUILD_BATCH_SIZE 16)

if(GNO_BUILD_TOOLS)
  find_package(absl REQUIRED)
  # Loading Abseil's forty small shared libraries would slow every start of gnosh.
  get_directory_property(imported IMPORTED_TARGETS)
  foreach(target IN LISTS imported)
    get_target_property(shared ${target} IMPORTED_LOCATION_NONE)
    string(REGEX REPLACE "\\.so[.0-9]*$" ".a" archive "${shared}")
    if(target MATCHES "^absl::" AND EXISTS "${archive}")
      set_target_properties(${target} PROPERTIES IMPORTED_LOCATION_NONE ${archive})
    endif()
  endforeach()
  find_package(nlohmann_json REQUIRED)
  find_package(PkgConfig REQUIRED)
  pkg_check_modules(libedit REQUIRED IMPORTED_TARGET libedit)
  add_subdirectory(gno/shell)
  add_subdirectory(gno/compare)
  # GNO's fork(func) needs Linux, whichever back end the rest is built on.
  if(GNO_LINUX_HAS_TRAP)
    add_subdirectory(compat)
  endif()
endif()

if(PROJECT_IS_TOP_LEVEL)
  install(DIRECTORY docs/man/ DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 FILES_MATCHING PATTERN *.1)
  install(DIRECTORY docs/man/ DESTINATION ${CMAKE_INSTALL_MANDIR}/man2 COMPONENT library
          FILES_MATCHING PATTERN *.2)
  install(DIRECTORY docs/ TYPE DOC PATTERN man EXCLUDE)

  set(CPACK_GENERATOR DEB)
  set(CPACK_PACKAGE_CONTACT "The gno project")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
      "The calls tcnewpgrp, settpgrp and tctpgrp as a C library, with the tools built on them.")
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
  set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
  if(GNO_BUILD_TOOLS)
    # What gno-cc runs, and what the programs that it builds link.
    set(CPACK_DEBIAN_PACKAGE_DEPENDS "gcc, libc6-dev, libbsd-dev, libcrypt-dev, libncurses-dev")
  endif()
  include(CPack)
endif()

if(GNO_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()

# gno-cc finds its headers and runtime at this path from the parent of its own directory, in the
# build tree and in any prefix.
set(support_dir lib/gno-cc)
set(support_build_dir ${PROJECT_BINARY_DIR}/${support_dir})
cmake_path(GET CMAKE_INSTALL_BINDIR PARENT_PATH support_install_dir)
cmake_path(APPEND support_install_dir ${support_dir})

# What GNO's own libraries held. A program is linked with those that it uses.
pkg_check_modules(gno_cc_host REQUIRED libbsd libcrypt ncurses)
list(TRANSFORM gno_cc_host_LIBRARIES PREPEND -l OUTPUT_VARIABLE host_libraries)
list(JOIN host_libraries " " host_libraries)

add_subdirectory(include)
add_subdirectory(runtime)

add_library(gno_cc_translate STATIC
  translate/addresses.cpp
  translate/clashes.cpp
  translate/descriptors.cpp
  translate/escapes.cpp
  translate/expressions.cpp
  translate/formats.cpp
  translate/iigs.cpp
  translate/layouts.cpp
  translate/leniency.cpp
  translate/library.cpp
  translate/line_ends.cpp
  translate/orca.cpp
  translate/outline.cpp
  translate/redeclarations.cpp
  translate/reference_numbers.cpp
  translate/source.cpp
  translate/translate.cpp
  translate/types.cpp
  translate/widths.cpp
)
target_link_libraries(gno_cc_translate PRIVATE absl::flat_hash_map absl::flat_hash_set
                      absl::str_format absl::strings)
# Every file brings many thousand tokens of the host's headers, which is slow going unoptimised.
target_compile_options(gno_cc_translate PRIVATE $<$<CONFIG:None>:-O1>)

add_executable(gno-cc
  driver/build.cpp
  driver/compile.cpp
  driver/dialect.cpp
  driver/host.cpp
  driver/includes.cpp
  driver/main.cpp
  driver/options.cpp
  driver/probe.cpp
  driver/sources.cpp
  driver/staging.cpp
  driver/text.cpp
)
target_compile_definitions(gno-cc PRIVATE
  GNO_CC_HOST_LIBRARIES="${host_libraries} -lm"
  GNO_CC_SUPPORT_DIR="${support_dir}"
  GNO_VERSION="${PROJECT_VERSION}"
)
target_link_libraries(gno-cc PRIVATE gno_cc_translate gno_posix absl::flat_hash_map absl::flat_hash_set absl::statusor
                      absl::str_format absl::strings)
set_target_properties(gno-cc PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
add_dependencies(gno-cc gno_cc_runtime)

install(TARGETS gno-cc)
install(TARGETS gno_cc_runtime ARCHIVE DESTINATION ${support_install_dir})
install(DIRECTORY ${support_build_dir}/include DESTINATION ${support_install_dir})

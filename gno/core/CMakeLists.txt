add_library(gno_core_objects OBJECT
  anchor.cpp
  api.cpp
  call.cpp
  group_table.cpp
  helpers.cpp
  host.cpp
  keeper.cpp
  keeper_process.cpp
  locks.cpp
  membership.cpp
  pgrp_table.cpp
  process_record.cpp
  provisional.cpp
  settings.cpp
  settpgrp.cpp
  tcnewpgrp.cpp
  tctpgrp.cpp
  unowned_terminal.cpp
)
target_compile_options(gno_core_objects PRIVATE ${GNO_LIBC_ONLY_OPTIONS})

set(objects $<TARGET_OBJECTS:gno_core_objects> $<TARGET_OBJECTS:gno_posix_base>)
set(exports ${CMAKE_CURRENT_SOURCE_DIR}/exports.map)

add_library(gno SHARED ${objects})
set_target_properties(gno PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})

# Each step below only adds to what hidden visibility does, and needs GNU's tools or their like.
set(merge_objects ${CMAKE_C_COMPILER} -r -nostdlib -Wl,--force-group-allocation)
if(GNO_HOST STREQUAL "linux")
  execute_process(COMMAND ${merge_objects} -o probe.o -x c /dev/null
                  WORKING_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}
                  RESULT_VARIABLE merge_status OUTPUT_QUIET ERROR_QUIET)
  set_target_properties(gno PROPERTIES LINK_DEPENDS ${exports})
  target_link_options(gno PRIVATE LINKER:--as-needed LINKER:--version-script=${exports})
endif()

if(GNO_HOST STREQUAL "linux" AND merge_status EQUAL 0 AND CMAKE_OBJCOPY)
  # An archive has no list of exports. So its parts are first linked into one object, in which
  # every name that exports.map leaves out can be made local.
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${exports})
  file(STRINGS ${exports} keep_options REGEX "^ +[a-z_]+;$")
  list(TRANSFORM keep_options REPLACE "^ +([a-z_]+);$" "--keep-global-symbol=\\1")
  add_custom_command(OUTPUT gno.o
    COMMAND ${merge_objects} -o gno.o ${objects}
    # GCC marks inline variables "unique", and objcopy makes those local only by way of weak.
    COMMAND ${CMAKE_OBJCOPY} --wildcard --weaken-symbol=_Z* gno.o
    COMMAND ${CMAKE_OBJCOPY} ${keep_options} gno.o
    DEPENDS gno_core_objects gno_posix_base ${objects} ${exports}
    COMMAND_EXPAND_LISTS VERBATIM)
  add_library(gno_static STATIC ${CMAKE_CURRENT_BINARY_DIR}/gno.o)
else()
  add_library(gno_static STATIC ${objects})
endif()

# Users see the public header alone, whether they install the library or build it with their own.
configure_file(../gno.h include/gno/gno.h COPYONLY)
foreach(library gno gno_static)
  add_library(gno::${library} ALIAS ${library})
  set_target_properties(${library} PROPERTIES OUTPUT_NAME gno LINKER_LANGUAGE C)
  target_include_directories(${library} INTERFACE
    $<BUILD_INTERFACE:${CMAKE_CURRENT_BINARY_DIR}/include>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
endforeach()

if(GNO_BUILD_TOOLS OR GNO_BUILD_TESTS)
  # For the project's own tools: the public calls, and the types behind them.
  add_library(gno_core STATIC $<TARGET_OBJECTS:gno_core_objects>)
  target_link_libraries(gno_core PUBLIC gno_posix)
endif()

if(GNO_INSTALL)
  set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME library)
  install(TARGETS gno gno_static EXPORT gno)
  install(FILES ../gno.h DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/gno)

  set(package_directory ${CMAKE_INSTALL_LIBDIR}/cmake/gno)
  include(CMakePackageConfigHelpers)
  write_basic_package_version_file(gno-config-version.cmake COMPATIBILITY SameMajorVersion)
  install(EXPORT gno NAMESPACE gno:: FILE gno-targets.cmake DESTINATION ${package_directory})
  install(FILES gno-config.cmake ${CMAKE_CURRENT_BINARY_DIR}/gno-config-version.cmake
          DESTINATION ${package_directory})

  file(RELATIVE_PATH includedir_from_libdir
       ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
  configure_file(gno.pc.in gno.pc @ONLY)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/gno.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
endif()

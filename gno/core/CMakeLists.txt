add_library(gno_core_objects OBJECT
  anchor.cpp
  api.cpp
  call.cpp
  group_table.cpp
  host.cpp
  membership.cpp
  pgrp_table.cpp
  process_record.cpp
  session_lock.cpp
  settings.cpp
  settpgrp.cpp
  tcnewpgrp.cpp
  tctpgrp.cpp
  unowned_terminal.cpp
)
target_compile_options(gno_core_objects PRIVATE ${GNO_LIBC_ONLY_OPTIONS})

set(objects $<TARGET_OBJECTS:gno_core_objects> $<TARGET_OBJECTS:gno_posix_base>)
add_library(gno SHARED ${objects})
add_library(gno_static STATIC ${objects})
add_library(gno::gno ALIAS gno)
add_library(gno::gno_static ALIAS gno_static)

set_target_properties(gno PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
target_link_options(gno PRIVATE LINKER:--as-needed
                    LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
foreach(library gno gno_static)
  set_target_properties(${library} PROPERTIES OUTPUT_NAME gno LINKER_LANGUAGE C)
  target_include_directories(${library} INTERFACE
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
endforeach()

if(GNO_BUILD_TOOLS)
  # For the project's own tools: the public calls, and the types behind them.
  add_library(gno_core STATIC $<TARGET_OBJECTS:gno_core_objects>)
  target_link_libraries(gno_core PUBLIC gno_posix)
endif()

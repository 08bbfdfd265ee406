# Cases for GS/OS and the text-mode tools. runtime_test.cpp runs them. They need a file system that
# keeps extended attributes.
foreach(name layouts named_files open_files system tools)
  add_custom_command(OUTPUT ${programs_dir}/${name}
    COMMAND ${CMAKE_COMMAND} -E env GNO_CC=${CMAKE_C_COMPILER} $<TARGET_FILE:gno-cc>
            --descriptors=gno -o ${programs_dir}/${name} ${CMAKE_CURRENT_SOURCE_DIR}/${name}.c
    DEPENDS ${name}.c checks.h ../programs/cases.h ${gno_headers} gno-cc gno_cc_runtime
    VERBATIM)
  list(APPEND toolbox_programs ${programs_dir}/${name})
endforeach()
add_custom_target(compat_toolbox_programs DEPENDS ${toolbox_programs})
add_dependencies(compat_programs compat_toolbox_programs)

# Gathers the headers that a GNO program sees. They come before the host's, and add to them.
set(include_dir ${support_build_dir}/include)

file(GLOB_RECURSE headers CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.h gno-cc/*.txt)
foreach(header ${headers})
  configure_file(${header} ${include_dir}/${header} COPYONLY)
endforeach()
configure_file(${PROJECT_SOURCE_DIR}/gno/gno.h ${include_dir}/gno-cc/libgno.h COPYONLY)

# forward_headers(TARGET NAME...): each NAME is one of GNO's headers whose contents are in TARGET.
# A header that is written out in this folder takes its place.
function(forward_headers target)
  foreach(name ${ARGN})
    if(NOT name IN_LIST headers)
      file(CONFIGURE OUTPUT ${include_dir}/${name} CONTENT "#include <${target}>\n")
    endif()
  endforeach()
endfunction()

forward_headers(sys/ioctl.h sys/filio.h sys/ioctl_compat.h sys/sockio.h sys/ttycom.h
                sys/ttydev.h)
forward_headers(sys/param.h machine/param.h)
forward_headers(gno-cc/prelude.h machine/ansi.h machine/endian.h machine/limits.h
                machine/signal.h machine/types.h orca.h sys/ports.h sys/syslimits.h)
forward_headers(dirent.h sys/dirent.h)
forward_headers(runetype.h rune.h)
# Tables of the kernel's own, which a program may include and cannot use.
forward_headers(sys/ioctl.h sys/tty.h)
forward_headers(net/if.h net/af.h net/dli_var.h net/netbuf.h net/netif.h net/netisr.h net/raw_cb.h)

# Programs often include these and use nothing from them. gno-cc refuses any real use.
foreach(name ace adb appleshare appletalk control desk dialog event finder font gsbug gsos
             hyperstudio hyperxcmd mediacontrol toollib intmath lineedit list loader locator memory menu midi midisynth misctool
             notesyn noteseq print prodos qdaux quickdraw resources scheduler scrap shell
             sound stdfile textedit texttool video window)
  forward_headers(types.h toolbox/${name}.h)
endforeach()

# Programs test the guards of GNO's headers. These come first, and define one when its header is
# included by the program rather than by the prelude.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS gno-cc/shared_macros.txt)
file(STRINGS gno-cc/shared_macros.txt lines REGEX "^<")
foreach(line ${lines})
  string(REGEX REPLACE "^<([^>]*)>.*" "\\1" name "${line}")
  if(name MATCHES "^(assert|ctype|float|math|setjmp|stdarg)\\.h$")
    set(guard __${CMAKE_MATCH_1}__)
  else()
    string(MAKE_C_IDENTIFIER _${name}_ guard)
    string(TOUPPER ${guard} guard)
  endif()
  file(CONFIGURE OUTPUT ${include_dir}/guards/${name} CONTENT
       "#include_next <${name}>\n#if !defined GNOCC_IN_PRELUDE && !defined ${guard}\n#define ${guard}\n#endif\n")
endforeach()

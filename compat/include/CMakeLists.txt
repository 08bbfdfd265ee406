# Gathers the headers that a GNO program sees. They come before the host's, and add to them.
set(include_dir ${support_build_dir}/include)

file(GLOB_RECURSE headers CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.h)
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

forward_headers(sys/ioctl.h sgtty.h sys/filio.h sys/ioccom.h sys/ioctl_compat.h sys/sockio.h
                sys/ttycom.h sys/ttydev.h)
forward_headers(gno/gno.h gno/kerntool.h)
forward_headers(sys/param.h machine/param.h)
forward_headers(gno-cc/prelude.h gno/conf.h machine/ansi.h machine/endian.h machine/limits.h
                machine/signal.h machine/types.h orca.h sys/ports.h sys/syslimits.h)
forward_headers(dirent.h sys/dirent.h)
forward_headers(sys/statfs.h sys/mount.h)
forward_headers(bsd/vis.h vis.h)

# Programs often include these and use nothing from them. gno-cc refuses any real use.
foreach(name ace adb appleshare appletalk control desk dialog event finder font gsbug gsos
             hyperxcmd intmath lineedit list loader locator memory menu midi midisynth misctool
             notesyn noteseq print prodos qdaux quickdraw resources sane scheduler scrap shell
             sound stdfile textedit texttool video window)
  forward_headers(types.h toolbox/${name}.h)
endforeach()

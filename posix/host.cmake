# Chooses the back end, and the source of the process list.
include(CheckCSourceCompiles)
include(CheckCXXSymbolExists)

# The compiler is asked, since a cross compiler may be all that knows the target.
function(gno_check_target condition result)
  set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
  set(CMAKE_REQUIRED_QUIET ON)
  check_c_source_compiles("#if !(${condition})\n#error\n#endif\nint main(void) { return 0; }" ${result})
endfunction()

gno_check_target("__linux__" GNO_FOR_LINUX)
gno_check_target("__linux__ && __LP64__ && (__x86_64__ || __aarch64__)" GNO_LINUX_HAS_TRAP)
gno_check_target("__APPLE__ || __FreeBSD__" GNO_FOR_BSD)

set(default_host portable)
set(default_list none)
if(GNO_FOR_LINUX)
  set(default_host linux)
  set(default_list proc)
elseif(GNO_FOR_BSD)
  set(default_list sysctl)
endif()

set(GNO_HOST ${default_host} CACHE STRING "The back end: linux or portable")
set_property(CACHE GNO_HOST PROPERTY STRINGS linux portable)
set(GNO_PROCESS_LIST ${default_list} CACHE STRING "How processes are listed: proc, sysctl or none")
set_property(CACHE GNO_PROCESS_LIST PROPERTY STRINGS proc sysctl none)

if(NOT GNO_HOST MATCHES "^(linux|portable)$")
  message(FATAL_ERROR "GNO_HOST is '${GNO_HOST}': it must be linux or portable")
elseif(GNO_HOST STREQUAL "linux" AND NOT default_host STREQUAL "linux")
  message(FATAL_ERROR "GNO_HOST is linux, but the compiler builds for another system")
elseif(GNO_HOST STREQUAL "linux" AND NOT GNO_LINUX_HAS_TRAP)
  message(STATUS "There is no system-call trap for this processor: using the portable back end")
  set(GNO_HOST portable)
endif()
if(NOT GNO_PROCESS_LIST MATCHES "^(${default_list}|none)$")
  message(FATAL_ERROR "GNO_PROCESS_LIST is '${GNO_PROCESS_LIST}': "
                      "here it must be ${default_list} or none")
endif()

if(GNO_HOST STREQUAL "portable")
  check_cxx_symbol_exists(_Fork unistd.h GNO_HAS_BARE_FORK)
endif()

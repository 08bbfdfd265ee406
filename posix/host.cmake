# Chooses the back end, and the source of the process list.
include(CheckCXXSourceCompiles)
include(CheckCXXSymbolExists)

set(default_host portable)
set(default_list none)
set(GNO_LINUX_HAS_TRAP OFF)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  set(default_host linux)
  set(default_list proc)
  unset(GNO_LINUX_HAS_TRAP)
  check_cxx_source_compiles([[
    #if !defined(__LP64__) || !(defined(__x86_64__) || defined(__aarch64__))
    #error
    #endif
    int main() {}]] GNO_LINUX_HAS_TRAP)
elseif(CMAKE_SYSTEM_NAME MATCHES "^(Darwin|FreeBSD)$")
  set(default_list sysctl)
endif()

set(GNO_HOST ${default_host} CACHE STRING "The back end: linux or portable")
set_property(CACHE GNO_HOST PROPERTY STRINGS linux portable)
set(GNO_PROCESS_LIST ${default_list} CACHE STRING "How processes are listed: proc, sysctl or none")
set_property(CACHE GNO_PROCESS_LIST PROPERTY STRINGS proc sysctl none)

if(NOT GNO_HOST MATCHES "^(linux|portable)$")
  message(FATAL_ERROR "GNO_HOST is '${GNO_HOST}': it must be linux or portable")
elseif(GNO_HOST STREQUAL "linux" AND NOT default_host STREQUAL "linux")
  message(FATAL_ERROR "GNO_HOST is linux, but this build is for ${CMAKE_SYSTEM_NAME}")
elseif(GNO_HOST STREQUAL "linux" AND NOT GNO_LINUX_HAS_TRAP)
  message(STATUS "There is no system-call trap for this processor: using the portable back end")
  set(GNO_HOST portable)
endif()
if(NOT GNO_PROCESS_LIST MATCHES "^(${default_list}|none)$")
  message(FATAL_ERROR "GNO_PROCESS_LIST is '${GNO_PROCESS_LIST}': "
                      "for ${CMAKE_SYSTEM_NAME} it must be ${default_list} or none")
endif()

if(GNO_HOST STREQUAL "portable")
  check_cxx_symbol_exists(_Fork unistd.h GNO_HAS_BARE_FORK)
endif()

# Programs and libraries can share a precompiled header only where their flags are the same.
set(CMAKE_POSITION_INDEPENDENT_CODE OFF)

# So that the linker can drop what is unused: each page makes a fork slower.
add_compile_options(-ffunction-sections -fdata-sections)

add_subdirectory(syntax)
add_subdirectory(expansion)
add_subdirectory(editing)
add_subdirectory(jobs)

add_executable(gnosh
  builtins/alias.cpp
  builtins/builtins.cpp
  builtins/directory.cpp
  builtins/disown.cpp
  builtins/dot.cpp
  builtins/echo.cpp
  builtins/exec.cpp
  builtins/fg_bg.cpp
  builtins/flow.cpp
  builtins/getopts.cpp
  builtins/help.cpp
  builtins/history.cpp
  builtins/invocation.cpp
  builtins/jobs.cpp
  builtins/kill.cpp
  builtins/lookup.cpp
  builtins/pgrps.cpp
  builtins/printf.cpp
  builtins/read.cpp
  builtins/resources.cpp
  builtins/set.cpp
  builtins/suspend.cpp
  builtins/test.cpp
  builtins/test_files.cpp
  builtins/trap.cpp
  builtins/umask.cpp
  builtins/variables.cpp
  builtins/wait.cpp
  command_line.cpp
  execution/capture.cpp
  execution/command_paths.cpp
  execution/command_search.cpp
  execution/compound_commands.cpp
  execution/expansion_host.cpp
  execution/functions.cpp
  execution/lists.cpp
  execution/pipelines.cpp
  execution/redirections.cpp
  execution/scripts.cpp
  execution/simple_commands.cpp
  execution/subshell.cpp
  execution/substitution.cpp
  execution/traps.cpp
  main.cpp
  options.cpp
  prompt_hooks.cpp
  prompt_loop.cpp
  shell.cpp
  startup_files.cpp
)
target_compile_definitions(gnosh PRIVATE GNO_VERSION="${PROJECT_VERSION}")
target_link_libraries(gnosh PRIVATE
  gnosh_editing gnosh_expansion gnosh_jobs gnosh_syntax absl::str_format absl::strings)
if(NOT GNO_HOST STREQUAL "portable")
  # A stage runs beside the shell in its memory, where it must not enter the dynamic linker.
  target_link_options(gnosh PRIVATE LINKER:-z,now LINKER:--as-needed)
  if(NOT GNO_SANITIZE)
    # Loading the shared C++ library would take longer than all the rest of start-up.
    target_link_options(gnosh PRIVATE -static-libstdc++ -static-libgcc LINKER:--gc-sections)
  endif()
endif()
install(TARGETS gnosh)

target_precompile_headers(gnosh_syntax PRIVATE
  <absl/status/statusor.h> <absl/strings/str_cat.h>
  <absl/strings/str_format.h> <algorithm> <deque> <functional> <map> <set> <span>
  <unordered_map> <variant>)
foreach(target gnosh gnosh_editing gnosh_expansion gnosh_jobs)
  target_precompile_headers(${target} REUSE_FROM gnosh_syntax)
endforeach()

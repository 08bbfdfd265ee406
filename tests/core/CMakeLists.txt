set(examples ${PROJECT_SOURCE_DIR}/docs/examples)
foreach(source caller.c ${examples}/new_terminal.c ${examples}/pipeline.c
               ${examples}/stop_and_resume.c)
  cmake_path(GET source STEM program)
  add_executable(${program} ${source})
  target_link_libraries(${program} PRIVATE gno)
endforeach()

# These use the shared library through its public header, as a user would.
gno_add_test(core_test
  SOURCES
    concurrency_test.cpp
    confinement_test.cpp
    descriptor_test.cpp
    endurance_test.cpp
    examples_test.cpp
    fault_test.cpp
    guest_test.cpp
    host_limits_test.cpp
    keeper_test.cpp
    model_test.cpp
    naming_test.cpp
    other_hosts_test.cpp
    other_terminal_test.cpp
    pgrp_table_test.cpp
    session.cpp
    settings_test.cpp
    settpgrp_test.cpp
    tcnewpgrp_test.cpp
    tctpgrp_test.cpp
    uses_test.cpp
  LIBRARIES gno
  NEEDS caller new_terminal pipeline stop_and_resume)
if(NOT GNO_SANITIZE)
  target_sources(core_test PRIVATE valgrind_test.cpp)
endif()

# All of it again under the leader naming, and the uses and the faults in the other dialect too.
gno_repeat_tests(core_test leader manual
                 "-Dialect.*:Naming.*:Settings.*:Trace.*:Setdebug.*:LeaderNaming.*")
gno_repeat_tests(core_test stable kernel "As/Use.*:Faults.*")
gno_repeat_tests(core_test leader kernel "As/Use.*:Faults.*")

gno_add_test(core_parts_test SOURCES group_table_test.cpp process_record_test.cpp
             LIBRARIES gno_core)

foreach(standard c89 c99 c11 c17 c++98 c++11 c++14 c++17 c++20)
  string(REGEX MATCH "[c+]+" language ${standard})
  add_test(NAME Header.${standard}
    COMMAND ${CMAKE_C_COMPILER} -x ${language} -std=${standard} -pedantic -Wall -Wextra -Werror
            -fsyntax-only -I${PROJECT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR}/header_user.c)
endforeach()

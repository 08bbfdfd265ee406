# gno_add_fuzzer(NAME LIBRARY...) builds NAME.cpp. Without libFuzzer it is only compiled.
function(gno_add_fuzzer name)
  if(GNO_BUILD_FUZZERS)
    add_executable(${name} ${name}.cpp)
    target_link_options(${name} PRIVATE -fsanitize=fuzzer)
  else()
    add_library(${name} OBJECT ${name}.cpp)
  endif()
  target_link_libraries(${name} PRIVATE ${ARGN})
endfunction()

gno_add_fuzzer(shell_fuzzer gnosh_expansion)
gno_add_fuzzer(scenario_fuzzer gno_compare)
gno_add_fuzzer(protocol_fuzzer gno_compare)

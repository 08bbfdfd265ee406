# Static, so that nothing but tracing could hold its calls. That rules out sanitizers.
add_executable(toy_shell toy_shell/jobs.cpp toy_shell/launch.cpp toy_shell/main.cpp)
target_compile_options(toy_shell PRIVATE ${GNO_TEST_OPTIONS})
if(NOT GNO_SANITIZE)
  target_link_options(toy_shell PRIVATE -static)
endif()

gno_add_test(shell_check_test
  SOURCES command_test.cpp faults_test.cpp support.cpp
  LIBRARIES nlohmann_json::nlohmann_json
  NEEDS gno-compare gnosh toy_shell
)

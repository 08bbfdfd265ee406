gno_add_test(shell_constructs_test
  SOURCES job_control_test.cpp prompt_test.cpp signal_rules_test.cpp
  LIBRARIES shell_fixture
)

gno_add_test(compare_tool_test
  SOURCES
    gnosh_test.cpp
    protocol_test.cpp
    races_test.cpp
    report_test.cpp
    tool_test.cpp
  LIBRARIES compare_test_support nlohmann_json::nlohmann_json
  NEEDS gno-compare gnosh
)

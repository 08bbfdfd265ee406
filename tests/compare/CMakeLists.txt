gno_add_test(compare_test
  SOURCES
    agreement_test.cpp
    gnosh_test.cpp
    kernels_test.cpp
    races_test.cpp
    scenario_test.cpp
    support.cpp
    tool_test.cpp
  LIBRARIES gno_compare nlohmann_json::nlohmann_json
  NEEDS gno-compare gnosh
)

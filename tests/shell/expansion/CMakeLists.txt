gno_add_test(shell_expansion_test
  SOURCES expander_test.cpp variables_test.cpp
  LIBRARIES gnosh_expansion
)

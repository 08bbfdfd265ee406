gno_add_test(shell_syntax_test
  SOURCES errors_test.cpp outline.cpp parser_test.cpp sources_test.cpp
  LIBRARIES gnosh_syntax
)

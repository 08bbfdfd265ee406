gno_add_test(shell_language_test
  SOURCES generator.cpp language_test.cpp limits_test.cpp proofs_test.cpp
  LIBRARIES absl::strings
  NEEDS gnosh
)

gno_add_test(shell_language_test SOURCES language_test.cpp LIBRARIES absl::strings NEEDS gnosh)

gno_add_test(docs_test SOURCES docs_test.cpp LIBRARIES shell_fixture NEEDS gno)
target_compile_definitions(docs_test PRIVATE GNO_LIB_DIR="${PROJECT_BINARY_DIR}/lib")

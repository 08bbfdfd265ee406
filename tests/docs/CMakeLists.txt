gno_add_test(docs_test SOURCES commands_test.cpp dev_test.cpp docs_test.cpp LIBRARIES shell_fixture
             NEEDS gno gno-cc gno-compare)
target_compile_definitions(docs_test PRIVATE GNO_LIB_DIR="${PROJECT_BINARY_DIR}/lib")

gno_add_test(posix_test SOURCES basics_test.cpp portability_test.cpp process_list_test.cpp
             NEEDS gno)

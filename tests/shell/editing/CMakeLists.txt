add_executable(editing_driver driver.cpp)
target_link_libraries(editing_driver PRIVATE gnosh_editing)

gno_add_test(editing_test
  SOURCES completion_test.cpp history_test.cpp keys_test.cpp reader_test.cpp typeahead_test.cpp
  LIBRARIES gnosh_editing
  NEEDS editing_driver
)

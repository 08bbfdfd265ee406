add_library(gnosh_editing STATIC
  completion.cpp
  console.cpp
  editing_reader.cpp
  editor.cpp
  history.cpp
  history_file.cpp
  history_format.cpp
  history_search.cpp
  input.cpp
  libedit.cpp
  line_reader.cpp
  partial_word.cpp
  plain_reader.cpp
  prompt.cpp
  wide_text.cpp
)

# libedit brings three more shared libraries, and every mapping makes start-up and each fork slower.
# So their archives are linked where the host has them all.
set(editing_libraries)
foreach(name IN ITEMS edit tinfo bsd md)
  find_library(GNO_ARCHIVE_${name} lib${name}.a HINTS ${libedit_LIBRARY_DIRS})
  list(APPEND editing_libraries ${GNO_ARCHIVE_${name}})
endforeach()
if(GNO_HOST STREQUAL "portable" OR GNO_SANITIZE OR editing_libraries MATCHES NOTFOUND)
  set(editing_libraries PkgConfig::libedit)
endif()
target_include_directories(gnosh_editing SYSTEM PRIVATE ${libedit_INCLUDE_DIRS})
target_link_libraries(gnosh_editing PUBLIC gno_posix PRIVATE ${editing_libraries})

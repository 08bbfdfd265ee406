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
target_link_libraries(gnosh_editing PUBLIC gno_posix PRIVATE PkgConfig::libedit)

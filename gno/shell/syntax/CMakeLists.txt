add_library(gnosh_syntax STATIC
  compound_commands.cpp
  cursor.cpp
  escapes.cpp
  expansion_reader.cpp
  grammar.cpp
  here_documents.cpp
  lexer.cpp
  parser.cpp
  quote_tracker.cpp
  refusals.cpp
  script_source.cpp
  simple_commands.cpp
  skimmer.cpp
  sources.cpp
  word_reader.cpp
  words.cpp
)
target_link_libraries(gnosh_syntax
  PUBLIC absl::status absl::statusor
  PRIVATE gno_posix absl::str_format absl::strings
)

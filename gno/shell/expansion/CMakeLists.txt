add_library(gnosh_expansion STATIC
  arithmetic.cpp
  characters.cpp
  expander.cpp
  field_builder.cpp
  glob.cpp
  parameters.cpp
  pattern.cpp
  tilde.cpp
  variables.cpp
)
target_link_libraries(gnosh_expansion
  PUBLIC gnosh_syntax
  PRIVATE absl::str_format absl::strings
)

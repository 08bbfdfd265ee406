add_library(gnosh_expansion STATIC
  expander.cpp
  field_builder.cpp
  glob.cpp
  tilde.cpp
  variables.cpp
)
target_link_libraries(gnosh_expansion PUBLIC gnosh_syntax PRIVATE absl::strings)

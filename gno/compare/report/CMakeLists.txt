target_sources(gno_compare PRIVATE
  columns.cpp
  html.cpp
  json.cpp
  text.cpp
  text_table.cpp
  timeline.cpp
)

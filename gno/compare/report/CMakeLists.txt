target_sources(gno_compare PRIVATE
  columns.cpp
  html.cpp
  json.cpp
  lanes.cpp
  picture.cpp
  sessions.cpp
  summary.cpp
  svg.cpp
  text.cpp
  text_table.cpp
  timeline.cpp
)

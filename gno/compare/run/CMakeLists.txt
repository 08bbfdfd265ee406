target_sources(gno_compare PRIVATE
  expectations.cpp
  group_namer.cpp
  trace.cpp
)

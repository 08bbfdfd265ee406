target_sources(gno_compare PRIVATE
  properties.cpp
  protocols.cpp
  search.cpp
  world.cpp
)

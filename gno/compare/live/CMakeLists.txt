target_sources(gno_compare PRIVATE
  live_system.cpp
  live_terminal.cpp
  puppet.cpp
  troupe.cpp
)

target_sources(gno_compare PRIVATE
  last_words.cpp
  live_system.cpp
  live_terminal.cpp
  puppet.cpp
  troupe.cpp
  undertaker.cpp
)

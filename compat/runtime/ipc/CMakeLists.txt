# Semaphores, mailboxes and ports.
target_sources(gno_cc_runtime PRIVATE
  messages.cpp
  ports.cpp
  semaphores.cpp
  sleeper.cpp
)

# `gno-compare shell`: checks of any interactive shell.
add_library(gno_shell_check STATIC
  checks/background.cpp
  checks/exit_and_hangup.cpp
  checks/launch.cpp
  checks/modes.cpp
  checks/nesting.cpp
  checks/notices.cpp
  checks/pipelines.cpp
  checks/races.cpp
  checks/start_up.cpp
  checks/statuses.cpp
  checks/stop_and_resume.cpp
  checks/wrappers.cpp
  claims.cpp
  command.cpp
  examination.cpp
  features.cpp
  forcing.cpp
  gentle_order.cpp
  home.cpp
  json_report.cpp
  login.cpp
  options.cpp
  probe.cpp
  rig.cpp
  rig_events.cpp
  screen.cpp
  stillness.cpp
  text_report.cpp
  timeline.cpp
  trial.cpp
  workers.cpp
)
target_link_libraries(gno_shell_check PUBLIC gno_compare PRIVATE nlohmann_json::nlohmann_json)
target_precompile_headers(gno_shell_check REUSE_FROM gno_compare_scenario)
target_link_libraries(gno-compare PRIVATE gno_shell_check)

add_library(gnosh_jobs STATIC
  bernstein_model.cpp
  job.cpp
  job_control.cpp
  job_report.cpp
  job_spec.cpp
  job_table.cpp
  launch.cpp
  launch_gate.cpp
  lookout.cpp
  posix_model.cpp
  program.cpp
  shell_terminal.cpp
  signals.cpp
  stage.cpp
  stage_starter.cpp
  supervisor.cpp
  traced_calls.cpp
)
target_link_libraries(gnosh_jobs PUBLIC
  gno_core absl::status absl::statusor absl::str_format absl::strings)

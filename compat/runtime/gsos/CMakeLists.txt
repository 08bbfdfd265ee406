# GS/OS and ProDOS 16, on the host's files.
target_sources(gno_cc_runtime PRIVATE
  copy_file.cpp
  dates.cpp
  device_calls.cpp
  devices.cpp
  directory.cpp
  dispatch.cpp
  errors.cpp
  file_info.cpp
  named_files.cpp
  open_files.cpp
  path.cpp
  path_calls.cpp
  prodos16.cpp
  references.cpp
  resource_fork.cpp
  strings.cpp
  system_calls.cpp
  transfer.cpp
)

#include "posix/activity.h"

#include "posix/process_list.h"
#include "posix/processor_time.h"

namespace gno::posix {

Activity ActivityOf(Pid process) {
  Activity activity{.processor_time = ProcessorTimeOf(process)};
  const ProcessInfo::State state = InspectProcess(process).value_or({}).state;
  if (state == ProcessInfo::State::kRunning) activity.state = Activity::State::kBusy;
  if (state == ProcessInfo::State::kSleeping) activity.state = Activity::State::kDozing;
  return activity;
}

}  // namespace gno::posix

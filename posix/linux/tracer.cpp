// ptrace, with a seccomp filter to pick the calls. Only PTRACE_SEIZE lets a traced process stop and
// continue by signals as any other does.
#include "posix/tracer.h"

#include <sys/ptrace.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <unistd.h>

#include <map>
#include <set>

#include "posix/fd.h"
#include "posix/linux/traced_calls.h"
#include "posix/process.h"
#include "posix/process_list/proc_file.h"
#include "posix/signals.h"

namespace gno::posix {
namespace {

using Kind = TraceEvent::Kind;

constexpr long kOptions = PTRACE_O_TRACESYSGOOD | PTRACE_O_TRACEFORK | PTRACE_O_TRACEVFORK |
                          PTRACE_O_TRACECLONE | PTRACE_O_TRACEEXEC | PTRACE_O_TRACESECCOMP |
                          PTRACE_O_EXITKILL;
constexpr int kEndOfCall = SIGTRAP | 0x80;

Pid FieldOf(std::string_view status, std::string_view label) {
  const size_t start = status.find(label);
  if (start == std::string_view::npos) return {};
  status.remove_prefix(start + label.size());
  return Pid(static_cast<int>(ParseNumber(status.substr(0, status.find('\n'))).value_or(0)));
}

// Empty where the thread has ended, and has been handed on to its parent.
std::optional<Pid> ProcessOf(Pid thread) {
  char buffer[512];
  const std::string_view status = ReadProcFile(thread, "status", buffer).value_or({});
  if (FieldOf(status, "\nTracerPid:\t") == Pid()) return std::nullopt;
  return FieldOf(status, "\nTgid:\t");
}

Pid OtherThreadOfEvent(Pid thread) {
  unsigned long id = 0;
  ptrace(PTRACE_GETEVENTMSG, thread.value(), nullptr, &id);
  return Pid(static_cast<int>(id));
}

class Ptracer : public Tracer {
 public:
  Ptracer(Pid first, UniqueFd wakeup) : wakeup_(std::move(wakeup)) {
    threads_[first] = {.process = first, .has_run = true};
  }

  Fd wakeup() const override { return wakeup_.get(); }
  long steps() const override { return steps_; }
  void Release(Pid thread) override { Resume(thread, 0); }

  std::optional<TraceEvent> Next() override {
    char signal[sizeof(signalfd_siginfo)];
    Read(wakeup(), signal).IgnoreError();  // EAGAIN: it was drained already.
    int status = 0;
    for (pid_t id = 0; (id = waitpid(-1, &status, __WALL | WNOHANG)) > 0;) {
      ++steps_;
      auto event = WIFSTOPPED(status) ? OnStop(Pid(id), status) : OnEnd(Pid(id), status);
      if (event) return event;
    }
    return std::nullopt;
  }

  std::vector<Pid> Processes() const override {
    std::vector<Pid> processes;
    for (const auto& [id, thread] : threads_) {
      if (id == thread.process) processes.push_back(id);
    }
    return processes;
  }

  bool IsStopped(Pid process) const override { return stopped_.contains(process); }

 private:
  struct Thread {
    Pid process;
    bool has_run = false;
    std::optional<TracedCall> call = {};
    uint64_t result_address = 0;
  };

  // A new thread's first stop and its parent's news of it come in either order.
  Thread* Meet(Pid id) {
    if (const auto known = threads_.find(id); known != threads_.end()) return &known->second;
    const std::optional<Pid> process = ProcessOf(id);
    return process ? &(threads_[id] = {*process}) : nullptr;
  }

  // ESRCH means that the thread was killed, which the next wait tells.
  void Resume(Pid id, int signal) {
    const auto thread = threads_.find(id);
    const bool is_in_call = thread != threads_.end() && thread->second.call;
    ptrace(is_in_call ? PTRACE_SYSCALL : PTRACE_CONT, id.value(), nullptr, long{signal});
  }

  std::optional<TraceEvent> OnEnd(Pid id, int status) {
    const auto thread = threads_.extract(id);
    if (thread.empty() || thread.mapped().process != id) return std::nullopt;
    stopped_.erase(id);
    if (WIFEXITED(status)) return TraceEvent{Kind::kExited, id, id, WEXITSTATUS(status)};
    return TraceEvent{Kind::kKilled, id, id, WTERMSIG(status)};
  }

  std::optional<TraceEvent> OnStop(Pid id, int status) {
    Thread* const thread = Meet(id);
    if (thread == nullptr) return std::nullopt;
    const int signal = WSTOPSIG(status);
    switch (status >> 16) {
      case 0:
        if (signal == kEndOfCall) return OnReturn(id, *thread);
        Resume(id, signal);
        return TraceEvent{Kind::kSignalled, thread->process, id, signal};
      case PTRACE_EVENT_STOP:
        return OnChangeOfState(id, *thread, signal);
      case PTRACE_EVENT_SECCOMP:
        thread->call = ReadCall(id, thread->result_address);
        if (thread->call) return TraceEvent{Kind::kCalling, thread->process, id, 0, *thread->call};
        break;
      case PTRACE_EVENT_EXEC:
        // Whichever thread made the call, it now has the process's id.
        if (auto caller = threads_.extract(OtherThreadOfEvent(id))) threads_[id] = caller.mapped();
        break;
      default:
        Meet(OtherThreadOfEvent(id));
    }
    Resume(id, 0);
    return std::nullopt;
  }

  std::optional<TraceEvent> OnReturn(Pid id, Thread& thread) {
    const std::optional<TracedCall> call = std::exchange(thread.call, std::nullopt);
    if (call) {
      return TraceEvent{Kind::kReturned, thread.process, id, ReadResult(id, thread.result_address),
                        *call};
    }
    Resume(id, 0);
    return std::nullopt;
  }

  std::optional<TraceEvent> OnChangeOfState(Pid id, Thread& thread, int signal) {
    const bool is_new_process = !std::exchange(thread.has_run, true) && id == thread.process;
    if (signal != SIGTRAP) {
      ptrace(PTRACE_LISTEN, id.value(), nullptr, nullptr);
      if (!stopped_.insert(thread.process).second) return std::nullopt;
      return TraceEvent{Kind::kStopped, thread.process, id, signal};
    }
    if (is_new_process) return TraceEvent{Kind::kBorn, id, id};
    if (stopped_.erase(thread.process) > 0) return TraceEvent{Kind::kContinued, thread.process, id};
    Resume(id, 0);
    return std::nullopt;
  }

  UniqueFd wakeup_;
  std::map<Pid, Thread> threads_;
  std::set<Pid> stopped_;
  long steps_ = 0;
};

Status Seize(Pid process) {
  if (ptrace(PTRACE_SEIZE, process.value(), nullptr, kOptions) != 0) return Error{errno};
  return {};
}

// Says whether the child's call stopped for the tracer, and could be read.
Status AwaitTrialCall(Pid child) {
  const Result<ChildEvent> event = Wait(child, WEXITED | WSTOPPED | WNOWAIT);
  if (!event.ok()) return event;
  uint64_t unused = 0;
  return ReadCall(child, unused) ? Status() : Error{ENOSYS};
}

}  // namespace

Status CheckTracing() {
  Result<PipeEnds> go = Pipe();
  if (!go.ok()) return go;
  const Result<Pid> child = Fork();
  if (!child.ok()) return child;
  if (*child == Pid()) {
    go->write.Reset();
    char unused[1];
    Read(go->read.get(), unused).IgnoreError();  // The end of the input is the word to go.
    Exit(SubmitToTracing().ok() && Setpgid(Pid(), Getpgrp()).ok() ? 0 : 1);
  }
  Status outcome = Seize(*child);
  go->write.Reset();
  if (outcome.ok()) outcome = AwaitTrialCall(*child);
  Kill(*child, SIGKILL).IgnoreError();  // It may have ended, but has not been reaped.
  Wait(*child, WEXITED).IgnoreError();
  return outcome;
}

Result<std::unique_ptr<Tracer>> Trace(Pid descendant) {
  BlockSignals({SIGCHLD});
  sigset_t child_signal;
  sigemptyset(&child_signal);
  sigaddset(&child_signal, SIGCHLD);
  UniqueFd wakeup(Fd(signalfd(-1, &child_signal, SFD_NONBLOCK | SFD_CLOEXEC)));
  if (!wakeup.valid()) return Error{errno};
  if (const Status seized = Seize(descendant); !seized.ok()) return seized.error();
  return std::unique_ptr<Tracer>(std::make_unique<Ptracer>(descendant, std::move(wakeup)));
}

}  // namespace gno::posix

// What happened in one check, in order: keys, output, calls and signals.
#pragma once

#include <deque>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "posix/tracer.h"

namespace gno::compare::shell_check {

struct Moment {
  std::string who;
  std::string what;
};

class Timeline {
 public:
  // A name holds for all that the process did, even before it was known.
  void Name(posix::Pid process, std::string name) { names_[process] = std::move(name); }
  // A group goes by the name of its leader.
  std::string NameOf(int id) const;

  void Note(std::string who, std::string what);
  void Note(posix::Pid who, std::string what);
  void Print(std::string_view output);
  // A call is recorded as it is let go, and a wait as it returns. Says whether this is news, and
  // not the mere polling of a shell that has nothing to do.
  bool Record(const posix::TraceEvent& event);

  // Shortens a start-up that has run many commands to what the shell did for itself.
  void KeepOnlyPlacingOf(posix::Pid shell);

  bool HasRun(std::string_view program) const;
  // `directory` is left out of every path.
  std::vector<Moment> Render(const std::string& directory) const;

 private:
  struct Entry {
    posix::Pid process = {};
    Moment text = {};
    std::optional<posix::TraceEvent> event = {};
  };

  void Add(Entry entry);
  std::string Describe(const posix::TracedCall& call) const;
  std::string Describe(const posix::TraceEvent& event) const;

  std::deque<Entry> entries_;
  bool has_lost_entries_ = false;
  std::map<posix::Pid, std::string> names_;
};

}  // namespace gno::compare::shell_check

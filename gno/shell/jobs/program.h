// A program to run, worked out in full beforehand, and the code that becomes it.
//
// Become runs between fork and exec in a child that shares the shell's memory, so it uses
// neither the heap nor errno.
#pragma once

#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "gno/shell/string_array.h"
#include "posix/fixed_text.h"
#include "posix/ids.h"
#include "posix/result.h"

namespace gno::shell {

inline constexpr int kStatusError = 2;
inline constexpr int kStatusCannotRun = 126;
inline constexpr int kStatusNotFound = 127;
inline constexpr int kStatusSignalBase = 128;

struct FdChange {
  enum class Kind { kOpen, kDuplicate, kClose };

  Kind kind;
  posix::Fd target;
  posix::Fd source = {};  // For kDuplicate.
  std::string path = {};  // For kOpen, as are the flags.
  int flags = 0;

  // EINTR where a signal handler interrupts a slow open, as of a FIFO.
  posix::Status Apply() const;
  posix::FixedText<512> DescribeFailure(posix::Error error) const;
};

// Owns or shares everything, since the shell may move on before the child has read it.
class Program {
 public:
  Program() = default;
  // `arguments` is not empty.
  Program(std::span<const std::string> arguments, std::shared_ptr<const StringArray> environment);

  // Returns only on failure, having said why on stderr, with the status to exit with.
  int Become();

  std::string likely_path;  // Where the shell last found it, if anywhere. It is tried first.
  std::string search_path;
  std::vector<FdChange> redirections;
  std::string error_prefix;

 private:
  posix::Error Execute(const char* path);
  posix::Error SearchAndExecute(std::string_view name);

  StringArray argv_;
  std::shared_ptr<const StringArray> environment_;
  const char* script_shell_ = nullptr;  // For a script that has no #! line.
};

}  // namespace gno::shell

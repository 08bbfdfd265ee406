// A program to run, worked out in full beforehand, and the code that becomes it.
//
// Become runs between fork and exec in a child that shares the shell's memory, so it uses
// neither the heap nor errno.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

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

// Strings and the null-ended array of them that execve takes.
class StringArray {
 public:
  StringArray() = default;
  explicit StringArray(const std::vector<std::string_view>& strings);
  StringArray(StringArray&&) = default;
  StringArray& operator=(StringArray&&) = default;

  const char** data() { return pointers_.data(); }

 private:
  std::vector<char> bytes_;
  std::vector<const char*> pointers_;
};

// Owns copies of everything, since the shell may move on before the child has read them.
class Program {
 public:
  Program() = default;
  // `arguments` is not empty.
  Program(std::span<const std::string> arguments, const char* const* environment);

  // Returns only on failure, having said why on stderr, with the status to exit with.
  int Become();

  std::string search_path;
  std::vector<FdChange> redirections;
  std::string error_prefix;

 private:
  posix::Error Execute(const char* path);
  posix::Error SearchAndExecute(std::string_view name);

  // The shell itself, to run a script that has no #! line, and then the arguments.
  StringArray argv_;
  StringArray environment_;
};

}  // namespace gno::shell

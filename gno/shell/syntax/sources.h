// Line sources for scripts. All three accept LF, CRLF and CR line ends and a UTF-8 byte-order mark,
// and refuse UTF-16 and UTF-32 by name with kInvalidArgument.
#pragma once

#include <functional>
#include <memory>
#include <string>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "gno/shell/syntax/line_source.h"
#include "posix/ids.h"

namespace gno::shell {

// Called before each read that could block. It may wait and see to signals, and an error from it
// abandons the line.
using AwaitInput = std::function<absl::Status(posix::Fd)>;

// For -c.
std::unique_ptr<LineSource> StringSource(std::string text);

// For a script and for ".". The descriptor is close-on-exec, and above 9, where no redirection
// reaches. Errors read "cannot open PATH: <cause>": kNotFound if there is no such file, and
// kFailedPrecondition otherwise.
absl::StatusOr<std::unique_ptr<LineSource>> FileSource(const std::string& path,
                                                       AwaitInput await_input = {});

// Leaves descriptor 0 just after the line returned, so that the commands on that line can read what
// follows it.
std::unique_ptr<LineSource> StandardInputSource(AwaitInput await_input = {});

}  // namespace gno::shell

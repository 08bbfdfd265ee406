// Resource forks, each kept whole in an extended attribute of its file.
#pragma once

#include <cstddef>
#include <optional>

#include "compat/runtime/gsos/errors.h"

namespace gno::compat {

// Nothing for a file that has no such fork.
std::optional<size_t> ResourceForkSize(const char* path);

ToolError AddResourceFork(const char* path);

// Makes `fd` a new descriptor for a copy of the fork, so that it can be used like any other.
ToolError OpenResourceFork(const char* path, int access_mode, int& fd);
// Makes such a copy the file's fork.
ToolError SaveResourceFork(int fd, const char* path);

}  // namespace gno::compat

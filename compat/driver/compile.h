// One file of GNO's C, from source to object: stage, preprocess, translate, compile.
#pragma once

#include <absl/status/status.h>

#include <string>

#include "compat/driver/host.h"
#include "compat/driver/options.h"

namespace gno::compat {

// `scratch` is a directory for this file alone, which need not exist. `output` is an -o option, or
// nothing.
absl::Status CompileGnoC(const std::string& source, const Options& options, const Support& support,
                         const Workshop& workshop, const std::string& scratch, const Words& output);

}  // namespace gno::compat

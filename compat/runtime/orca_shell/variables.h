// Shell variables, which are the environment. Case does not matter in their names.
#pragma once

#include <string_view>

#include "compat/runtime/gsos/errors.h"

namespace gno::compat {

// A variable that is new is not exported.
ToolError SetVariable(std::string_view name, std::string_view value);

// Takes the variables that are not exported out of the environment, for good.
void DropUnexported();

}  // namespace gno::compat

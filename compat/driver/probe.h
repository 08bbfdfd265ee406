// What gno-cc must know of the host's compiler before it can give it a program.
#pragma once

#include <absl/container/flat_hash_set.h>
#include <absl/status/statusor.h>

#include <string>

#include "compat/driver/dialect.h"
#include "compat/driver/host.h"
#include "compat/driver/sources.h"
#include "compat/translate/catalog.h"

namespace gno::compat {

using NameSet = absl::flat_hash_set<std::string>;

struct Probe {
  Compiler compiler;
  NameSet system_headers;  // Of those that the sources may mean, the ones that exist.
  NameSet foreign_macros;  // Of those that the sources test, the ones that only the host defines.
};

// Runs the preprocessor once, with `arguments` and without the program. `gno_macros` lists the
// macros that GNO has too.
absl::StatusOr<Probe> ProbeHost(const Workshop& workshop, const Words& arguments,
                                const std::string& gno_headers, const Catalog& gno_macros,
                                const Sources& sources);

bool IsConditional(const Directive& directive);

}  // namespace gno::compat

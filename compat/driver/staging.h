// The preprocessor is given copies of the program's files: decoded, with each #include resolved,
// and with the host's own macros hidden from #if.
#pragma once

#include <absl/status/statusor.h>

#include <string>

#include "compat/driver/host.h"
#include "compat/driver/probe.h"
#include "compat/driver/sources.h"

namespace gno::compat {

// A file that the host cannot list, such as one with CR line ends, also gets a *listing*: a
// readable copy, from which the compiler quotes lines and the debugger shows them.
struct Staging {
  std::string main_copy;
  Renamings copies_to_originals;
  Renamings copies_to_listings;  // Or to the original, where there is no listing.
  Renamings listings_to_originals;
};

absl::StatusOr<Staging> Stage(const Sources& sources, const Probe& probe, const std::string& copies,
                              const std::string& listings);

// As a path is written between quotes in C.
std::string Escaped(const std::string& path);

}  // namespace gno::compat

// Hosts that cannot be run here, played by the fault injector from their documented differences.
#pragma once

#include <string>

#include "tests/harness/fault_injector.h"

namespace gno::test {

// "macOS", "FreeBSD" or "qemu".
CallRule RuleOfHost(const std::string& host);

inline const std::string kOtherHosts[] = {"macOS", "FreeBSD", "qemu"};

}  // namespace gno::test

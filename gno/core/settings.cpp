#include "gno/core/settings.h"

#include <atomic>
#include <cstdlib>
#include <string_view>

#include "posix/fd.h"
#include "posix/fixed_text.h"
#include "posix/signals.h"

namespace gno::core {
namespace {

constexpr int kUnread = -1;

std::atomic<int> current_dialect = kUnread;
std::atomic<int> current_options = kUnread;

// Empty in a set-id program, whose environment belongs to a less trusted user.
std::string_view Variable(const char* name) {
  const char* const value = secure_getenv(name);
  return value != nullptr ? value : "";
}

int DialectFromEnvironment() {
  const std::string_view name = Variable("GNO_JOBCONTROL");
  if (name == "kernel") return GNO_DIALECT_KERNEL;
  if (name != "manual" && !name.empty()) {
    const posix::ScopedSignalBlock never_stopped({SIGTTOU});
    const posix::FixedText<160> warning(
        "gno: ignoring GNO_JOBCONTROL=", posix::FixedText<64>(name).view(),
        ": it must be manual or kernel\n");
    posix::WriteAll(posix::kStderr, warning.view()).IgnoreError();  // There is nowhere else.
  }
  return GNO_DIALECT_MANUAL;
}

int OptionsFromEnvironment() {
  const std::string_view trace = Variable("GNO_TRACE");
  return trace.empty() || trace == "0" ? 0 : dbgSYSCALL;
}

int Load(std::atomic<int>& setting, int (*from_environment)()) {
  if (int value = setting; value == kUnread) {
    setting.compare_exchange_strong(value, from_environment());
  }
  return setting;
}

}  // namespace

Dialect CurrentDialect() { return Dialect{Load(current_dialect, DialectFromEnvironment)}; }

int DebugOptions() { return Load(current_options, OptionsFromEnvironment); }

Dialect SetDialect(Dialect dialect) {
  CurrentDialect();
  return Dialect{current_dialect.exchange(static_cast<int>(dialect))};
}

int SetDebugOptions(int options) {
  DebugOptions();
  return current_options.exchange(options);
}

}  // namespace gno::core

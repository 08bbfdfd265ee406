#include "gno/core/settings.h"

#include <atomic>
#include <string_view>

#include "posix/fd.h"
#include "posix/fixed_text.h"
#include "posix/process.h"
#include "posix/signals.h"

namespace gno::core {
namespace {

constexpr int kUnread = -1;

std::atomic<int> current_dialect = kUnread;
std::atomic<int> current_naming = kUnread;
std::atomic<int> current_options = kUnread;

std::string_view Variable(const char* name) {
  const char* const value = posix::TrustedVariable(name);
  return value != nullptr ? value : "";
}

// Whether the variable names the other choice, and not the usual one.
bool Chooses(const char* variable, std::string_view other, std::string_view usual) {
  const std::string_view value = Variable(variable);
  if (value != other && value != usual && !value.empty()) {
    const posix::ScopedSignalBlock never_stopped({SIGTTOU});
    const posix::FixedText<160> warning("gno: ignoring ", variable, "=",
                                        posix::FixedText<64>(value).view(), ": it must be ", usual,
                                        " or ", other, "\n");
    posix::WriteAll(posix::kStderr, warning.view()).IgnoreError();  // There is nowhere else.
  }
  return value == other;
}

int DialectFromEnvironment() {
  return Chooses("GNO_JOBCONTROL", "kernel", "manual") ? GNO_DIALECT_KERNEL : GNO_DIALECT_MANUAL;
}

int NamingFromEnvironment() {
  return Chooses("GNO_NAMING", "leader", "stable") ? GNO_NAMING_LEADER : GNO_NAMING_STABLE;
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

Naming CurrentNaming() { return Naming{Load(current_naming, NamingFromEnvironment)}; }

int DebugOptions() { return Load(current_options, OptionsFromEnvironment); }

Dialect SetDialect(Dialect dialect) {
  CurrentDialect();
  return Dialect{current_dialect.exchange(static_cast<int>(dialect))};
}

Naming SetNaming(Naming naming) {
  CurrentNaming();
  return Naming{current_naming.exchange(static_cast<int>(naming))};
}

int SetDebugOptions(int options) {
  DebugOptions();
  return current_options.exchange(options);
}

}  // namespace gno::core

// `ulimit` and `times`.
#include <sys/resource.h>

#include <algorithm>
#include <charconv>

#include "gno/shell/builtins/invocation.h"
#include "gno/shell/failure.h"
#include "gno/shell/format.h"
#include "gno/shell/syntax/stack_guard.h"

namespace gno::shell {
namespace {

struct Limit {
  char letter;
  std::string_view name;
  int resource;
  rlim_t unit;
};

// As dash names them. -u is the usual letter for its -p.
constexpr Limit kLimits[] = {
    {'t', "time(seconds)", RLIMIT_CPU, 1},
    {'f', "file(blocks)", RLIMIT_FSIZE, 512},
    {'d', "data(kbytes)", RLIMIT_DATA, 1024},
    {'s', "stack(kbytes)", RLIMIT_STACK, 1024},
    {'c', "coredump(blocks)", RLIMIT_CORE, 512},
    {'m', "memory(kbytes)", RLIMIT_RSS, 1024},
    {'l', "locked memory(kbytes)", RLIMIT_MEMLOCK, 1024},
    {'p', "process", RLIMIT_NPROC, 1},
    {'n', "nofiles", RLIMIT_NOFILE, 1},
    {'v', "vmemory(kbytes)", RLIMIT_AS, 1024},
};

rlimit Current(const Limit& limit) {
  rlimit current{};
  getrlimit(limit.resource, &current);  // It fails only for an unknown resource.
  return current;
}

std::string Show(const Limit& limit, const Invocation& call) {
  const rlim_t value =
      call.Has('H') && !call.Has('S') ? Current(limit).rlim_max : Current(limit).rlim_cur;
  return (value == RLIM_INFINITY ? "unlimited" : std::to_string(value / limit.unit)) + "\n";
}

std::optional<rlim_t> ParseLimit(const std::string& text, rlim_t unit) {
  if (text == "unlimited") return RLIM_INFINITY;
  rlim_t value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || *end != '\0' || value > RLIM_INFINITY / unit) return std::nullopt;
  return value * unit;
}

std::string ShowTime(const timeval& time) {
  return Formatted("%dm%d.%06ds", time.tv_sec / 60, time.tv_sec % 60, time.tv_usec);
}

}  // namespace

int RunUlimit(Shell& shell, Words words) {
  const std::optional<Invocation> call = ParseFlags(shell, words, "HSatfdscmlpnvu");
  if (!call) return kStatusError;
  if (call->operands.size() > (call->Has('a') ? 0U : 1U)) {
    return UsageError(shell, words, "too many arguments");
  }
  if (call->Has('a')) {
    std::string listing;
    for (const Limit& limit : kLimits) {
      absl::StrAppendFormat(&listing, "%-21s (-%c) %s", limit.name, limit.letter,
                            Show(limit, *call));
    }
    return Print(shell, words, listing);
  }
  const std::size_t chosen = call->flags.find_last_not_of("HS");
  const char letter = chosen == std::string::npos ? 'f' : call->flags[chosen];
  const Limit& limit = *std::ranges::find(kLimits, letter == 'u' ? 'p' : letter, &Limit::letter);
  if (call->operands.empty()) return Print(shell, words, Show(limit, *call));

  const std::optional<rlim_t> value = ParseLimit(call->operands[0], limit.unit);
  if (!value) return UsageError(shell, words, call->operands[0] + ": not a limit");
  rlimit wanted = Current(limit);
  if (call->Has('H') || !call->Has('S')) wanted.rlim_max = *value;
  if (call->Has('S') || !call->Has('H')) wanted.rlim_cur = *value;
  if (setrlimit(limit.resource, &wanted) != 0) {
    return BuiltinError(shell, words, Failure("cannot set the limit", posix::Error{errno}));
  }
  StackGuard::Measure();
  return 0;
}

int RunTimes(Shell& shell, Words words) {
  std::string report;
  for (const auto who : {RUSAGE_SELF, RUSAGE_CHILDREN}) {
    rusage usage{};
    getrusage(who, &usage);
    report += ShowTime(usage.ru_utime) + " " + ShowTime(usage.ru_stime) + "\n";
  }
  return Print(shell, words, report);
}

}  // namespace gno::shell

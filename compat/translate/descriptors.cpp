// On GNO standard input, output and error are 1, 2 and 3, and close(0) closes every file. The names
// STDIN_FILENO and so on are always right. This pass deals with bare numbers.
#include <absl/container/flat_hash_set.h>
#include <absl/strings/str_format.h>

#include <algorithm>

#include "compat/translate/passes.h"

namespace gno::compat {
namespace {

// A digit from 0 to 3 that is a whole argument, where a descriptor is expected.
struct Literal {
  const Call* call;
  size_t argument;
  size_t token;
  int value;
};

size_t DescriptorArguments(std::string_view function) {
  static const absl::flat_hash_set<std::string_view> kFirstIsDescriptor = {
      "close",   "dup",     "fcntl",     "fdopen",    "fstat",     "fsync",    "gtty",  "ioctl",
      "isatty",  "lseek",   "read",      "readv",     "settpgrp",  "stty",     "write", "writev",
      "ttyname", "tctpgrp", "tcnewpgrp", "tcgetattr", "tcsetattr", "login_tty"};
  if (function == "dup2") return 2;
  return kFirstIsDescriptor.contains(function) ? 1 : 0;
}

std::vector<Literal> FindLiterals(const Unit& unit) {
  const Source& source = unit.source;
  std::vector<Literal> literals;
  for (const Call& call : unit.outline.calls) {
    const std::string_view function = source[call.name].spelling;
    const size_t count = std::min(DescriptorArguments(function), call.arguments.size());
    for (size_t argument = 0; argument < count; ++argument) {
      const auto [begin, end] = call.arguments[argument];
      if (end == begin + 1 && source.IsAny(begin, {"0", "1", "2", "3"}) &&
          !unit.Defines(function)) {
        literals.push_back({&call, argument, begin, source[begin].spelling[0] - '0'});
      }
    }
  }
  return literals;
}

bool ClosesAll(const Source& source, const Literal& literal) {
  return literal.value == 0 && source.Is(literal.call->name, "close");
}

// Nobody reads standard output, or writes to a descriptor 3 that was never opened.
bool SuitsOnlyGno(const Source& source, const Literal& literal) {
  const size_t name = literal.call->name;
  if (literal.value == 1) return source.IsAny(name, {"read", "readv"});
  return literal.value == 3 && (source.IsAny(name, {"write", "writev"}) || literal.argument == 1);
}

// GNO has no descriptor 0, and nobody writes to standard input.
bool SuitsOnlyHost(const Source& source, const Literal& literal) {
  if (literal.value == 0) return !ClosesAll(source, literal);
  return literal.value == 1 && source.IsAny(literal.call->name, {"write", "writev"});
}

DescriptorNumbers Infer(Unit& unit, const std::vector<Literal>& literals) {
  const Source& source = unit.source;
  const auto shows_gno =
      std::ranges::find_if(literals, [&](auto& each) { return SuitsOnlyGno(source, each); });
  const bool shows_host =
      std::ranges::any_of(literals, [&](auto& each) { return SuitsOnlyHost(source, each); });
  if (shows_host && shows_gno == literals.end()) return DescriptorNumbers::kHost;
  if (!shows_host && shows_gno != literals.end()) {
    unit.Report(
        Severity::kWarning, source[shows_gno->token].place,
        "descriptors 1, 2 and 3 in this file are read as GNO's standard input, output and error; "
        "confirm with --descriptors=gno");
    return DescriptorNumbers::kGno;
  }
  const auto doubtful =
      std::ranges::find_if(literals, [](const Literal& each) { return each.value != 0; });
  if (doubtful != literals.end()) {
    unit.Report(
        Severity::kWarning, source[doubtful->token].place,
        absl::StrFormat(
            "descriptor %d is left as the host's, but GNO counts from 1; write STDIN_FILENO, "
            "STDOUT_FILENO or STDERR_FILENO, or pass --descriptors=gno or --descriptors=host",
            doubtful->value));
  }
  return DescriptorNumbers::kInfer;
}

// A close(0) that stands with a close(1) is Unix code that was never ported.
bool ClosesOneByOne(const Source& source, const std::vector<Literal>& literals) {
  return std::ranges::any_of(literals, [&](const Literal& each) {
    return each.value == 1 && source.Is(each.call->name, "close");
  });
}

}  // namespace

void RenumberDescriptors(Unit& unit, DescriptorNumbers numbers) {
  Source& source = unit.source;
  const std::vector<Literal> literals = FindLiterals(unit);
  if (numbers == DescriptorNumbers::kInfer) numbers = Infer(unit, literals);
  if (numbers == DescriptorNumbers::kHost) return;
  if (numbers == DescriptorNumbers::kInfer && ClosesOneByOne(source, literals)) return;

  for (const Literal& literal : literals) {
    if (ClosesAll(source, literal)) {
      source.Replace(literal.call->name, "gnocc_close_from");
      if (numbers == DescriptorNumbers::kInfer) {
        unit.Report(
            Severity::kWarning, source[literal.token].place,
            "close(0) closes every file, as on GNO; write close(STDIN_FILENO) to close one");
      }
    } else if (numbers == DescriptorNumbers::kGno && literal.value > 0) {
      source.Replace(literal.token, std::to_string(literal.value - 1));
    }
  }
}

}  // namespace gno::compat

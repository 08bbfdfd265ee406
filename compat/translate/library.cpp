// Uses of GNO's library that no C declaration can express.
#include <array>

#include "compat/translate/passes.h"

namespace gno::compat {
namespace {

struct Form {
  std::string_view name;
  size_t arguments;
  std::string_view function;
};

// These calls changed shape between GNO's releases, or between GNO and Unix. Programs use both
// shapes.
constexpr std::array kOtherForms = {
    Form{"alloca", 1, "__builtin_alloca"},       Form{"longname", 2, "gnocc_old_longname"},
    Form{"touchline", 4, "gnocc_old_touchline"}, Form{"execve", 2, "gnocc_old_execve"},
    Form{"fork", 0, "gnocc_unix_fork"},          Form{"getpgrp", 1, "gnocc_old_getpgrp"},
    Form{"mkdir", 1, "gnocc_old_mkdir"},         Form{"open", 2, "gnocc_short_open"},
    Form{"setenv", 2, "gnocc_old_setenv"},       Form{"setpgrp", 0, "gnocc_unix_setpgrp"},
    Form{"vfork", 0, "gnocc_unix_fork"},
};

}  // namespace

void ChooseCallsByArgumentCount(Unit& unit) {
  for (const Call& call : unit.outline.calls) {
    for (const Form& form : kOtherForms) {
      if (unit.source.Is(call.name, form.name) && call.arguments.size() == form.arguments &&
          !unit.Defines(form.name)) {
        unit.source.Replace(call.name, form.function);
      }
    }
  }
}

// `stdout` and `stderr` are calls, since each forked child has its own; but GNO allowed `static
// FILE *out = stdout;`.
void MakeStreamsConstantInInitializers(Unit& unit) {
  Source& source = unit.source;
  for (const Span initializer : unit.outline.static_initializers) {
    for (size_t index = initializer.begin; index < initializer.end; ++index) {
      if (source.Is(index, "stdin") && !source.Is(index - 1, "&")) {
        source.Replace(index, "(&_IO_2_1_stdin_)");
      } else if (source.IsAny(index, {"gnocc_stdout_place", "gnocc_stderr_place"})) {
        source.Erase({index - 1, source.After(index + 1)});
        source.Replace(index, source.Is(index, "gnocc_stdout_place") ? "&_IO_2_1_stdout_"
                                                                     : "&_IO_2_1_stderr_");
      }
    }
  }
}

// BSD's curses let a program read a window's members. Its maxy and maxx are sizes, while those of
// ncurses are the last row and column.
void ReadWindowsAsBsdDid(Unit& unit) {
  Source& source = unit.source;
  for (size_t index = unit.program_start; index < source.size(); ++index) {
    if (!source.Is(index - 1, "->") || source[index].origin != Origin::kProgram ||
        !source.IsAny(index, {"cury", "curx", "begy", "begx", "maxy", "maxx", "_maxy", "_maxx"})) {
      continue;
    }
    const Span window = PostfixBefore(source, index - 1);
    if (unit.types.Of(window).tag != "_win_st") continue;
    const std::string_view member = source[index].spelling;
    if (!member.starts_with('_')) source.Rename(index, "_");
    if (member.find("max") != member.npos) source.Wrap({window.begin, index + 1}, "(", " + 1)");
  }
}

// The host's fd_set has no tag.
void DropTagOfFdSet(Unit& unit) {
  Source& source = unit.source;
  for (size_t index = 0; index < source.size(); ++index) {
    if (!source.Is(index, "struct") || !source.Is(index + 1, "fd_set")) continue;
    if (source.Is(index + 2, "{")) return;  // The program has its own.
    source.Erase({index, index + 1});
  }
}

}  // namespace gno::compat

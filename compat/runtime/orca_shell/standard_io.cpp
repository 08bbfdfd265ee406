// The shell's calls on standard input and output, and on the console behind them.
#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>

#include "compat/runtime/gsos/path.h"
#include "compat/runtime/gsos/strings.h"
#include "compat/runtime/library/streams.h"
#include "compat/runtime/orca_shell/call.h"
#include "compat/runtime/terminal/console.h"

namespace gno::compat {
namespace {

// The shell numbers its three devices as the host does its standard descriptors.
bool IsStandard(int device) { return device >= STDIN_FILENO && device <= STDERR_FILENO; }

ToolError Direction(DirectionPB& block) {
  constexpr short kConsole = 0;
  constexpr short kFile = 2;
  if (!IsStandard(block.device)) return paramRangeErr;
  block.direct = isatty(block.device) != 0 ? kConsole : kFile;
  return 0;
}

ToolError Redirect(int device, int appends, std::string_view name) {
  if (!IsStandard(device)) return paramRangeErr;
  const Path path(name);
  if (path.error() != 0) return path.error();
  const int writing = O_WRONLY | O_CREAT | (appends != 0 ? O_APPEND : O_TRUNC);
  if (device != STDIN_FILENO) fflush(device == STDOUT_FILENO ? StandardOutput() : StandardError());
  const int fd = open(path.c_str(), (device == STDIN_FILENO ? O_RDONLY : writing) | O_NOCTTY, 0666);
  if (fd < 0 || fd == device) return path.Check(fd);
  const ToolError error = Check(dup2(fd, device));
  close(fd);
  ThisProcess().text_channels[device].is_chosen = false;
  return error;
}

ToolError RedirectOld(const RedirectPB& block) {
  return Redirect(block.device, block.append, PascalText(block.file));
}

ToolError RedirectNewer(const RedirectGSPB& block) {
  return Redirect(block.device, block.append, GsText(block.file));
}

// As on GNO, a program in the background finds no console. Then this is -1.
int OwnConsole(int standard) {
  const int console = ConsoleDescriptor(standard);
  return console >= 0 && tcgetpgrp(console) == getpgrp() ? console : -1;
}

ToolError ConsoleOut(const Write_ConsolePB& block) {
  static constinit thread_local char last_written = '\0';
  const int console = OwnConsole(STDERR_FILENO);
  const char byte = static_cast<char>(block.ch);
  return console < 0 || WriteLines(console, {&byte, 1}, last_written) ? 0 : FromErrno(errno);
}

// A terminal does not tell which modifier keys are down.
ToolError KeyPress(KeyPressPB& block) {
  const int console = OwnConsole(STDIN_FILENO);
  const std::optional<char> key = console >= 0 ? Keyboard(console).Peek() : std::nullopt;
  block = {static_cast<Byte>(key.value_or('\0')), 0, static_cast<short>(key ? 1 : 0)};
  return 0;
}

ToolError ReadKey(ReadKeyPB& block) {
  fflush(StandardOutput());
  const int console = ConsoleDescriptor(STDIN_FILENO);
  block = {static_cast<Byte>(Keyboard(console >= 0 ? console : STDIN_FILENO).Read().value_or('\0')),
           0};
  return 0;
}

constexpr Call kStandardIoTable[] = {
    Uncounted<Direction>(kDirection),   Newer<PastCount<Direction>>(kDirection, 2, 2),
    Uncounted<RedirectOld>(kRedirect),  Newer<RedirectNewer>(kRedirect, 3, 3),
    Uncounted<ConsoleOut>(kConsoleOut), Newer<PastCount<ConsoleOut>>(kConsoleOut, 1, 1),
    Uncounted<KeyPress>(kKeyPress),     Newer<PastCount<KeyPress>>(kKeyPress, 3, 3),
    Uncounted<ReadKey>(kReadKey),       Newer<PastCount<ReadKey>>(kReadKey, 2, 2),
};

}  // namespace

extern const Calls kStandardIoCalls = kStandardIoTable;

}  // namespace gno::compat

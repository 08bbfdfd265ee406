#include "posix/signal_names.h"

#include <strings.h>

#include <charconv>
#include <utility>

namespace gno::posix {
namespace {

constexpr std::pair<int, const char*> kSignalNames[] = {
    {SIGHUP, "HUP"},       {SIGINT, "INT"},   {SIGQUIT, "QUIT"},   {SIGILL, "ILL"},
    {SIGTRAP, "TRAP"},     {SIGABRT, "ABRT"}, {SIGBUS, "BUS"},     {SIGFPE, "FPE"},
    {SIGKILL, "KILL"},     {SIGUSR1, "USR1"}, {SIGSEGV, "SEGV"},   {SIGUSR2, "USR2"},
    {SIGPIPE, "PIPE"},     {SIGALRM, "ALRM"}, {SIGTERM, "TERM"},   {SIGCHLD, "CHLD"},
    {SIGCONT, "CONT"},     {SIGSTOP, "STOP"}, {SIGTSTP, "TSTP"},   {SIGTTIN, "TTIN"},
    {SIGTTOU, "TTOU"},     {SIGURG, "URG"},   {SIGXCPU, "XCPU"},   {SIGXFSZ, "XFSZ"},
    {SIGVTALRM, "VTALRM"}, {SIGPROF, "PROF"}, {SIGWINCH, "WINCH"}, {SIGIO, "IO"},
    {SIGSYS, "SYS"},
#ifdef SIGSTKFLT
    {SIGSTKFLT, "STKFLT"},
#endif
#ifdef SIGPWR
    {SIGPWR, "PWR"},
#endif
#ifdef SIGEMT
    {SIGEMT, "EMT"},
#endif
#ifdef SIGINFO
    {SIGINFO, "INFO"},
#endif
};

}  // namespace

std::string SignalName(int signal) {
  for (const auto& [number, name] : kSignalNames) {
    if (number == signal) return name;
  }
#ifdef SIGRTMIN
  if (signal == SIGRTMIN) return "RTMIN";
  if (signal == SIGRTMAX) return "RTMAX";
  if (signal > SIGRTMIN && signal < SIGRTMAX) {
    return signal - SIGRTMIN <= SIGRTMAX - signal ? "RTMIN+" + std::to_string(signal - SIGRTMIN)
                                                  : "RTMAX-" + std::to_string(SIGRTMAX - signal);
  }
#endif
  return std::to_string(signal);
}

std::optional<int> ParseSignal(std::string_view text) {
  int number = 0;
  const char* const end = text.data() + text.size();
  if (const auto [stop, error] = std::from_chars(text.data(), end, number);
      error == std::errc() && stop == end) {
    return number >= 0 && number <= kLastSignal ? std::optional(number) : std::nullopt;
  }
  const std::string word(text);
  const char* const name = word.c_str() + (strncasecmp(word.c_str(), "SIG", 3) == 0 ? 3 : 0);
  for (int signal = 1; signal <= kLastSignal; ++signal) {
    if (strcasecmp(name, SignalName(signal).c_str()) == 0) return signal;
  }
  return std::nullopt;
}

}  // namespace gno::posix

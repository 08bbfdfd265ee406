// Calls about the system as a whole, and the end of a program.
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <cstdio>
#include <cstdlib>

#include "compat/runtime/entry.h"
#include "compat/runtime/gsos/call.h"
#include "compat/runtime/gsos/path.h"
#include "compat/runtime/gsos/strings.h"
#include "compat/runtime/library/streams.h"
#include "compat/runtime/toolbox/user_ids.h"

namespace gno::compat {
namespace {

constexpr Word kGsosVersion = 0x0402;  // That of System 6.0.1.

// A session let GS/OS put off its writes. The host always does, so only the count is kept.
std::atomic<int> sessions = 0;
Word preferences = 0;
GsString successor;

ToolError BeginSession(AnyBlock /*block*/) {
  ++sessions;
  return 0;
}

ToolError EndSession(AnyBlock /*block*/) {
  if (--sessions < 0) ++sessions;
  return 0;
}

ToolError SessionStatus(SessionStatusRecGS& block) {
  block.status = sessions > 0 ? 1 : 0;
  return 0;
}

ToolError SetSysPrefs(const SysPrefsRecGS& block) {
  preferences = block.preferences;
  return 0;
}

ToolError GetSysPrefs(SysPrefsRecGS& block) {
  block.preferences = preferences;
  return 0;
}

ToolError GetVersion(VersionRecGS& block) {
  block.version = kGsosVersion;
  return 0;
}

ToolError GetName(GetNameRecGS& block) {
  Results(block.pCount, 2).Put(block.userID, kProgramId);
  return PutResult(block.dataBuffer, program_invocation_short_name);
}

// Returns only on failure.
ToolError Launch(std::string_view name) {
  const Path path(name);
  if (path.error() != 0) return path.error();
  fflush(nullptr);
  execl(path.c_str(), path.c_str(), nullptr);
  return errno == ENOEXEC || errno == EACCES ? notSystemFile : path.Check(-1);
}

ToolError Quit(const QuitRecGS& block) {
  if (block.pCount >= 1 && !GsText(block.pathname).empty()) return Launch(GsText(block.pathname));
  ExitProcess(EXIT_SUCCESS);
}

// Destructors run after the program's own atexit functions.
__attribute__((destructor)) void LaunchSuccessor() {
  if (*successor.c_str() == '\0') return;
  const ToolError error = Launch(successor.c_str());
  fprintf(stderr, "%s: cannot quit to %s: %s\n", program_invocation_short_name, successor.c_str(),
          Describe(error));
}

constexpr Call kSystemTable[] = {
    Counted<BeginSession>(kBeginSession, 0, 0),
    Counted<EndSession>(kEndSession, 0, 0),
    Counted<SessionStatus>(kSessionStatus, 1, 1),
    Counted<SetSysPrefs>(kSetSysPrefs, 1, 1),
    Counted<GetSysPrefs>(kGetSysPrefs, 1, 1),
    Counted<GetVersion>(kGetVersion, 1, 1),
    Counted<GetName>(kGetName, 1, 2),
    Counted<Quit>(kQuit, 0, 2),
    Counted<Always<0>>(kNull, 0, 0),
    Counted<Always<0>>(kResetCache, 0, 0),
    Counted<Always<invalidAccess>>(kOsShutDown, 1, 1),
    Counted<Always<irqTableFull>>(kBindInt, 3, 3),
    Counted<Always<paramRangeErr>>(kUnbindInt, 1, 1),
    Counted<Always<drvrNoResrc>>(kAddNotifyProc, 1, 1),
    Counted<Always<paramRangeErr>>(kDelNotifyProc, 1, 1),
};

}  // namespace

extern const Calls kSystemCalls = kSystemTable;

GNOCC_ENTRY void SystemQuitPath(const void* path) { successor = GsString(GsText(path)); }

GNOCC_ENTRY void SYSTEMQUITPATH(const void* path) { successor = GsString(GsText(path)); }

GNOCC_ENTRY void SetGNOQuitRec(Word count, const void* path, Word /*flags*/) {
  successor = GsString(count >= 1 ? GsText(path) : "");
}

// The flags asked the loader to keep the program in memory. The host decides that for itself.
GNOCC_ENTRY void SystemQuitFlags(unsigned /*flags*/) {}

GNOCC_ENTRY void SYSTEMQUITFLAGS(unsigned /*flags*/) {}

}  // namespace gno::compat

// Starting and stopping the tools, which here are always running, and handing out user IDs.
#include <bitset>
#include <initializer_list>

#include "compat/include/gno-cc/iigs_types.h"
#include "compat/runtime/entry.h"
#include "compat/runtime/gsos/errors.h"
#include "compat/runtime/toolbox/user_ids.h"

extern "C" {
__attribute__((weak)) unsigned _ownerid = gno::compat::kProgramId;
}

namespace gno::compat {
namespace {

// The versions are those of System 6.0.1.
struct Tool {
  Word number;
  Word version;
};
constexpr Tool kLocator = {1, 0x0301};
constexpr Tool kMemoryManager = {2, 0x0302};
constexpr Tool kMiscellaneous = {3, 0x0302};
constexpr Tool kIntegerMath = {11, 0x0300};
constexpr Tool kTextTools = {12, 0x0300};

constexpr ToolError kToolNotFound = 0x0001;
constexpr ToolError kToolTooOld = 0x0110;
constexpr ToolError kBadId = 0x0301;
constexpr ToolError kNoSuchId = 0x030B;

constinit std::bitset<0x1000> issued_ids;

int Succeed(int value = 0) {
  _toolErr = 0;
  return value;
}

ToolError Load(Tool wanted) {
  for (const Tool tool : {kLocator, kMemoryManager, kMiscellaneous, kIntegerMath, kTextTools}) {
    if (tool.number == wanted.number) return wanted.version <= tool.version ? 0 : kToolTooOld;
  }
  return kToolNotFound;
}

size_t IndexOf(int id) { return static_cast<size_t>((id & 0xF000) >> 4 | (id & 0xFF)); }

bool IsIssued(int id) { return IndexOf(id) == IndexOf(kProgramId) || issued_ids[IndexOf(id)]; }

}  // namespace

#define GNOCC_HOUSEKEEPING(prefix, tool)                                \
  GNOCC_ENTRY void prefix##BootInit() { Succeed(); }                    \
  GNOCC_ENTRY void prefix##ShutDown() { Succeed(); }                    \
  GNOCC_ENTRY void prefix##Reset() { Succeed(); }                       \
  GNOCC_ENTRY int prefix##StartUp() { return Succeed(kProgramId); }     \
  GNOCC_ENTRY int prefix##Version() { return Succeed((tool).version); } \
  GNOCC_ENTRY int prefix##Status() { return Succeed(0xFFFF); }

GNOCC_HOUSEKEEPING(TL, kLocator)
GNOCC_HOUSEKEEPING(MM, kMemoryManager)
GNOCC_HOUSEKEEPING(MT, kMiscellaneous)
GNOCC_HOUSEKEEPING(IM, kIntegerMath)
GNOCC_HOUSEKEEPING(Text, kTextTools)

GNOCC_ENTRY void LoadOneTool(Word number, Word version) { _toolErr = Load({number, version}); }

GNOCC_ENTRY void UnloadOneTool(Word number) { _toolErr = Load({number, 0}); }

// The table is a count, and then a number and a version for each tool.
GNOCC_ENTRY void LoadTools(const Word* table) {
  _toolErr = 0;
  for (int index = 0; index < table[0] && _toolErr == 0; ++index) {
    _toolErr = Load({table[2 * index + 1], table[2 * index + 2]});
  }
}

GNOCC_ENTRY int userid() { return kProgramId; }

// The host's floating point is not on a card.
GNOCC_ENTRY void setfpeslot(int /*slot*/) {}

GNOCC_ENTRY int GetNewID(Word tag) {
  const int kind = tag & 0xF000;
  _toolErr = kind == 0 ? kBadId : kNoSuchId;
  for (int id = kind + 1; kind != 0 && id <= kind + 0xFF; ++id) {
    if (IsIssued(id)) continue;
    issued_ids[IndexOf(id)] = true;
    return Succeed(id | (tag & kAuxIdBits));
  }
  return 0;
}

GNOCC_ENTRY void DeleteID(Word id) {
  issued_ids[IndexOf(id)] = false;
  Succeed();
}

GNOCC_ENTRY void StatusID(Word id) { _toolErr = IsIssued(id) ? 0 : kNoSuchId; }

}  // namespace gno::compat

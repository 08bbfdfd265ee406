#include "compat/runtime/orca_shell/variables.h"

#include <strings.h>
#include <unistd.h>

#include <cstdlib>
#include <cstring>
#include <optional>
#include <utility>

#include "compat/runtime/gsos/strings.h"
#include "compat/runtime/library/environment.h"
#include "compat/runtime/orca_shell/call.h"

namespace gno::compat {
namespace {

struct Variable {
  std::string_view name;
  std::string_view value;
};

// The names that are not exported. They are in the environment all the same, for getenv.
struct LocalName {
  LocalName* next;
  char* name;
};
LocalName* local_names = nullptr;

Variable Split(const char* setting) {
  const char* const equals = strchrnul(setting, '=');
  return {{setting, equals}, *equals != '\0' ? equals + 1 : equals};
}

// The host may have both `path` and `PATH`, so the very name comes first.
std::optional<Variable> Find(std::string_view name) {
  std::optional<Variable> similar;
  for (char** setting = environ; setting != nullptr && *setting != nullptr; ++setting) {
    const Variable each = Split(*setting);
    if (each.name == name) return each;
    if (each.name.size() == name.size() && strncasecmp(*setting, name.begin(), name.size()) == 0) {
      similar = each;
    }
  }
  return similar;
}

LocalName** LinkTo(std::string_view name) {
  LocalName** link = &local_names;
  while (*link != nullptr && (*link)->name != name) link = &(*link)->next;
  return link;
}

short IsExported(std::string_view name) { return *LinkTo(name) == nullptr ? 1 : 0; }

ToolError MarkExported(std::string_view name, int is_exported) {
  const std::optional<Variable> variable = Find(name);
  if (!variable) return 0;
  LocalName** const link = LinkTo(variable->name);
  if (is_exported != 0 && *link != nullptr) {
    free(std::exchange(*link, (*link)->next));
  } else if (is_exported == 0 && *link == nullptr) {
    auto* const local = static_cast<LocalName*>(calloc(1, sizeof(LocalName) + name.size() + 1));
    if (local == nullptr) return outOfMem;
    local->name = reinterpret_cast<char*>(local + 1);
    memcpy(local->name, variable->name.begin(), name.size());
    *link = local;
  }
  return 0;
}

ToolError Unset(std::string_view name) {
  const std::optional<Variable> variable = Find(name);
  if (!variable) return 0;
  MarkExported(name, 1);
  return Check(unsetenv(GsString(variable->name).c_str()));
}

Variable Read(std::string_view name) { return Find(name).value_or(Variable{"", ""}); }

// Counts from 1. Past the last, the name is empty.
Variable ReadNumbered(int index) {
  for (char** setting = environ; setting != nullptr && *setting != nullptr; ++setting) {
    if (--index == 0) return Split(*setting);
  }
  return {"", ""};
}

ToolError SetOld(const Set_VarPB& block) {
  return SetVariable(PascalText(block.var_name), PascalText(block.value));
}

ToolError SetNewer(const SetGSPB& block) {
  if (const ToolError error = SetVariable(GsText(block.name), GsText(block.value))) return error;
  return MarkExported(GsText(block.name), block.exported);
}

ToolError ReadOld(const Get_VarPB& block) {
  return PutPascal(block.value, Read(PascalText(block.var_name)).value);
}

ToolError ReadNewer(ReadVariableGSPB& block) {
  const Variable variable = Read(GsText(block.name));
  if (!variable.name.empty()) block.exported = IsExported(variable.name);
  return PutResult(block.value, variable.value);
}

// As on GNO, a value that does not fit is no error here, which would end the program's listing.
ToolError ReadIndexedOld(const Read_IndexedPB& block) {
  const Variable variable = ReadNumbered(block.index);
  PutPascal(block.value, variable.value);
  return PutPascal(block.var_name, variable.name);
}

ToolError ReadIndexedNewer(ReadIndexedGSPB& block) {
  const Variable variable = ReadNumbered(block.index);
  block.exported = IsExported(variable.name);
  const ToolError name_error = PutResult(block.name, variable.name);
  const ToolError value_error = PutResult(block.value, variable.value);
  return name_error != 0 ? name_error : value_error;
}

ToolError UnsetOld(const Unset_VariablePB& block) { return Unset(PascalText(block.name)); }
ToolError UnsetNewer(const UnsetVariableGSPB& block) { return Unset(GsText(block.name)); }
ToolError ExportOld(const ExportPB& block) {
  return MarkExported(PascalText(block.name), block.flags);
}
ToolError ExportNewer(const ExportGSPB& block) {
  return MarkExported(GsText(block.name), block.flags);
}

ToolError Push(AnyBlock /*block*/) { return Check(PushEnvironment()); }

ToolError Pop(AnyBlock /*block*/) {
  PopEnvironment();
  return 0;
}

constexpr Call kVariableTable[] = {
    Uncounted<SetOld>(kSetVariable),         Newer<SetNewer>(kSetVariable, 3, 3),
    Uncounted<ReadOld>(kReadVariable),       Newer<ReadNewer>(kReadVariable, 3, 3),
    Uncounted<ReadIndexedOld>(kReadIndexed), Newer<ReadIndexedNewer>(kReadIndexed, 4, 4),
    Uncounted<UnsetOld>(kUnsetVariable),     Newer<UnsetNewer>(kUnsetVariable, 1, 1),
    Uncounted<ExportOld>(kExport),           Newer<ExportNewer>(kExport, 2, 2),
    Uncounted<Push>(kPushVariables),         Newer<Push>(kPushVariables, 0, 0),
    Uncounted<Pop>(kPopVariables),           Newer<Pop>(kPopVariables, 0, 0),
};

}  // namespace

extern const Calls kVariableCalls = kVariableTable;

ToolError SetVariable(std::string_view name, std::string_view value) {
  const std::optional<Variable> old = Find(name);
  char* const text = strndup(value.begin(), value.size());
  if (text == nullptr) return outOfMem;
  const ToolError error = Check(setenv(GsString(old ? old->name : name).c_str(), text, 1));
  free(text);
  return error != 0 || old ? error : MarkExported(name, 0);
}

void DropUnexported() {
  for (const LocalName* local = local_names; local != nullptr; local = local->next) {
    unsetenv(local->name);
  }
}

}  // namespace gno::compat

// Finds what only an Apple IIgs can run, so that the error names the cause and not a symptom.
#include <absl/container/flat_hash_set.h>
#include <absl/strings/ascii.h>
#include <absl/strings/str_format.h>

#include "compat/translate/passes.h"

namespace gno::compat {
namespace {

using Names = absl::flat_hash_set<std::string_view>;

void Refuse(Unit& unit, Place place, std::string_view what) {
  unit.Report(Severity::kError, place, std::string(what) + ", which this host does not have");
}

// GS/OS calls and their parameter blocks are named OpenGS, OpenRecGS, OpenRecPtrGS and so on.
bool IsGsosName(std::string_view name) {
  constexpr size_t kShortest = 5;
  return name.size() >= kShortest && name.ends_with("GS") &&
         absl::ascii_isupper(static_cast<unsigned char>(name.front())) &&
         absl::ascii_islower(static_cast<unsigned char>(name[name.size() - 3]));
}

// GNO's own calls that take GS/OS structures or 65816 code.
bool IsGsosHelper(std::string_view name) {
  static const Names kHelpers = {
      "InstallNetDriver", "SetGNOQuitRec",     "setsystemvector", "_mapErr",
      "_mapPathGS",       "LC_CopyFileGS",     "LC_ExpandPathGS", "_mapMode2GS",
      "_mapMode2Unix",    "_setModeEmulation", "__C2GS",          "__C2GSMALLOC",
      "__GS2C",           "__GS2CMALLOC",      "GIinit",          "GOinit"};
  return kHelpers.contains(name) || name.starts_with("GSString") || name.starts_with("ResultBuf");
}

// The calls that programs most often make without their header.
bool IsCommonToolboxCall(std::string_view name) {
  static const Names kCalls = {
      "NewHandle",      "DisposeHandle",   "MMStartUp",      "TLStartUp",   "QDStartUp",
      "WriteCString",   "ErrWriteCString", "WriteChar",      "WriteLine",   "ReadChar",
      "SetInputDevice", "SetOutputDevice", "SetErrorDevice", "ReadTimeHex", "SysBeep",
      "GetTick",        "userid"};
  return kCalls.contains(name);
}

void RefuseAssembly(Unit& unit) {
  const Source& source = unit.source;
  for (size_t index = 0; index < source.size(); ++index) {
    if (source[index].origin != Origin::kProgram) continue;
    const bool starts_function =
        source[index + 1].kind == TokenKind::kName &&
        !source.IsAny(index + 1, {"volatile", "__volatile__", "goto", "inline"});
    if (source.Is(index, "asm") && (source.Is(index + 1, "{") || starts_function)) {
      Refuse(unit, source[index].place, "'asm' holds 65816 assembly and needs that processor");
    } else if (source.Is(index, "inline") && source.Is(index - 1, ")") &&
               source.Is(index + 1, "(")) {
      Refuse(unit, source[index].place,
             "'inline(...)' declares a call into the Apple IIgs Toolbox or GS/OS");
    }
  }
}

void RefuseDesktopPragmas(Unit& unit) {
  static const Names kProgramKinds = {"cda", "cdev", "nba", "nda", "xcmd"};
  for (const Pragma& pragma : unit.source.pragmas()) {
    if (!kProgramKinds.contains(pragma.name)) continue;
    Refuse(unit, pragma.place,
           "'#pragma " + std::string(pragma.name) + "' makes a part for the Apple IIgs Toolbox");
  }
}

void RefuseSystemCalls(Unit& unit) {
  const Source& source = unit.source;
  Names known;  // Declared, or reported already.
  for (const Declaration& declaration : unit.outline.declarations)
    known.insert(source[declaration.name].spelling);

  for (size_t index = 0; index < source.size(); ++index) {
    const Token& token = source[index];
    if (token.origin != Origin::kProgram || !source.IsOrdinaryName(index)) continue;
    const bool is_called = source.Is(index + 1, "(");
    const bool is_used_as_type =
        source[index + 1].kind == TokenKind::kName || source.Is(index + 1, "*");
    const bool is_gsos = IsGsosHelper(token.spelling) || IsGsosName(token.spelling);
    const bool is_toolbox = is_called && IsCommonToolboxCall(token.spelling);
    if (!((is_gsos && (is_called || is_used_as_type)) || is_toolbox) ||
        !known.insert(token.spelling).second)
      continue;
    Refuse(unit, token.place,
           absl::StrFormat("'%s' is part of %s", std::string(token.spelling),
                           is_gsos ? "GS/OS" : "the Apple IIgs Toolbox"));
  }

  // The Toolbox headers here are empty, so a call that they would have declared is left undeclared.
  const std::optional<std::string_view> header = source.toolbox_header();
  if (!header) return;
  for (const Call& call : unit.outline.calls) {
    const Token& token = source[call.name];
    if (absl::ascii_isupper(static_cast<unsigned char>(token.spelling.front())) &&
        known.insert(token.spelling).second) {
      Refuse(unit, token.place,
             absl::StrFormat("'%s' is not declared, so it is taken to come from <%s>: the Apple "
                             "IIgs Toolbox or GS/OS",
                             std::string(token.spelling), std::string(*header)));
    }
  }
}

}  // namespace

void RefuseIigsCode(Unit& unit) {
  RefuseAssembly(unit);
  RefuseDesktopPragmas(unit);
  RefuseSystemCalls(unit);
}

}  // namespace gno::compat

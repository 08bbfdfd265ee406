// Finds what only an Apple IIgs can run, so that the error names the cause and not a symptom.
#include <absl/strings/str_format.h>

#include <set>

#include "compat/translate/passes.h"

namespace gno::compat {
namespace {

using Names = absl::flat_hash_set<std::string_view>;

void Refuse(Unit& unit, Place place, std::string_view what) {
  unit.Report(Severity::kError, place, std::string(what) + ", which this host does not have");
}

void RefuseAssembly(Unit& unit) {
  const Source& source = unit.source;
  for (size_t index = unit.program_start; index < source.size(); ++index) {
    if (source[index].origin != Origin::kProgram || !source.Is(index, "asm")) continue;
    const bool starts_function =
        source[index + 1].kind == TokenKind::kName &&
        !source.IsAny(index + 1, {"volatile", "__volatile__", "goto", "inline"});
    if (source.Is(index + 1, "{") || starts_function) {
      Refuse(unit, source[index].place, "'asm' holds 65816 assembly and needs that processor");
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

// The program may declare a tool call for itself, with inline(number, dispatcher).
void RefuseOwnToolCalls(Unit& unit) {
  const Source& source = unit.source;
  Names tools;
  for (const Declaration& each : unit.outline.declarations) {
    if (each.entity == Entity::kFunction &&
        source.Is(source.After(each.parameter_list), "inline")) {
      tools.insert(source[each.name].spelling);
    }
  }
  for (const Declaration& each : unit.outline.declarations) {
    if (source[each.name].origin == Origin::kGno) tools.erase(source[each.name].spelling);
  }
  for (const Call& call : unit.outline.calls) {
    const Token& token = source[call.name];
    if (tools.erase(token.spelling) == 0) continue;
    Refuse(
        unit, token.place,
        absl::StrFormat("'%s' is declared with inline(...) as a call into the Apple IIgs Toolbox",
                        std::string(token.spelling)));
  }
}

// A tool could be called only through its header. Without that, the name is the program's own, and
// may be defined in another file.
void RefuseToolboxNames(Unit& unit, const Catalog& toolbox) {
  const Source& source = unit.source;
  const Names included(source.headers().begin(), source.headers().end());
  Names known;  // Declared in any way, or seen already.
  for (const auto* list :
       {&unit.outline.declarations, &unit.outline.locals, &unit.outline.members}) {
    for (const Declaration& each : *list) known.insert(source[each.name].spelling);
  }
  for (size_t index = unit.program_start; index < source.size(); ++index) {
    const Token& token = source[index];
    const bool is_call_or_type =
        source[index + 1].kind == TokenKind::kName || source.IsAny(index + 1, {"(", "*"});
    if (token.origin != Origin::kProgram || !source.IsOrdinaryName(index) || !is_call_or_type)
      continue;
    if (!known.insert(token.spelling).second) continue;
    const std::optional<std::string> header = toolbox.HeaderOf(token.spelling);
    if (!header || !(included.contains(*header) || included.contains("toolbox/" + *header)))
      continue;
    Refuse(unit, token.place,
           absl::StrFormat("'%s', of <%s>, needs a part of the Apple IIgs or its Toolbox",
                           std::string(token.spelling), *header));
  }
}

std::vector<std::string> EmptyHeaders(const Source& source) {
  constexpr std::string_view kFolder = "toolbox/";
  std::set<std::string> empty;
  for (const std::string_view header : source.headers()) {
    if (header.starts_with(kFolder)) empty.emplace(header.substr(kFolder.size()));
  }
  return {empty.begin(), empty.end()};
}

}  // namespace

std::vector<std::string> RefuseIigsCode(Unit& unit, const Catalog& toolbox) {
  RefuseAssembly(unit);
  RefuseDesktopPragmas(unit);
  RefuseOwnToolCalls(unit);
  RefuseToolboxNames(unit, toolbox);
  return EmptyHeaders(unit.source);
}

}  // namespace gno::compat

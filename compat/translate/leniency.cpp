// Small things that ORCA/C let pass and that GCC or Clang refuses.
#include "compat/translate/passes.h"

namespace gno::compat {
namespace {

// ORCA/C ignores `register`, so a program may take such a variable's address.
void DropRegister(Unit& unit) {
  Source& source = unit.source;
  for (const Declaration& local : unit.outline.locals) {
    for (size_t index = local.start; index < local.specifiers_end; ++index) {
      if (!source.Is(index, "register") || source.Is(local.name + 1, "__asm__")) continue;
      source.Replace(index, local.specifiers_end == local.start + 1 ? "int" : " ");
    }
  }
}

void MendLabels(Unit& unit) {
  Source& source = unit.source;
  for (size_t index = unit.program_start; index < source.size(); ++index) {
    if (source.Is(index, ":") && source.Is(index + 1, "}")) source.Append(index, ";");
    if (!source.Is(index, "case")) continue;
    // GNO's NULL is a plain 0 in some headers.
    const Span label = WithoutParentheses(source, OperandAfter(source, index));
    if (source.Is(label.begin + 1, "void") &&
        ConstantValue(source, {source.After(label.begin), label.end}) == 0) {
      source.Erase({label.begin, source.After(label.begin)});
    }
  }
}

// A tag that is first seen in a prototype would name a type of that prototype's own.
void DeclareTagsEarly(Unit& unit) {
  Source& source = unit.source;
  absl::flat_hash_set<std::string> seen;
  std::string tags;
  for (const Declaration& function : unit.outline.declarations) {
    if (source[function.name].origin != Origin::kProgram || function.entity > Entity::kType)
      continue;
    const size_t end = function.body ? function.body->begin : function.declarator.end;
    for (size_t index = function.name; index < end; ++index) {
      if (!source.IsAny(index, {"struct", "union"}) || source.IsErased(index) ||
          source[index + 1].kind != TokenKind::kName)
        continue;
      if (seen.insert(source[index + 1].output).second)
        tags += source.Spell({index, index + 2}) + ";";
    }
  }
  source.Prepend(0, tags);
}

// `extern struct s table[];` may come before `struct s` is defined, and `struct s unused;` may
// stand where it never is.
void PostponeIncompleteVariables(Unit& unit) {
  Source& source = unit.source;
  for (const Declaration& each : unit.outline.declarations) {
    if (each.entity != Entity::kVariable || source[each.name].origin != Origin::kProgram) continue;
    const Type type = unit.types.Of(each);
    if (type.tag.empty() || type.record_end != kNowhere || each.declarator.begin != each.name)
      continue;
    if (source[each.name].output != source[each.name].spelling ||
        source.Is(each.declarator.end, "="))
      continue;
    const Declaration* const tag = unit.types.FindTag(type.tag);
    if (tag == nullptr && type.indirections == 0 && each.storage == Storage::kNone) {
      source.Prepend(each.name, "*");  // Nothing can use it, so any type will do.
    }
    const bool is_array = type.indirections == 1 && source.Is(each.name + 1, "[");
    if (!is_array || each.storage != Storage::kExtern || (tag != nullptr && tag->name < each.name))
      continue;
    if (tag != nullptr) {
      // Before the statement that defines the tag would be too early, and it may define the array.
      size_t end = tag->name;
      while (end < source.size() && !source.Is(end, ";")) end = source.After(end);
      source.Append(std::min(end, source.size()), source.Spell({each.start, each.specifiers_end}) +
                                                      source.Spell(each.declarator) + ";");
    }
    source.Erase({each.name + 1, each.declarator.end});
    HideDeclaration(source, each);
  }
}

// An enumeration may be defined again, with other constants.
void DropRepeatedEnumTags(Unit& unit) {
  absl::flat_hash_set<std::string> seen;
  for (const Declaration& each : unit.outline.declarations) {
    if (each.entity != Entity::kTag || !unit.source.Is(each.start, "enum")) continue;
    if (!seen.insert(unit.source[each.name].output).second)
      unit.source.Erase({each.name, each.name + 1});
  }
}

// A call with no arguments at all was not checked against the prototype. Programs call their own
// signal handlers so.
void FillEmptyCalls(Unit& unit) {
  for (const Call& call : unit.outline.calls) {
    const Declaration* const function = unit.types.Find(call.name);
    if (!call.arguments.empty() || function == nullptr || function->parameters.empty()) continue;
    const Token& name = unit.source[function->name];
    if (!function->prototype || name.origin != Origin::kProgram ||
        name.output != unit.source[call.name].output)
      continue;
    std::string zeros = "0";
    for (size_t more = 1; more < function->parameters.size(); ++more) zeros += ", 0";
    unit.source.Append(call.name + 1, zeros);
    unit.Report(
        Severity::kWarning, unit.source[call.name].place,
        "'" + std::string(name.spelling) + "' is called without its arguments, so it gets zeros");
  }
}

}  // namespace

// To ORCA/C, `char` and `unsigned char` are one type: their pointers subtract, for one thing.
void MergeCharTypes(Unit& unit) {
  Source& source = unit.source;
  for (size_t index = 0; index < source.size(); ++index) {
    if (source.Is(index, "unsigned") && source.Is(index + 1, "char"))
      source.Erase({index, index + 1});
  }
}

void ForgiveWhatOrcaForgave(Unit& unit) {
  DropRegister(unit);
  MendLabels(unit);
  DeclareTagsEarly(unit);
  PostponeIncompleteVariables(unit);
  DropRepeatedEnumTags(unit);
  FillEmptyCalls(unit);
}

}  // namespace gno::compat

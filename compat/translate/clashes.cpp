// The host's headers declare many names that GNO's did not, and give others new types. Where a name
// is declared on both sides, one side is renamed out of the way:
//
//   int getline(char *, int);   the program's own, or fully described: the header's is hidden
//   char *malloc();             a bare mention of the library's: the mention is hidden
//
// GNO's headers hide the host's in the same way, which is how `fork` comes to take a function.
#include <absl/container/flat_hash_map.h>

#include <algorithm>

#include "compat/translate/passes.h"

namespace gno::compat {
namespace {

using Declarations = std::vector<const Declaration*>;

// Every declaration and every appearance of one name.
struct Name {
  Declarations declarations;
  std::vector<size_t> tokens;
  std::vector<const Call*> calls;
};

std::string HidingPrefix(Origin origin) {
  if (origin == Origin::kProgram) return "gnocc_own_";
  return origin == Origin::kHost ? "gnocc_host_" : "gnocc_gno_";
}

class Arbiter {
 public:
  explicit Arbiter(Unit& unit)
      : source_(unit.source), outline_(unit.outline), in_record_(unit.source.size() + 2) {
    for (const Span record : unit.outline.records) {
      for (size_t index = record.begin; index < record.end; ++index) in_record_[index] = true;
    }
    for (const Declaration& declaration : unit.outline.declarations) {
      auto& names = declaration.entity == Entity::kTag ? tags_ : names_;
      names[source_[declaration.name].spelling].declarations.push_back(&declaration);
    }
    for (size_t index = 0; index < source_.size(); ++index) {
      if (source_[index].kind != TokenKind::kName || source_.IsAny(index - 1, {".", "->"}))
        continue;
      auto& names = source_.IsOrdinaryName(index) ? names_ : tags_;
      if (const auto found = names.find(source_[index].spelling); found != names.end()) {
        found->second.tokens.push_back(index);
      }
    }
    for (const Call& call : unit.outline.calls) {
      if (const auto found = names_.find(source_[call.name].spelling); found != names_.end()) {
        found->second.calls.push_back(&call);
      }
    }
  }

  void Run() {
    for (const auto& [spelling, name] : tags_) Settle(name);
    for (const auto& [spelling, name] : names_) Settle(name);
  }

 private:
  [[nodiscard]] Declarations MadeBy(const Name& name, Origin origin) const {
    Declarations made = name.declarations;
    std::erase_if(made,
                  [&](const Declaration* each) { return source_[each->name].origin != origin; });
    return made;
  }

  void Settle(const Name& name) {
    const Declarations host = MadeBy(name, Origin::kHost);
    const Declarations gno = MadeBy(name, Origin::kGno);
    const Declarations program = MadeBy(name, Origin::kProgram);
    const Declarations& library = gno.empty() ? host : gno;

    const bool program_wins =
        !program.empty() && (library.empty() || HasOwnMeaning(name, program, *library[0]));
    if (!host.empty() && (program_wins || !gno.empty())) Hide(name, Origin::kHost, host[0]->entity);
    if (program_wins) {
      if (!gno.empty()) Hide(name, Origin::kGno, gno[0]->entity);
      if (!library.empty()) KeepForEarlierCalls(name, *program[0], *library[0]);
      if (!gno.empty()) AgreeOnSymbol(name, *program[0]);
    } else {
      for (const Declaration* mention : program) HideDeclaration(source_, *mention);
    }
  }

  [[nodiscard]] bool HasOwnMeaning(const Name& name, const Declarations& program,
                                   const Declaration& library) const {
    const bool is_something_else = std::ranges::any_of(program, [&](const Declaration* each) {
      return IsDefinition(*each) || each->entity != library.entity;
    });
    if (is_something_else) return true;

    if (program[0]->prototype && program[0]->scope == Scope::kFile &&
        program[0]->name == FirstUse(name))
      return true;

    return IsCalledOtherwise(name, library);
  }

  static bool IsCalledOtherwise(const Name& name, const Declaration& library) {
    return library.prototype && std::ranges::any_of(name.calls, [&](const Call* call) {
             return call->arguments.size() < library.prototype->fewest_arguments ||
                    call->arguments.size() > library.prototype->most_arguments;
           });
  }

  // A program that supplies a function missing from GNO's library may call it, on the strength of
  // the header, before it defines it. Those calls keep the header's type and reach the program's
  // code.
  void KeepForEarlierCalls(const Name& name, const Declaration& own, const Declaration& library) {
    const bool is_stand_in = own.body && own.storage != Storage::kStatic &&
                             library.entity == Entity::kFunction &&
                             !IsCalledOtherwise(name, library);
    if (!is_stand_in || name.calls.empty() || name.calls[0]->name > own.name) return;
    const Token& token = source_[library.name];
    const std::string spelling(token.spelling);
    const std::string hidden = HidingPrefix(token.origin) + spelling;
    const std::string symbol = token.origin == Origin::kGno ? "gnocc_" + spelling : spelling;
    source_.Prepend(library.start, "\n#pragma redefine_extname " + hidden + " " + symbol + "\n");
    for (const Call* call : name.calls) {
      if (call->name < own.name) source_.Replace(call->name, hidden);
    }
  }

  void Hide(const Name& name, Origin origin, Entity entity) {
    // Inside a structure, only a type's or a constant's name refers to the thing; any other is a
    // member.
    const bool members_differ = entity == Entity::kFunction || entity == Entity::kVariable;
    for (const size_t index : name.tokens) {
      const bool is_library_use = origin == Origin::kHost &&
                                  source_[index].origin == Origin::kGno &&
                                  MadeBy(name, Origin::kGno).empty();
      if ((source_[index].origin != origin && !is_library_use) ||
          (members_differ && in_record_[index]))
        continue;
      source_.Rename(index, HidingPrefix(origin));
    }
  }

  // The headers give this name a gnocc_ symbol, which other files will call. GCC applies that only
  // at a declaration, and Clang objects to it on a static function.
  void AgreeOnSymbol(const Name& name, const Declaration& own) {
    if (own.entity != Entity::kFunction) return;
    if (own.storage == Storage::kStatic) {
      Hide(name, Origin::kProgram, own.entity);
    } else if (own.body) {
      const std::string spelling(source_[own.name].spelling);
      // GCC fixes the symbol of a file's first global at once, so that must be something else.
      source_.Append(own.start - 1, "char gnocc_defines_" + spelling + " = 1;");
      source_.Append(source_[own.body->begin].partner,
                     "extern __typeof__(" + spelling + ") " + spelling + ";");
    }
  }

  size_t FirstUse(const Name& name) const {
    const auto found = std::ranges::find(name.tokens, Origin::kProgram,
                                         [&](size_t index) { return source_[index].origin; });
    return found != name.tokens.end() ? *found : source_.size();
  }

  Source& source_;
  const Outline& outline_;
  std::vector<bool> in_record_;
  absl::flat_hash_map<std::string_view, Name> names_;
  absl::flat_hash_map<std::string_view, Name> tags_;
};

}  // namespace

void HideDeclaration(Source& source, const Declaration& declaration) {
  source.Rename(declaration.name, "gnocc_mention_" + std::to_string(declaration.name) + "_");
}

void SettleNameClashes(Unit& unit) { Arbiter(unit).Run(); }

}  // namespace gno::compat

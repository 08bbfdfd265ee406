// A program that lays out a structure for itself counts on ORCA/C's sizes, and on there being no
// padding. That matters where GS/OS reads the structure, or where it is a record in a file.
#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>
#include <absl/strings/ascii.h>
#include <absl/strings/match.h>

#include <algorithm>
#include <map>

#include "compat/translate/passes.h"

namespace gno::compat {
namespace {

using Members = std::vector<const Declaration*>;

bool Mentions(const std::string& name, std::initializer_list<const char*> words) {
  return std::ranges::any_of(words,
                             [&](const char* word) { return absl::StrContains(name, word); });
}

class Fitter {
 public:
  explicit Fitter(Unit& unit) : unit_(unit), source_(unit.source) {
    for (const Declaration& member : unit.outline.members) {
      records_[member.visible_to].push_back(&member);
    }
  }

  bool Run() {
    for (const auto& [end, members] : records_) {
      if (IsOwn(end) && (StartsAsBlock(members) || IsCountedString(members))) NarrowRecord(end);
    }
    for (const Call& call : unit_.outline.calls) {
      if (source_.Is(call.name, "PDosInt") && call.arguments.size() == 2) {
        NarrowArgument(call.arguments[1]);
      }
    }
    bool is_changed = !new_types_.empty();
    for (const auto* list :
         {&unit_.outline.declarations, &unit_.outline.locals, &unit_.outline.members}) {
      if (is_changed) Retype(*list);
    }
    for (const auto& [end, members] : records_) {
      if (!IsOwn(end) || blocks_.contains(end) || !IsFileRecord(members)) continue;
      source_.Append(end, " __attribute__((__packed__))");
      is_changed = true;
    }
    return is_changed;
  }

 private:
  bool IsOwn(size_t token) const { return source_[token].origin == Origin::kProgram; }

  std::string NameOf(const Declaration& each) const {
    return absl::AsciiStrToLower(std::string(source_[each.name].spelling));
  }

  bool IsPointer(const Declaration& each) const {
    return source_.IsAny(each.declarator.begin, {"*", "("});
  }

  size_t RecordOf(const Type& type) const { return unit_.types.RecordOf(type); }

  bool StartsAsBlock(const Members& members) const {
    return NameOf(*members[0]) == "pcount" ||
           (NameOf(*members[0]) == "bufsize" && members.size() <= 3 && IsCountedText(members));
  }

  // Whether the last member is text that the structure holds, or a string of such text.
  bool IsCountedText(const Members& members) const {
    const Type last = unit_.types.Of(*members.back());
    if (IsPointer(*members.back())) return false;
    return (last.width == 1 && last.indirections == 1) || NameOf(*members.back()) == "bufstring";
  }

  bool IsCountedString(const Members& members) const {
    return members.size() == 2 && NameOf(*members[0]) == "length" &&
           NameOf(*members[1]) == "text" && IsCountedText(members);
  }

  void NarrowArgument(Span argument) {
    argument = WithoutParentheses(source_, argument);
    while (unit_.types.IsCast(argument.begin)) argument.begin = source_.After(argument.begin);
    NarrowRecord(RecordOf(unit_.types.Of(argument)));
    if (source_.Is(argument.begin, "&")) ++argument.begin;
    const Declaration* const array = unit_.types.Find(argument.begin);
    if (array != nullptr && array->scope != Scope::kParameter && source_.Is(array->name + 1, "[") &&
        unit_.types.Of(*array).width == sizeof(int)) {
      Narrow(*array);
    }
  }

  void NarrowRecord(size_t end) {
    if (!records_.contains(end) || !IsOwn(end) || !blocks_.insert(end).second) return;
    for (const Declaration* member : records_[end]) {
      Narrow(*member);
      // What a block holds or points to is a date, a string or a result buffer.
      NarrowRecord(RecordOf(unit_.types.Of(*member)));
    }
  }

  void Narrow(const Declaration& each) {
    const Type type = unit_.types.Of(each);
    if (IsPointer(each) || type.width < sizeof(int) || !IsOwn(each.name)) return;
    const std::string sign = type.is_signed ? "signed " : "unsigned ";
    const std::string name = NameOf(each);
    const bool has_iigs_width =
        type.is_gnos || Mentions(source_.Spell({each.start, each.specifiers_end}), {"32"});
    if (type.width == sizeof(int) && !has_iigs_width) {
      new_types_[&each] = sign + "short";
    } else if (Mentions(name, {"addr", "buf", "handle", "list", "name", "path", "ptr", "table"}) &&
               !Mentions(name, {"count", "len", "size"})) {
      new_types_[&each] = sign + "long";  // It holds an address.
    } else if (!has_iigs_width) {
      new_types_[&each] = sign + "int";
    }
  }

  // Declarators that shared their specifiers are parted, each with specifiers of its own.
  void Retype(const std::vector<Declaration>& declarations) {
    absl::flat_hash_set<size_t> changed_starts;
    for (const Declaration& each : declarations) {
      if (new_types_.contains(&each)) changed_starts.insert(each.start);
    }
    for (const Declaration& each : declarations) {
      if (!changed_starts.contains(each.start)) continue;
      const auto new_type = new_types_.find(&each);
      const bool is_kept = new_type == new_types_.end();
      std::string specifiers = " ";
      for (size_t index = each.start; index < each.specifiers_end; ++index) {
        if (is_kept || source_.IsAny(index, {"static", "extern", "const", "volatile"})) {
          specifiers += std::string(source_[index].spelling) + " ";
        }
      }
      if (!is_kept) specifiers += new_type->second + " ";
      source_.Erase({each.start, each.specifiers_end});
      if (source_.Is(each.declarator.begin - 1, ","))
        source_.Replace(each.declarator.begin - 1, ";");
      source_.Prepend(each.declarator.begin, specifiers);
    }
  }

  // The widths of the members, if each is a byte, one of GNO's named integers, or a record of such.
  bool CollectWidths(const Members& members, absl::flat_hash_set<size_t>& widths,
                     size_t depth) const {
    return depth < kDeepestNesting && std::ranges::all_of(members, [&](const Declaration* member) {
             const Type type = unit_.types.Of(*member);
             if (IsPointer(*member) || source_.Is(member->name + 1, ":")) return false;
             if (type.indirections > 0 && !source_.Is(member->name + 1, "[")) return false;
             const auto inner = records_.find(RecordOf(type));
             if (inner != records_.end()) {
               return inner->first < member->name &&
                      CollectWidths(inner->second, widths, depth + 1);
             }
             widths.insert(type.width);
             return type.width == 1 || (type.is_gnos && (type.width == 2 || type.width == 4));
           });
  }

  // Members of one width have no padding to lose.
  bool IsFileRecord(const Members& members) const {
    absl::flat_hash_set<size_t> widths;
    return CollectWidths(members, widths, 0) && widths.size() > 1;
  }

  Unit& unit_;
  Source& source_;
  std::map<size_t, Members> records_;  // By the closing brace.
  absl::flat_hash_set<size_t> blocks_;
  absl::flat_hash_map<const Declaration*, std::string> new_types_;
};

}  // namespace

bool GiveStructuresIigsLayouts(Unit& unit) { return Fitter(unit).Run(); }

}  // namespace gno::compat

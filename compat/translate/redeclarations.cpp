// ORCA/C let a program's declarations of one name disagree: in const, in short for int, in the
// types of parameters, in `static`; and it let a call come before them all. Today's compilers do
// not. So the definition is taken as the truth, the other declarations are hidden, and a copy of
// the truth is put before the name's first use.
#include <absl/container/flat_hash_map.h>

#include <algorithm>

#include "compat/translate/passes.h"

namespace gno::compat {
namespace {

struct Redeclared {
  std::vector<const Declaration*> declarations;
  std::vector<const Call*> calls;
  size_t first_use = kNowhere;
  bool is_used_out_of_sight = false;  // Where none of its declarations is in scope.
};

class Reconciler {
 public:
  explicit Reconciler(Unit& unit) : unit_(unit), source_(unit.source) {}

  void Run() {
    // By the names that they will have, which SettleNameClashes has chosen.
    absl::flat_hash_map<std::string, Redeclared> names;
    absl::flat_hash_set<size_t> declared_at;
    for (const Declaration& each : unit_.outline.declarations) {
      if (source_[each.name].origin != Origin::kProgram || each.entity > Entity::kType) continue;
      if (each.scope == Scope::kFile) outer_starts_.push_back(each.start);
      if (each.entity == Entity::kType) continue;
      names[source_[each.name].output].declarations.push_back(&each);
      declared_at.insert(each.name);
    }
    std::ranges::sort(outer_starts_);
    for (size_t index = unit_.program_start; index < source_.size(); ++index) {
      if (source_[index].origin != Origin::kProgram || !source_.IsOrdinaryName(index)) continue;
      const auto found = names.find(source_[index].output);
      if (found != names.end() && !declared_at.contains(index)) NoteUse(index, found->second);
    }
    for (const Call& call : unit_.outline.calls) {
      const auto found = names.find(source_[call.name].output);
      if (found != names.end()) found->second.calls.push_back(&call);
    }
    // In the order of the source, so that the result is the same each time.
    for (const Declaration& each : unit_.outline.declarations) {
      const auto found = names.find(source_[each.name].output);
      if (found != names.end() && found->second.declarations[0] == &each) Reconcile(found->second);
    }
  }

 private:
  void NoteUse(size_t index, Redeclared& name) const {
    if (const Declaration* const found = unit_.types.Find(index)) {
      const bool is_local = found->scope != Scope::kFile && found->entity != Entity::kFunction &&
                            found->storage != Storage::kExtern;
      if (is_local) return;
    } else if (source_.Is(index + 1, "(") || index > name.declarations[0]->name) {
      // To ORCA/C, an `extern` inside a function held for the rest of the file.
      name.is_used_out_of_sight = true;
    } else {
      return;  // A member or parameter that is being declared.
    }
    name.first_use = std::min(name.first_use, index);
  }

  // Without storage class, and without the body of any structure.
  [[nodiscard]] std::string Specifiers(const Declaration& declaration) const {
    std::string text;
    for (size_t index = declaration.start; index < declaration.specifiers_end;
         index = source_.After(index)) {
      if (source_.IsErased(index) || source_.IsAny(index, {"extern", "static", "inline", "{"}))
        continue;
      text += source_.Spell({index, source_.After(index)});
    }
    return text.empty() ? " int" : text;
  }

  [[nodiscard]] std::string Unnamed(const Declaration& parameter) const {
    const auto [begin, end] = parameter.declarator;
    const size_t name = std::min(parameter.name, end);
    return Specifiers(parameter) + source_.Spell({begin, name}) + source_.Spell({name + 1, end});
  }

  // A prototype's list, even for a K&R definition.
  [[nodiscard]] std::string ParameterList(const Declaration& function) const {
    std::string text;
    const std::vector<Span> items = source_.Items(function.parameter_list);
    for (size_t position = 0; position < items.size(); ++position) {
      if (position > 0) text += ',';
      if (const Declaration* const parameter = unit_.types.Parameter(function, position)) {
        text += Unnamed(*parameter);
      } else {
        text += function.prototype ? source_.Spell(items[position]) : " int";
      }
    }
    return text.empty() ? " void" : text;
  }

  // The declaration with `name` for its name and, if it is a function's, `list` for its parameters.
  [[nodiscard]] std::string Spell(const Declaration& each, const std::string& name,
                                  const std::string& list) const {
    std::string text =
        Specifiers(each) + source_.Spell({each.declarator.begin, each.name}) + " " + name;
    if (each.entity != Entity::kFunction)
      return text + source_.Spell({each.name + 1, each.declarator.end});
    return text + source_.Spell({each.name + 1, each.parameter_list}) + "(" + list + ")" +
           source_.Spell({source_.After(each.parameter_list), each.declarator.end});
  }

  static std::string Squeezed(std::string text) {
    std::erase(text, ' ');
    return text;
  }

  // Such a function cannot be declared with `()`.
  [[nodiscard]] bool HasUnpromotedParameter(const Declaration& function) const {
    if (!function.prototype) return false;
    return function.prototype->most_arguments == kNowhere ||
           std::ranges::any_of(function.parameters, [&](const Declaration& each) {
             const Type type = unit_.types.Of(each);
             return (type.IsInteger() && type.width < sizeof(int)) ||
                    Squeezed(Unnamed(each)) == "float";
           });
  }

  [[nodiscard]] bool Disagrees(const Declaration& other, const Declaration& truth) const {
    if (truth.storage == Storage::kStatic && other.storage != Storage::kStatic &&
        other.name < truth.name)
      return true;
    if (other.storage == Storage::kStatic && other.scope == Scope::kBlock) return true;
    const std::string type = Squeezed(Spell(other, "@", ""));
    const std::string true_type = Squeezed(Spell(truth, "@", ""));
    if (other.entity != Entity::kFunction) {
      const size_t open = type.find("@[") + 2;
      const bool lacks_size = type.ends_with("@[]") || true_type.ends_with("@[]");
      return lacks_size ? type.substr(0, open) != true_type.substr(0, open) : type != true_type;
    }
    if (type != true_type) return true;
    if (!other.prototype) return HasUnpromotedParameter(truth);
    return Squeezed(ParameterList(other)) != Squeezed(ParameterList(truth));
  }

  // Whether every typedef and constant in `span` has been declared before `place`.
  [[nodiscard]] bool IsKnownAt(Span span, size_t place) const {
    for (size_t index = span.begin; index < span.end; ++index) {
      if (source_.Is(index, "{")) return false;
      const Declaration* const found =
          source_.IsOrdinaryName(index) ? unit_.types.Find(index) : nullptr;
      const bool is_needed = found != nullptr &&
                             (found->entity == Entity::kType || found->entity == Entity::kConstant);
      if (is_needed && found->name > place) return false;
    }
    return true;
  }

  [[nodiscard]] bool CallsFit(const Redeclared& name, const Declaration& function) const {
    const size_t count = source_.Items(function.parameter_list).size();
    const Prototype range = function.prototype.value_or(Prototype{count, count});
    return std::ranges::all_of(name.calls, [&](const Call* call) {
      return call->arguments.size() >= range.fewest_arguments &&
             call->arguments.size() <= range.most_arguments;
    });
  }

  [[nodiscard]] int Authority(const Declaration& each) const {
    if (each.body || source_.Is(each.declarator.end, "=")) return 3;
    if (each.entity == Entity::kVariable) return IsDefinition(each) ? 2 : 0;
    return each.prototype ? 1 : 0;
  }

  [[nodiscard]] std::optional<std::string> CopyOf(const Redeclared& name, const Declaration& truth,
                                                  size_t place) const {
    const bool is_function = truth.entity == Entity::kFunction;
    if (!IsKnownAt({truth.start, is_function ? truth.name : truth.declarator.end}, place))
      return std::nullopt;
    std::string list;
    if (is_function && std::ranges::any_of(name.declarations, [](auto* each) {
          return each->prototype.has_value();
        })) {
      const Span parameters{truth.name, truth.body ? truth.body->begin : truth.declarator.end};
      if (IsKnownAt(parameters, place) && CallsFit(name, truth)) list = ParameterList(truth);
      if (list.empty() && HasUnpromotedParameter(truth)) return std::nullopt;
    }
    const bool is_static =
        std::ranges::count(name.declarations, Storage::kStatic, &Declaration::storage) > 0;
    return (is_static ? "static" : "extern") + Spell(truth, source_[truth.name].output, list) + ";";
  }

  void Reconcile(const Redeclared& name) {
    const auto& all = name.declarations;
    const Declaration& truth =
        **std::ranges::max_element(all, {}, [&](auto* each) { return Authority(*each); });
    const auto differs = [&](const Declaration* each) { return each->entity != truth.entity; };
    const auto defines = [&](const Declaration* each) { return Authority(*each) == 3; };
    if (std::ranges::any_of(all, differs) || std::ranges::count_if(all, defines) > 1)
      return;  // Real errors.

    const bool is_used_undeclared =
        name.is_used_out_of_sight ||
        (truth.entity == Entity::kFunction && name.first_use < all[0]->name);
    const auto disagrees = [&](const Declaration* each) {
      return each != &truth && Disagrees(*each, truth);
    };
    if (!is_used_undeclared && std::ranges::none_of(all, disagrees)) return;

    const auto next = std::ranges::upper_bound(outer_starts_, std::min(name.first_use, truth.name));
    if (next == outer_starts_.begin()) return;
    const size_t place = next[-1];
    const std::optional<std::string> copy = CopyOf(name, truth, place);
    if (!copy) return;
    source_.Prepend(place, *copy);
    for (const Declaration* each : all) {
      if (each == &truth) continue;
      HideDeclaration(source_, *each);
      if (each->entity == Entity::kFunction && each->scope == Scope::kBlock &&
          source_.Is(each->start, "static")) {
        // No function may be static there, but its neighbours must stay so. It becomes a pointer.
        source_.Erase({each->parameter_list, source_.After(each->parameter_list)});
        source_.Prepend(each->name, "*");
      }
    }
  }

  Unit& unit_;
  Source& source_;
  std::vector<size_t> outer_starts_;
};

}  // namespace

void ReconcileDeclarations(Unit& unit) { Reconciler(unit).Run(); }

}  // namespace gno::compat

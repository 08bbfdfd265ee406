#include "compat/translate/types.h"

#include <algorithm>

namespace gno::compat {

Types::Types(const Source& source, const Outline& outline) : source_(source) {
  std::vector<const Declaration*> all;
  for (const Declaration& each : outline.declarations) all.push_back(&each);
  for (const Declaration& each : outline.locals) all.push_back(&each);
  std::ranges::sort(all, {}, &Declaration::name);

  for (const Declaration* each : all) {
    const Token& name = source[each->name];
    if (each->entity == Entity::kTag) {
      tags_[name.spelling] = each;
      continue;
    }
    if (each->entity == Entity::kType) {
      Type type = Of(*each);
      type.is_gnos = type.is_gnos || name.origin == Origin::kGno;
      typedefs_[each] = type;
    } else if (each->entity == Entity::kFunction && (each->prototype || each->body)) {
      functions_[name.spelling] = each;
    }
    names_[name.spelling].push_back(each);
  }
  for (const Declaration& each : outline.members) {
    members_[{each.visible_to, source[each.name].spelling}] = &each;
  }
}

const Declaration* Types::Find(size_t index) const {
  const auto found = names_.find(source_[index].spelling);
  if (found == names_.end()) return nullptr;
  const std::vector<const Declaration*>& all = found->second;
  for (auto each = std::ranges::upper_bound(all, index, {}, &Declaration::name);
       each != all.begin();) {
    if (index <= (*--each)->visible_to) return *each;
  }
  return nullptr;
}

const Declaration* Types::FindFunction(size_t index) const {
  const Declaration* const visible = Find(index);
  if (visible != nullptr && visible->entity != Entity::kFunction) return nullptr;
  const auto found = functions_.find(source_[index].spelling);
  return found != functions_.end() ? found->second : visible;
}

const Declaration* Types::FindTag(std::string_view tag) const {
  const auto found = tags_.find(tag);
  return found != tags_.end() ? found->second : nullptr;
}

const Declaration* Types::Parameter(const Declaration& function, size_t position) const {
  const std::vector<Declaration>& all = function.parameters;
  if (function.prototype) return position < all.size() ? &all[position] : nullptr;
  const std::vector<Span> names = source_.Items(function.parameter_list);
  if (position >= names.size()) return nullptr;
  const auto found = std::ranges::find_if(all, [&](const Declaration& each) {
    return source_.Is(each.name, source_[names[position].begin].spelling);
  });
  return found != all.end() ? &*found : nullptr;
}

bool Types::IsCast(size_t open) const {
  if (!source_.Is(open, "(")) return false;
  return IsTypeWord(source_, open + 1) || typedefs_.contains(Find(open + 1)) ||
         source_.IsAny(open + 1, {"const", "volatile", "struct", "union", "enum"});
}

Type Types::OfSpecifiers(Span specifiers) const {
  Type type{.width = sizeof(int), .is_signed = true, .tag = {}};
  for (size_t index = specifiers.begin; index < specifiers.end; index = source_.After(index)) {
    if (source_.IsAny(index, {"struct", "union"})) {
      Type record;
      if (source_[index + 1].kind == TokenKind::kName) record.tag = source_[++index].spelling;
      if (source_.Is(index + 1, "{")) record.record_end = source_[index + 1].partner;
      return record;
    }
    if (source_.IsAny(index, {"void", "float", "double", "enum", "typeof", "__typeof__"}))
      return {};
    if (const auto named = typedefs_.find(Find(index)); named != typedefs_.end())
      return named->second;
    if (source_.Is(index, "unsigned")) type.is_signed = false;
    if (source_.Is(index, "char")) type.width = 1;
    if (source_.Is(index, "short")) type.width = sizeof(short);
    if (source_.Is(index, "long")) type.width = sizeof(long);
  }
  return type;
}

Type Types::Of(const Declaration& declaration) const {
  Type type = OfSpecifiers({declaration.start, declaration.specifiers_end});
  const Span declarator = declaration.declarator;
  for (size_t index = declarator.begin; index < declarator.end; index = source_.After(index)) {
    if (source_.IsAny(index, {"*", "["})) ++type.indirections;
    if (index == declaration.parameter_list) break;
    // A pointer to a function or an array, or an attribute that may change the width.
    if (source_.Is(index, "(")) return {};
  }
  return type;
}

size_t Types::RecordOf(const Type& type) const {
  if (type.record_end != kNowhere) return type.record_end;
  const Declaration* const tag = FindTag(type.tag);
  return tag != nullptr && tag->body ? tag->body->end - 1 : kNowhere;
}

Type Types::OfMember(const Type& record, std::string_view name) const {
  const auto found = members_.find(std::pair(RecordOf(record), name));
  return found != members_.end() ? Of(*found->second) : Type{};
}

std::pair<Type, size_t> Types::OfUnary(Span span) const {
  const size_t begin = span.begin;
  size_t index = begin;
  while (source_.IsAny(index, {"*", "&", "++", "--"}) || IsCast(index))
    index = source_.After(index);
  const size_t primary = index;

  Type type;
  if (source_.Is(index, "(")) {
    type = Of(Span{index + 1, source_[index].partner});
  } else if (source_.Is(index + 1, "(")) {
    if (const Declaration* const function = FindFunction(index)) type = Of(*function);
    ++index;
  } else if (const Declaration* const found = Find(index);
             found != nullptr && found->entity == Entity::kVariable) {
    type = Of(*found);
  }
  for (index = source_.After(index);
       index < span.end && source_.IsAny(index, {"[", "(", ".", "->", "++", "--"});
       index = source_.After(index)) {
    if (source_.Is(index, "[")) --type.indirections;
    if (source_.Is(index, "(")) type = {};
    if (source_.IsAny(index, {".", "->"})) type = OfMember(type, source_[++index].spelling);
  }

  for (size_t prefix = primary; prefix > begin;) {
    const size_t close = prefix - 1;
    prefix = source_[close].opener;
    if (source_.Is(prefix, "*")) --type.indirections;
    if (source_.Is(prefix, "&")) ++type.indirections;
    if (!source_.Is(prefix, "(")) continue;
    size_t stars = prefix + 1;
    while (stars < close && !source_.IsAny(stars, {"*", "("})) ++stars;
    type =
        Of(Declaration{.start = prefix + 1, .specifiers_end = stars, .declarator = {stars, close}});
  }
  return {type, index};
}

Type Types::Of(Span expression) const {
  const auto [type, end] = OfUnary(expression);
  if (end == expression.end) return type;
  if (end > expression.end || !source_.Is(end, "=")) return {};
  for (size_t index = end; index < expression.end; index = source_.After(index)) {
    if (source_.Is(index, ",")) return {};
  }
  return type;
}

}  // namespace gno::compat

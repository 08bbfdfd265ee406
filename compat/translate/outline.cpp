#include "compat/translate/outline.h"

#include <absl/container/flat_hash_set.h>

#include <limits>

namespace gno::compat {
namespace {

class Reader {
 public:
  explicit Reader(const Source& source) : source_(source) {}

  Outline Run() && {
    for (size_t index = 0; index < source_.size();) index = ReadDeclaration(index, Scope::kFile);
    return std::move(outline_);
  }

 private:
  [[nodiscard]] bool IsTypeWord(size_t index) const {
    return source_.IsAny(index, {"void", "char", "short", "int", "long", "float", "double",
                                 "signed", "unsigned", "__signed__", "_Bool", "_Complex",
                                 "__int128", "__builtin_va_list"}) ||
           (source_[index].spelling.starts_with("_Float") &&
            source_[index + 1].kind == TokenKind::kName);
  }

  // Words that say nothing of what is declared.
  [[nodiscard]] bool IsQualifier(size_t index) const {
    return source_.IsAny(
               index, {"const", "volatile", "register", "auto", "inline", "__inline", "__inline__",
                       "__restrict", "__extension__", "__thread", "_Noreturn"}) ||
           source_[index].output == " ";
  }

  [[nodiscard]] bool IsAnnotation(size_t index) const {
    return source_.IsAny(index, {"__attribute__", "__attribute", "__asm__", "__asm", "asm"}) &&
           source_.Is(index + 1, "(");
  }

  [[nodiscard]] size_t SkipNoise(size_t index) const {
    while (IsQualifier(index) || IsAnnotation(index)) {
      index = IsQualifier(index) ? index + 1 : source_.After(index + 1);
    }
    return index;
  }

  [[nodiscard]] bool StartsDeclaration(size_t index) const {
    return IsTypeWord(index) ||
           source_.IsAny(index, {"extern", "static", "register", "const", "struct", "union"}) ||
           (type_names_.contains(source_[index].spelling) &&
            (source_.Is(index + 1, "*") || source_[index + 1].kind == TokenKind::kName));
  }

  void Add(Declaration declaration) {
    const bool is_local = declaration.scope == Scope::kBlock &&
                          declaration.entity != Entity::kFunction &&
                          declaration.storage != Storage::kExtern;
    if (is_local) return;
    if (declaration.entity == Entity::kType) type_names_.insert(source_[declaration.name].spelling);
    outline_.declarations.push_back(declaration);
  }

  // Notes the tag and constants of the `struct`, `union` or `enum` at `keyword`; returns the index
  // after its tag.
  size_t ReadTag(size_t keyword, Scope scope) {
    const size_t tag = SkipNoise(keyword + 1);
    const size_t open = source_[tag].kind == TokenKind::kName ? tag + 1 : tag;
    if (!source_.Is(open, "{")) return open;
    if (open != tag) Add({.name = tag, .start = keyword, .entity = Entity::kTag, .scope = scope});
    if (source_.Is(keyword, "enum")) {
      for (const Span item : source_.Items(open)) {
        Add({.name = item.begin, .start = keyword, .entity = Entity::kConstant, .scope = scope});
      }
    } else {
      outline_.records.push_back({open, source_.After(open)});
    }
    return open;
  }

  size_t ReadTaggedType(size_t keyword, Scope scope) {
    const size_t open = ReadTag(keyword, scope);
    if (!source_.Is(open, "{")) return open;
    for (size_t inner = open; inner < source_[open].partner; ++inner) {
      if (source_.IsAny(inner, {"struct", "union", "enum"})) ReadTag(inner, scope);
    }
    return source_.After(open);
  }

  size_t ReadSpecifiers(size_t index, Declaration& declaration) {
    bool has_type = false;
    for (;;) {
      index = SkipNoise(index);
      if (source_.IsAny(index, {"extern", "static", "typedef"})) {
        declaration.storage = StorageNamed(source_[index++].spelling);
        continue;
      }
      if (source_.IsAny(index, {"struct", "union", "enum"})) {
        index = ReadTaggedType(index, declaration.scope);
      } else if (source_.IsAny(index, {"typeof", "__typeof", "__typeof__"})) {
        index = source_.After(index + 1);
      } else if (IsTypeWord(index) ||
                 (!has_type && type_names_.contains(source_[index].spelling))) {
        ++index;
      } else {
        return index;
      }
      has_type = true;
    }
  }

  static Storage StorageNamed(std::string_view word) {
    if (word == "extern") return Storage::kExtern;
    return word == "static" ? Storage::kStatic : Storage::kTypedef;
  }

  [[nodiscard]] std::optional<Prototype> ReadPrototype(size_t open) const {
    const std::vector<Span> parameters = source_.Items(open);
    if (parameters.empty()) return std::nullopt;
    const size_t first = parameters.front().begin;
    if (parameters.front().end == first + 1) {
      if (source_.Is(first, "void")) return Prototype{0, 0};
      if (!IsTypeWord(first) && !type_names_.contains(source_[first].spelling)) return std::nullopt;
    }
    if (source_.Is(parameters.back().begin, "...")) {
      return Prototype{parameters.size() - 1, std::numeric_limits<size_t>::max()};
    }
    return Prototype{parameters.size(), parameters.size()};
  }

  // Returns the index after the declarator, or nothing if there is none at `index`.
  std::optional<size_t> ReadDeclarator(size_t index, Declaration& declaration) const {
    for (index = SkipNoise(index); source_.IsAny(index, {"*", "("});) index = SkipNoise(index + 1);
    if (source_[index].kind != TokenKind::kName) return std::nullopt;
    declaration.name = index;

    const bool is_bracketed = source_.Is(index - 1, "(") && source_.Is(index + 1, ")");
    const size_t suffix = index + (is_bracketed ? 2 : 1);
    if (declaration.storage == Storage::kTypedef) {
      declaration.entity = Entity::kType;
    } else if (source_.Is(suffix, "(")) {
      declaration.entity = Entity::kFunction;
      declaration.prototype = ReadPrototype(suffix);
    }
    for (++index; source_.IsAny(index, {")", "(", "["}) || IsAnnotation(index);)
      index = source_.After(index);
    return index;
  }

  [[nodiscard]] size_t FindNext(size_t index, std::initializer_list<std::string_view> stops) const {
    while (index < source_.size() && !source_.IsAny(index, stops)) index = source_.After(index);
    return index;
  }

  // Reads declarators up to a semicolon or a function's body, and returns where it stopped.
  size_t ReadDeclarators(size_t start, Scope scope) {
    Declaration shared{.start = start, .scope = scope};
    for (size_t index = ReadSpecifiers(start, shared);; ++index) {
      Declaration declaration{.start = start, .storage = shared.storage, .scope = scope};
      const std::optional<size_t> end = ReadDeclarator(index, declaration);
      if (!end) return FindNext(index, {";", "}"});
      index = *end;
      if (declaration.entity == Entity::kFunction && scope == Scope::kFile &&
          !source_.IsAny(index, {",", ";"})) {
        index = FindNext(index, {"{"});  // Past K&R parameters.
        declaration.body = Span{index, source_.After(index)};
      } else if (source_.Is(index, "=")) {
        const Span initializer{index, FindNext(index, {",", ";", "}"})};
        NoteInitializer(declaration, initializer);
        index = initializer.end;
      }
      Add(declaration);
      if (!source_.Is(index, ",")) return index;
    }
  }

  void NoteInitializer(const Declaration& declaration, Span initializer) {
    if (declaration.scope == Scope::kFile || declaration.storage == Storage::kStatic) {
      outline_.static_initializers.push_back(initializer);
    }
  }

  size_t ReadDeclaration(size_t start, Scope scope) {
    const size_t stop = ReadDeclarators(start, scope);
    if (source_.Is(stop, "{")) ReadBody(stop);
    return source_.After(stop);
  }

  void ReadBody(size_t open) {
    if (source_[open].origin != Origin::kProgram) return;
    const size_t first_local = outline_.declarations.size();
    size_t declared_to = open;
    for (size_t index = open + 1; index < source_[open].partner; ++index) {
      if (index >= declared_to && source_.IsAny(index - 1, {"{", ";", "}"}) &&
          StartsDeclaration(index)) {
        declared_to = ReadDeclarators(index, Scope::kBlock);
      }
      if (source_.Is(index + 1, "(") && source_.IsOrdinaryName(index) &&
          !IsDeclaredAt(index, first_local)) {
        outline_.calls.push_back({index, source_.Items(index + 1)});
      }
    }
  }

  [[nodiscard]] bool IsDeclaredAt(size_t name, size_t first) const {
    for (size_t each = first; each < outline_.declarations.size(); ++each) {
      if (outline_.declarations[each].name == name) return true;
    }
    return false;
  }

  const Source& source_;
  Outline outline_;
  absl::flat_hash_set<std::string_view> type_names_;
};

}  // namespace

bool IsDefinition(const Declaration& declaration) {
  if (declaration.entity == Entity::kFunction)
    return declaration.body || declaration.storage == Storage::kStatic;
  return declaration.storage != Storage::kExtern;
}

Outline OutlineOf(const Source& source) { return Reader(source).Run(); }

}  // namespace gno::compat
